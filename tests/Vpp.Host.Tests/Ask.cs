using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Runs a command on a file that is given as text.</summary>
internal static class Ask
{
    /// <summary>The JSON of a call that must succeed. The options are separated by spaces.</summary>
    public static JsonNode About(string text, string command, string options = "", string file = "boat.yaml")
    {
        using var scratch = new Scratch();
        string[] rest = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Run.Ok([command, scratch.Write(file, text), "--json", .. rest]).Json;
    }

    /// <summary>A call whose words are separated by spaces, with the files of <c>Cases</c> by their names.</summary>
    public static Run Case(string call) =>
        Run.Vpp([.. call.Split(' ').Select(word => File.Exists(CaseFile(word)) ? CaseFile(word) : word), "--json"]);

    /// <summary>The JSON of such a call, which must succeed.</summary>
    public static JsonNode AboutCase(string call)
    {
        Run run = Case(call);
        Assert.That(run.Status, Is.Zero, run.Error);
        return run.Json;
    }

    public static string CaseFile(string name) =>
        name == "cruiser" ? Files.Boat(name) : Files.InRepository($"tests/Vpp.Host.Tests/Cases/{name}");

    public static string[] Texts(this JsonNode node, string key = "warnings") =>
        [.. node[key]?.AsArray().Select(item => (string)item!) ?? []];

    /// <summary>The numbers under keys that are separated by spaces.</summary>
    public static double[] Numbers(this JsonNode node, string keys) => [.. keys.Split(' ').Select(node.Number)];
}
