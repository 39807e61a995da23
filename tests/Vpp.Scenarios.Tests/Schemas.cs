using System.Text.Json.Nodes;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats.Boats;
using Vpp.Jobs;
using Vpp.Scenarios.Reading;

namespace Vpp.Scenarios.Tests;

/// <summary>
/// Makes the JSON Schemas from the readers' own lists of keys. A key that is not described here throws.
/// </summary>
internal static class Schemas
{
    public static JsonObject Boat()
    {
        JsonObject Of(string path) =>
            path switch
            {
                "format" => new() { ["const"] = BoatReader.Format },
                "name" => Text("The name shown in results"),
                "cg" => new()
                {
                    ["description"] = "Centre of gravity: metres, in the mesh's axes",
                    ["type"] = "array",
                    ["minItems"] = 3,
                    ["maxItems"] = 3,
                },
                "fitted" => Names("The keys whose values were fitted to a polar, and are no measurements"),
                "sails" => new() { ["type"] = "array", ["items"] = Section(SailReader.Keys, Sail, "type") },
                "stability.gz" => new()
                {
                    ["description"] = "Righting arm in metres, by heel in degrees",
                    ["type"] = "object",
                    ["additionalProperties"] = new JsonObject { ["type"] = new JsonArray("number", "string") },
                },
                "hull.mesh" => Either(Text("An STL, OBJ or offsets file"), Section(MeshReader.Keys, Mesh, "file")),
                _ when Keys.Find(path) is InputKey key => Value(key),
                _ => OrEmpty(
                    Section(
                        BoatReader.Paths.Where(known => known.StartsWith(path + ".", StringComparison.Ordinal))
                            .Select(known => known[(path.Length + 1)..]),
                        leaf => Of($"{path}.{leaf}"))),
            };
        return Document(
            "VppEngine boat file",
            Section(
                BoatReader.Paths.Select(path => path.Split('.')[0]).Distinct().Prepend("$schema"),
                key => key == "$schema" ? Text("This schema") : Of(key)));
    }

    public static JsonObject Scenario() =>
        Document(
            "VppEngine scenario",
            Section(
                ScenarioReader.TopKeys,
                key =>
                    key switch
                    {
                        "$schema" => Text("This schema"),
                        "format" => new() { ["const"] = ScenarioReader.Format },
                        "name" => Text("The report's title, and the name of its folder"),
                        "schedule" => Section(
                            ["cron", "time_zone"],
                            part =>
                                Text(
                                    part == "cron"
                                        ? "Minute, hour, day, month and weekday"
                                        : "Such as Europe/Athens; UTC by default"),
                            "cron"),
                        "fail_on_change" => Number(
                            "The run fails if any figure has changed by more "
                                + "than this since its job's last good result (%)",
                            0,
                            ScenarioReader.LargestChangePercent),
                        "keep_runs" => Number(
                            "Each run deletes all but so many of the newest, and what they do not need",
                            1,
                            ScenarioReader.MostKeptRuns),
                        "boats" => Either(
                            Names("Boat files"),
                            new()
                            {
                                ["type"] = "object",
                                ["additionalProperties"] = Either(
                                    Text("A boat file"),
                                    Section(
                                        ["file", "boat"],
                                        part => Text(part == "file" ? "A boat file, or ORC JSON" : "Which boat of it"),
                                        "file")),
                            }),
                        "conditions" => new()
                        {
                            ["type"] = "object",
                            ["additionalProperties"] = Section(
                                Condition.Options.Select(option => option.Name),
                                name => Of(Condition.Options.First(option => option.Name == name))),
                        },
                        "jobs" => new() { ["type"] = "array", ["items"] = Either([.. JobReader.Types.Select(Job)]) },
                        _ => throw new ArgumentOutOfRangeException(nameof(key), key),
                    },
                "jobs"));

    private static JsonObject Sail(string key) =>
        key switch
        {
            "name" => Text("The name shown in results"),
            "type" => Choice(SailReader.Types),
            "tack" => Choice(SailReader.Tacks),
            "widths" => List(SailReader.Widths),
            _ => Value(
                new[]
                {
                    SailSpec.AreaKey,
                    SailSpec.MaxWindKey,
                    SailReader.Luff,
                    SailReader.Leech,
                    SailReader.Foot,
                    SailReader.MidWidth,
                    SailReader.Perpendicular,
                }.Single(known => known.Path == key)),
        };

    private static JsonObject Mesh(string key) =>
        key switch
        {
            "file" => Text("An STL, OBJ or offsets file"),
            "units" => Choice(MeshSource.UnitNames),
            "forward" or "up" => Choice(MeshSource.AxisNames),
            "mirror" => Choice(InputKey.Switches),
            _ => Value(new[] { MeshSource.ScaleKey, MeshReader.Waterline }.Single(known => known.Path == key)),
        };

    private static JsonObject Job(JobType type) =>
        Section(
            [.. JobReader.OwnKeys(type), .. type.Options.Select(option => option.Name)],
            key =>
                key switch
                {
                    "type" => new() { ["const"] = type.Name, ["description"] = type.Summary },
                    "name" => Text("Added to the job's heading and file names"),
                    "boats" or "conditions" => Either(
                        Text("One of the scenario's " + key), Names($"Some of the scenario's {key}")),
                    _ => Of(type.Options.First(option => option.Name == key)),
                },
            [
                "type",
                .. type.Options.Where(option => option is { IsRequired: true, IsCondition: false })
                    .Select(option => option.Name),
            ]);

    private static JsonObject Of(JobOption option)
    {
        JsonObject value = option.Kind switch
        {
            OptionKind.Switch => Choice(InputKey.Switches),
            OptionKind.Word => Choice(option.Choices),
            OptionKind.Number => Number(option.Description, option.Min, option.Max),
            OptionKind.Numbers or OptionKind.Texts or OptionKind.Files => new()
            {
                ["type"] = new JsonArray("array", "string", "number"),
            },
            OptionKind.Assignments => new() { ["type"] = new JsonArray("object", "array", "string") },
            _ => Text(option.Description),
        };
        value["description"] = option.Description;
        return value;
    }

    private static JsonObject Number(string description, double? min, double? max) =>
        new()
        {
            ["description"] = description,
            ["type"] = new JsonArray("number", "string"),
            ["minimum"] = min,
            ["maximum"] = max,
        };

    private static JsonObject Document(string title, JsonObject body)
    {
        body.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        body.Insert(1, "title", title);
        return body;
    }

    private static JsonObject Section(
        IEnumerable<string> keys, Func<string, JsonObject> describe, params string[] required)
    {
        var section = new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key, (JsonNode?)describe(key)))),
        };
        if (required.Length > 0)
        {
            section["required"] = new JsonArray([.. required.Select(key => JsonValue.Create(key))]);
        }

        return section;
    }

    private static JsonObject OrEmpty(JsonObject section)
    {
        section["type"] = new JsonArray("object", "null");
        return section;
    }

    // A number may be text, to carry its unit.
    private static JsonObject Value(InputKey key)
    {
        JsonObject value =
            key.Quantity == Quantity.Word
                ? Choice(key.Choices)
                : new JsonObject
                {
                    ["type"] = new JsonArray("number", "string"),
                    ["minimum"] = key.Min,
                    ["maximum"] = key.Max,
                };
        value.Insert(
            0,
            "description",
            key.Meaning
                + (key.Unit.Length > 0 ? $" ({key.Unit})" : string.Empty)
                + (
                    key is { Quantity: not Quantity.Word, Choices.Length: > 0 }
                        ? $"; or {string.Join(", ", key.Choices)}"
                        : string.Empty));
        return value;
    }

    private static JsonObject List(InputKey key) =>
        new()
        {
            ["description"] = $"{key.Meaning}: a list, or text such as FROM:TO:STEP",
            ["type"] = new JsonArray("array", "string", "number"),
        };

    private static JsonObject Names(string description) =>
        new()
        {
            ["description"] = description,
            ["type"] = "array",
            ["items"] = new JsonObject { ["type"] = "string" },
        };

    private static JsonObject Text(string description) =>
        new() { ["description"] = description, ["type"] = new JsonArray("string", "number") };

    private static JsonObject Choice(IEnumerable<string> words) =>
        new()
        {
            ["enum"] = new JsonArray([
                .. words.Select(word =>
                    bool.TryParse(word, out bool flag) ? JsonValue.Create(flag) : JsonValue.Create(word)),
            ]),
        };

    private static JsonObject Either(params JsonObject[] forms) => new() { ["anyOf"] = new JsonArray(forms) };
}
