using Vpp.Engine;
using Vpp.Formats.Documents;

namespace Vpp.Jobs;

/// <summary>How many boats a kind of job takes.</summary>
public enum BoatCount
{
    /// <summary>None: its input is among its options.</summary>
    None,

    /// <summary>One.</summary>
    One,

    /// <summary>
    /// One in each request, and <see cref="JobRunner.EachBoat"/> makes a request for each boat of a file.
    /// </summary>
    Each,

    /// <summary>Any number, in one request.</summary>
    Together,
}

/// <summary>
/// A kind of job and its options. Commands, scenario keys, schemas and store keys all follow from it.
/// </summary>
public sealed class JobType
{
    private readonly JobRequest blank;

    internal JobType(string name, string summary, BoatCount boats, JobRequest blank, IEnumerable<JobOption> options)
    {
        (Name, Summary, Boats, this.blank) = (name, summary, boats, blank);
        Options = [.. options, SharedOptions.NoPlots];
    }

    /// <summary>Every kind of job.</summary>
    public static IReadOnlyList<JobType> All => [.. Kinds.Select(kind => kind.Declare())];

    private static (string Name, Func<JobType> Declare)[] Kinds =>
        [
            ("polar", () => PolarRequest.Declared),
            ("point", () => PointRequest.Declared),
            ("resistance", () => ResistanceRequest.Declared),
            ("check", () => CheckRequest.Declared),
            ("new", () => NewBoatRequest.Declared),
            ("compare", () => CompareRequest.Declared),
            ("convert", () => ConvertRequest.Declared),
            ("validate", () => ValidateRequest.Declared),
            ("hydrostatics", () => HydrostaticsRequest.Declared),
            ("stability", () => StabilityRequest.Declared),
            ("sweep", () => SweepRequest.Declared),
            ("sensitivity", () => SensitivityRequest.Declared),
            ("optimize", () => OptimizeRequest.Declared),
            ("fit", () => FitRequest.Declared),
        ];

    /// <summary>Its name, such as <c>polar</c>.</summary>
    public string Name { get; }

    /// <summary>What it does, in a line.</summary>
    public string Summary { get; }

    /// <summary>How many boats it takes.</summary>
    public BoatCount Boats { get; }

    /// <summary>Its options.</summary>
    public IReadOnlyList<JobOption> Options { get; }

    /// <summary>
    /// The kind of this name, or null. It leaves the others undeclared, which saves a short run some time.
    /// </summary>
    public static JobType? Find(string name) => Array.Find(Kinds, kind => kind.Name == name).Declare?.Invoke();

    /// <summary>Makes a request of what a user gave.</summary>
    /// <param name="values">The options that are given, by their names.</param>
    /// <param name="boats">As many boats as the job takes.</param>
    /// <exception cref="InputException">An option is unknown, missing or wrong.</exception>
    public JobRequest Read(IReadOnlyDictionary<string, Field> values, params IReadOnlyList<BoatInput> boats)
    {
        ArgumentNullException.ThrowIfNull(values);
        string[] names = [.. Options.Select(option => option.Name)];
        foreach ((string name, Field unknown) in values.Where(pair => !names.Contains(pair.Key)))
        {
            throw unknown.UnknownKey(name, Spelling.Hint(name, names));
        }

        try
        {
            JobRequest request = blank.WithBoats(boats);
            foreach (JobOption option in Options)
            {
                if (values.TryGetValue(option.Name, out Field? given))
                {
                    request = option.Set(request, given);
                }
                else if (option.IsRequired)
                {
                    throw option.Missing();
                }
            }

            request.CheckTogether();
            return request;
        }
        catch (InputException error)
            when (error.Diagnostic is { File: null, Key: string key } found && values.ContainsKey(key))
        {
            throw values[key].Error(found.Text, found.Code);
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Holds a request that a program made to the same rules as one that was read.</summary>
    internal void Check(JobRequest request)
    {
        foreach (JobOption option in Options)
        {
            option.Check(request);
        }

        request.CheckTogether();
    }
}
