using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Documents;
using Vpp.Jobs;

namespace Vpp.Scenarios.Reading;

/// <summary>A boat of a scenario, by its short name.</summary>
internal sealed record ScenarioBoat(string Id, BoatInput Boat);

/// <summary>Wind, sea state and crew: options that jobs share, by their names.</summary>
internal sealed record Condition(string Id, IReadOnlyDictionary<string, Field> Values)
{
    public static Condition None { get; } = new(string.Empty, new Dictionary<string, Field>());

    /// <summary>A polar has every condition among its options.</summary>
    public static JobType Reader { get; } = JobType.All.First(type => type.Name == "polar");

    public static IEnumerable<JobOption> Options => Reader.Options.Where(option => option.IsCondition);
}

/// <summary>Reads a scenario file.</summary>
internal static class ScenarioReader
{
    public const int Format = 1;
    public const double LargestChangePercent = 1000;
    public const int MostKeptRuns = 100_000;

    public static readonly string[] TopKeys =
    [
        "$schema", "format", "name", "schedule", "fail_on_change", "keep_runs", "boats", "conditions", "jobs",
    ];

    private const int MostJobs = 10_000;

    public static Scenario Read(InputSource source, string path)
    {
        var root = Field.Read(source, path, Format);
        Section top = root.AsSection(TopKeys);
        ScenarioBoat[] boats = top["boats"] is Field named ? [.. ReadBoats(named)] : [];
        Condition[] conditions =
        [
            .. top["conditions"]?.AsEntries().Select(entry => ReadCondition(entry.Key, entry.Value)) ?? [],
        ];
        var reader = new JobReader(top, boats, conditions.Length > 0 ? conditions : [Condition.None]);
        Field jobs = top.Required("jobs", "a list of jobs, such as '- type: polar'");
        List<ScenarioJob> all = [];
        InputException.Collect(
            jobs.AsList("a list of jobs")
                .TakeWhile(_ => all.Count <= MostJobs)
                .Select<Field, Action>(job => () => all.AddRange(reader.Read(job))));
        if (all.Count is 0 or > MostJobs)
        {
            throw jobs.Error(
                Invariant($"expected 1 to {MostJobs} results from the jobs, boats and conditions"),
                all.Count == 0 ? DiagnosticCode.Missing : DiagnosticCode.TooLarge);
        }

        Schedule? schedule = top["schedule"] is Field timing ? Schedule.Read(timing) : null;
        return new Scenario(
            path, Spelling.Printable(top["name"]?.AsText() ?? Path.GetFileNameWithoutExtension(path)), all)
        {
            Schedule = schedule,
            FailOnChangePercent = top["fail_on_change"]?.AsPercent(0, LargestChangePercent),
            KeepRuns = top["keep_runs"]?.AsWholeNumber(1, MostKeptRuns),
            Warnings =
            [
                .. root.Warnings,
                .. schedule?.Warnings ?? [],
                .. reader.Warnings.DistinctBy(warning => warning.Line),
            ],
            Source = source,
        };
    }

    private static IEnumerable<ScenarioBoat> ReadBoats(Field field) =>
        field.IsList
            ? field.AsList("boat files")
                .Select(item => item.AsPath())
                .Select(file => new ScenarioBoat(Spelling.Normalise(Path.GetFileNameWithoutExtension(file)), file))
            : field.AsEntries("boat files by a short name, such as 'mine: boat.yaml'")
                .Select(entry => new ScenarioBoat(entry.Key, ReadBoat(entry.Value)));

    private static BoatInput ReadBoat(Field field)
    {
        Section? keys = field.IsSection ? field.AsSection("file", "boat") : null;
        return BoatInput.FromFile(
            (keys?.Required("file", "a boat file or ORC JSON") ?? field).AsPath(), keys?["boat"]?.AsText());
    }

    private static Condition ReadCondition(string id, Field field)
    {
        IReadOnlyDictionary<string, Field> values = field
            .AsSection([.. Condition.Options.Select(option => option.Name)])
            .Fields;

        // A mistake is refused even in a condition that no job uses yet. The boat is never read.
        Condition.Reader.Read(values, BoatInput.FromFile(id));
        return new Condition(id, values);
    }
}
