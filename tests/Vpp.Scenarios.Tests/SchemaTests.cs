using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Vpp.Engine.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Scenarios.Tests;

public class SchemaTests
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Test]
    public void The_schemas_are_in_step_with_the_readers([Values("boat", "scenario")] string kind)
    {
        string path = Files.InRepository($"schemas/{kind}.schema.json"),
            expected = (kind == "boat" ? Schemas.Boat() : Schemas.Scenario()).ToJsonString(Readable) + "\n";
        if (Environment.GetEnvironmentVariable("VPP_UPDATE_SCHEMAS") is not null)
        {
            AtomicFile.Write(path, expected);
        }

        Assert.That(
            File.ReadAllText(path),
            Is.EqualTo(expected),
            "Run this test with VPP_UPDATE_SCHEMAS=1 to rewrite the file.");
    }

    [TestCase("boat", "tests/Vpp.Formats.Tests/Samples/boat-format-1.yaml", "keel", "kiel")]
    [TestCase("boat", "scenarios/examples/boats/yd41.yaml", "mass: 6500", "mass: -1")]
    [TestCase("boat", "scenarios/examples/boats/brochure.yaml", "type: jib", "type: genoa")]
    [TestCase("boat", "scenarios/examples/boats/deep-v.yaml", "deadrise", "dead_rise")]
    [TestCase("scenario", "tests/Vpp.Scenarios.Tests/Samples/scenario-format-1.yaml", "type: stability", "type: polar")]
    [TestCase("scenario", "scenarios/examples/nightly.yaml", "wave_height", "waves")]
    public void A_validator_accepts_the_samples_and_refuses_a_mistake(
        string kind, string sample, string from, string to)
    {
        JsonSchema schema = JsonSchema.FromText(File.ReadAllText(Files.InRepository($"schemas/{kind}.schema.json")));
        bool IsValid(string yaml) =>
            schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(Document.Parse(new TextFile(sample, yaml, [])))))
                .IsValid;
        string text = File.ReadAllText(Files.InRepository(sample));

        Assert.That(
            (IsValid(text), IsValid(text.Replace(from, to, StringComparison.Ordinal))), Is.EqualTo((true, false)));
    }

    [Test]
    public void The_manual_lists_every_key_of_the_boat_file()
    {
        string manual = File.ReadAllText(Files.InRepository("docs/boat-file.md"));

        Assert.That(
            Keys.All.Select(key => key.Path).Where(path => !manual.Contains($"`{path}`", StringComparison.Ordinal)),
            Is.Empty);
    }

    private static JsonNode? ToJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            ScalarNode { Text: string text } => Numbers.TryPlain(text, out double number) ? number : text,
            _ => null,
        };
}
