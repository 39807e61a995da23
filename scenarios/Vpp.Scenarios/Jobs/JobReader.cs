using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;
using Vpp.Reports.Resistance;
using Vpp.Scenarios.Studies;

namespace Vpp.Scenarios.Jobs;

/// <summary>Reads one entry of a scenario's <c>jobs</c>, and spreads it over its boats and conditions.</summary>
internal sealed class JobReader(ScenarioBoat[] boats, Condition[] conditions)
{
    /// <summary>The keys of each type of job, besides <see cref="CommonKeys"/>.</summary>
    public static readonly IReadOnlyDictionary<string, string[]> Types = new Dictionary<string, string[]>
    {
        ["polar"] = ["twa", "method"],
        ["sweep"] = ["vary", "course", "twa", "speed", "fn", "method"],
        ["resistance"] = ["speed", "fn", "heel", "method", "measured"],
        ["stability"] = ["heel"],
        ["compare"] = ["polars", "twa", "method"],
    };

    public static readonly string[] CommonKeys = ["type", "name", "boats", "conditions"];

    private readonly FileNames names = new();

    public IEnumerable<Job> Read(Field field)
    {
        string type = field
            .AsSection([.. CommonKeys, .. Types.Values.SelectMany(keys => keys).Distinct()])
            .Required("type", "one of " + string.Join(", ", Types.Keys))
            .AsChoice([.. Types.Keys]);
        Section keys = field.AsSection([.. CommonKeys, .. Types[type]]);
        string? name = keys["name"] is Field given ? Spelling.Printable(given.AsText()) : null;
        ScenarioBoat[] chosen = Choose(keys["boats"], boats, boat => boat.Id);

        // Resistance and stability have no wind, so they take a condition only where one is named.
        Condition[] weather =
            keys["conditions"] is null && type is "resistance" or "stability"
                ? [Condition.Default]
                : Choose(keys["conditions"], conditions, condition => condition.Id);
        Func<ScenarioBoat[], Condition, JobPlan> plan = Planner(type, keys);
        return
        [
            .. from set in type == "compare" ? [chosen] : chosen.Chunk(1)
            from condition in weather
            let subject = string.Join(
                ", ",
                new[] { name, type == "compare" ? null : set[0].Id.Replace('_', '-'), condition.Id.Replace('_', '-') }.Where(part =>
                    !string.IsNullOrEmpty(part)))
            select new Job(
                names.Claim($"{type} {subject}"),
                $"{char.ToUpperInvariant(type[0])}{type[1..]}{(subject.Length > 0 ? ": " : string.Empty)}{subject}",
                () => plan(set, condition)),
        ];
    }

    private static T[] Choose<T>(Field? field, T[] all, Func<T, string> id) =>
        field is null
            ? all
            : [
                .. (field.Node is ListNode ? field.AsList("names") : [field])
                    .Select(item => item.AsChoice([.. all.Select(id)]))
                    .Select(chosen => all.First(one => id(one) == chosen)),
            ];

    private static Func<ScenarioBoat[], Condition, JobPlan> Planner(string type, Section keys)
    {
        double[]? angles = keys["twa"]?.AsNumbers(Limits.WindAngle);
        if (type is "polar" or "compare")
        {
            ResistanceMethod method = keys["method"]?.AsChoice<ResistanceMethod>() ?? default;
            string[] polars = [.. keys["polars"]?.AsList("a list of polar files or ORC certificates").Select(item => item.AsPath()) ?? []];
            return (set, condition) =>
                type == "polar"
                    ? JobPlans.Polar(set[0].Read(condition), condition.Options with { Method = method }, condition.Winds, angles)
                    : JobPlans.Compare(
                        [.. set.Select(boat => boat.Read(condition))],
                        polars,
                        condition.Options with { Method = method },
                        condition.Winds,
                        angles);
        }

        if (type == "stability")
        {
            double[]? heels = keys["heel"]?.AsNumbers(Limits.StabilityHeel);
            return (set, condition) => JobPlans.Stability(set[0].Read(condition), heels);
        }

        var request = new ResistanceRequest
        {
            Method = keys["method"]?.AsChoice(ResistanceRequest.Methods),
            SpeedsKnots = keys["speed"]?.AsNumbers(Limits.BoatSpeed),
            FroudeNumbers =
                keys["fn"] is Field froude && keys["speed"] is not null
                    ? throw froude.Error("cannot be combined with speed")
                    : keys["fn"]?.AsNumbers(Limits.Froude),
            Towing = new Towing(keys.Number(Limits.TowingHeel) ?? 0),
        };
        if (type == "resistance")
        {
            string? measured = keys["measured"]?.AsPath();
            return (set, condition) => JobPlans.Resistance(set[0].Read(condition), request with { Options = condition.Options }, measured);
        }

        Field vary = keys.Required("vary", "keys and their values, such as { sail_area: '-10%:10%:5%' }");
        static string Values(Field given) => string.Join(
            ',',
            (given.Node is ListNode { HasDoubtfulComma: false } ? given.AsList("values") : [given])
                .Select(item => item.AsText("values, with decimal points")));
        string[] variations = [.. vary.AsEntries().Select(entry => $"{entry.Key}={Values(entry.Value)}")];
        Course course = keys["course"] is Field named ? Course.Parse(named.AsText(Course.Syntax), named.Error) : Course.WindwardLeeward;
        return variations.Length == 0
            ? throw vary.Error("expected at least one key")
            : (set, condition) =>
                JobPlans.Sweep(
                    set[0].Read(condition),
                    new StudyRequest
                    {
                        Resistance = request with { Options = condition.Options },
                        Winds = condition.Winds,
                        Angles = angles,
                        Course = course,
                    },
                    variations,
                    vary.Error);
    }

}
