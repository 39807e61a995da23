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

    /// <summary>The numbers under keys that are separated by spaces.</summary>
    public static double[] Numbers(this JsonNode node, string keys) => [.. keys.Split(' ').Select(node.Number)];
}
