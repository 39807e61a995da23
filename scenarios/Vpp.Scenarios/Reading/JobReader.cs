using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Scenarios.Reading;

/// <summary>Reads one entry of a scenario's <c>jobs</c>, and spreads it over its boats and conditions.</summary>
internal sealed class JobReader(Section top, ScenarioBoat[] boats, Condition[] conditions)
{
    // A condition's few winds are for the report; the router files of a night should still cover any weather.
    private const string FullRouterGrid = "full_router_grid";

    private readonly FileNames names = new();

    /// <summary>Every job that gives a result. Starting a boat file does not.</summary>
    public static JobType[] Types { get; } = [.. JobType.All.Where(type => type.Name != "new")];

    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The keys of a job besides its options.</summary>
    public static IEnumerable<string> OwnKeys(JobType type) =>
        [
            "type",
            "name",
            .. type.Boats == BoatCount.None ? [] : new[] { "boats" },
            .. type.Options.Any(option => option.IsCondition) ? new[] { "conditions" } : [],
        ];

    public IEnumerable<ScenarioJob> Read(Field field)
    {
        string[] typeNames = [.. Types.Select(known => known.Name)];
        string name = field
            .AsSection([.. field.AsEntries().Select(entry => entry.Key)])
            .Required("type", "one of " + string.Join(", ", typeNames))
            .AsChoice(typeNames);
        JobType type = Types.First(known => known.Name == name);
        Section keys = field.AsSection([.. KeysOf(type)]);

        // A job without wind takes a condition only where one is named.
        bool hasWind = type.Options.Any(option => option is { Name: "tws", IsCondition: true });
        Condition[] weather =
            hasWind || keys["conditions"] is not null
                ? Choose(keys["conditions"], conditions, condition => condition.Id)
                : [Condition.None];
        return
        [
            .. from set in BoatSets(type, keys) from condition in weather select Job(type, field, keys, set, condition),
        ];
    }

    private static IEnumerable<string> KeysOf(JobType type) =>
        OwnKeys(type).Concat(type.Options.Select(option => option.Name));

    private static T[] Choose<T>(Field? field, T[] all, Func<T, string> id) =>
        field is null
            ? all
            :
            [
                .. field.AsOneOrMore()
                    .Select(item => item.AsChoice([.. all.Select(id)]))
                    .Select(chosen => all.First(one => id(one) == chosen)),
            ];

    /// <summary>The job's own keys win over those of its condition.</summary>
    private static Dictionary<string, Field> Values(JobType type, Section keys, Condition condition)
    {
        Dictionary<string, Field> values = [];
        foreach (JobOption option in type.Options)
        {
            Field? shared = option.IsCondition ? condition.Values.GetValueOrDefault(option.Name) : null;
            Field? usual = option.Name == FullRouterGrid ? Field.Typed(FullRouterGrid, "true") : null;
            if ((keys[option.Name] ?? shared ?? usual) is Field given)
            {
                values[option.Name] = given;
            }
        }

        return values;
    }

    private IEnumerable<ScenarioBoat[]> BoatSets(JobType type, Section keys)
    {
        if (type.Boats is BoatCount.One or BoatCount.Each || keys["boats"] is not null)
        {
            top.Required("boats", "boat files by a short name, such as 'mine: boat.yaml'");
        }

        ScenarioBoat[] chosen = Choose(keys["boats"], boats, boat => boat.Id);
        return type.Boats switch
        {
            BoatCount.None =>
            [
                [],
            ],
            BoatCount.Together => [chosen],
            _ => chosen.Chunk(1),
        };
    }

    private ScenarioJob Job(JobType type, Field field, Section keys, ScenarioBoat[] set, Condition condition)
    {
        Dictionary<string, Field> values = Values(type, keys, condition);
        Diagnostic Locate(Diagnostic error) =>
            error switch
            {
                { File: not null } => error,
                { Key: string key } when values.TryGetValue(key, out Field? given) => given
                    .Error(error.Text, error.Code)
                    .Diagnostic,
                { Key: string key } when KeysOf(type).Contains(key) => keys.Error(
                    key, error.Text, error.Code).Diagnostic,
                _ => field.Error(error.ToString(), error.Code).Diagnostic,
            };

        JobRequest request;
        try
        {
            request = type.Read(values, [.. set.Select(boat => boat.Boat)]);
        }
        catch (InputException error)
        {
            Diagnostic why = Locate(error.Diagnostic);
            bool ofCondition = why.Key?.StartsWith("conditions.", StringComparison.Ordinal) == true;
            throw InputException.Of(
                ofCondition ? why with { Text = $"{why.Text}; give the {type.Name} job a value of its own" } : why);
        }

        string? about = type.Boats switch
        {
            BoatCount.None => Path.GetFileNameWithoutExtension(
                values[type.Options.First(option => option.IsSubject).Name].AsPath()),
            BoatCount.Together => null,
            _ => set[0].Id.Replace('_', '-'),
        };
        string?[] parts =
        [
            keys["name"] is Field name ? Spelling.Printable(name.AsText()) : null,
            about,
            condition.Id.Replace('_', '-'),
        ];
        string subject = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        string heading = char.ToUpperInvariant(type.Name[0]) + type.Name[1..];
        string id = names.Claim($"{type.Name} {subject}");
        if (id != FileNames.Slug($"{type.Name} {subject}"))
        {
            Diagnostic why = field
                .Error(
                    $"this job is known from run to run only by its place in the list, as {id}; "
                        + "give it a name of its own",
                    DiagnosticCode.Assumed)
                .Diagnostic;
            Warnings.Add(why with { Text = why.ToString() });
        }

        return new ScenarioJob(id, subject.Length > 0 ? $"{heading}: {subject}" : heading, request, Locate);
    }
}
