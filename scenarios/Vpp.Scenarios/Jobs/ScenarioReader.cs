using Quartz;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Scenarios.Jobs;

/// <summary>Reads a scenario file.</summary>
internal static class ScenarioReader
{
    public const int Format = 1;

    public static readonly string[] TopKeys = ["$schema", "format", "name", "schedule", "fail_on_change", "boats", "conditions", "jobs"];
    public static readonly string[] ConditionKeys =
    [
        "tws",
        "wave_height",
        "wave_period",
        "crew",
        "max_heel",
        "sail_model",
        "heel_method",
        "side_force",
    ];
    public static readonly BoatKey Threshold = new(
        "fail_on_change", Quantity.Percent, 0, 1000, "The run fails if any figure has changed by more than this since the previous run");
    public static readonly BoatKey Crew = Keys.CrewMass with { Path = "crew" };

    private const int MostJobs = 10_000;

    public static Scenario Read(string path)
    {
        var root = Field.Root(TextFile.Read(path, Document.LargestYaml));
        BoatReader.CheckFormat(root, Format);
        Section top = root.AsSection(TopKeys);
        ScenarioBoat[] boats = [.. ReadBoats(top.Required("boats", "boat files by a short name, such as 'mine: boat.yaml'"))];
        Condition[] conditions = top["conditions"] is Field listed
            ? [.. listed.AsEntries().Select(entry => ReadCondition(entry.Key, entry.Value))]
            : [];
        var reader = new JobReader(boats, conditions.Length > 0 ? conditions : [Condition.Default]);
        Field jobs = top.Required("jobs", "a list of jobs, such as '- type: polar'");
        Job[] all = [.. jobs.AsList("a list of jobs").SelectMany(reader.Read).Take(MostJobs + 1)];
        return all.Length is 0 or > MostJobs
            ? throw jobs.Error(Invariant($"expected 1 to {MostJobs} results from the jobs, boats and conditions"))
            : new Scenario(
                path,
                Spelling.Printable(top["name"]?.AsText() ?? Path.GetFileNameWithoutExtension(path)),
                all,
                top["schedule"] is Field schedule ? ReadSchedule(schedule) : null,
                top.Number(Threshold),
                root.File.Warnings);
    }

    private static IEnumerable<ScenarioBoat> ReadBoats(Field field) =>
        field.Node is ListNode
            ? field
                .AsList("boat files")
                .Select(item => new ScenarioBoat(Spelling.Normalise(Path.GetFileNameWithoutExtension(item.AsPath())), item.AsPath(), null))
            : field
                .AsEntries()
                .Select(entry =>
                    entry.Value.Node is MapNode && entry.Value.AsSection("file", "boat") is var keys
                        ? new ScenarioBoat(entry.Key, keys.Required("file", "a boat file or ORC JSON").AsPath(), keys["boat"]?.AsText())
                        : new ScenarioBoat(entry.Key, entry.Value.AsPath(), null));

    private static Condition ReadCondition(string id, Field field)
    {
        Section keys = field.AsSection(ConditionKeys);
        var options = new ModelOptions
        {
            Sails = keys["sail_model"]?.AsChoice<SailModel>() ?? default,
            Heel = keys["heel_method"]?.AsChoice<HeelMethod>() ?? default,
            SideForce = keys["side_force"]?.AsChoice<SideForceMethod>() ?? default,
            Sea = (keys["wave_height"] ?? keys["wave_period"]) is null
                ? null
                : SeaState.Of(keys.RequiredNumber(Limits.WaveHeight), keys.Number(Limits.WavePeriod)),
        };
        return new Condition(
            id,
            keys["tws"]?.AsNumbers(Limits.WindSpeed),
            options with { MaxHeelDegrees = keys.Number(Limits.MaxHeel) ?? options.MaxHeelDegrees },
            keys.Number(Crew));
    }

    private static Schedule ReadSchedule(Field field)
    {
        const string expected = "a cron expression such as '30 2 * * *': minute, hour, day, month, weekday";
        Section keys = field.AsSection("cron", "time_zone");
        Field cron = keys.Required("cron", expected);
        string text = cron.AsText(expected);
        CronFormat format = text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length <= 5 ? CronFormat.Unix : CronFormat.Quartz;
        if (!CronExpression.TryParse(text, format, out CronExpression? parsed) || parsed.GetNextValidTimeAfter(DateTimeOffset.UtcNow) is null)
        {
            throw cron.Error($"expected {expected}, with a time that is still to come, but got {Spelling.Quote(text)}");
        }

        return new Schedule(
            parsed.CronExpressionString,
            keys["time_zone"] is not Field zone ? TimeZoneInfo.Utc
                : TimeZoneInfo.TryFindSystemTimeZoneById(zone.AsText(), out TimeZoneInfo? found) ? found
                : throw zone.Error(
                    $"{Spelling.Quote(zone.AsText())} is not a time zone of this machine; "
                        + (
                            Spelling.Nearest(zone.AsText(), TimeZoneInfo.GetSystemTimeZones().Select(known => known.Id)) is string near
                                ? $"did you mean '{near}'?"
                                : "expected one such as Europe/Athens")));
    }
}
