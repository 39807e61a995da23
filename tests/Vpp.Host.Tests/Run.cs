using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>What one call of vpp printed and returned.</summary>
internal sealed record Run(int Status, string Out, string Error)
{
    public JsonNode[] Documents =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public JsonNode Json => Documents.Single();

    public static Run Vpp(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        int status = Cli.Run(
            args, new Terminal(TextWriter.Synchronized(output), TextWriter.Synchronized(error), IsInteractive: false));
        return new Run(status, output.ToString(), error.ToString());
    }

    /// <summary>A call that must succeed.</summary>
    public static Run Ok(params string[] args)
    {
        Run run = Vpp(args);
        Assert.That(run.Status, Is.Zero, run.Error);
        return run;
    }

    public void IsRefusal(string message)
    {
        Assert.That((Status, Out), Is.EqualTo((2, string.Empty)), Error);
        Assert.That(Error.TrimEnd(), Does.StartWith("error: ").And.Contain(message).And.Not.Contain("\n"));
    }
}

internal static class JsonExtensions
{
    public static double Number(this JsonNode node, string key) => node[key]!.GetValue<double>();

    public static JsonNode[] Items(this JsonNode node, string key) => [.. node[key]!.AsArray().Select(item => item!)];

    public static IEnumerable<string> Keys(this JsonNode node) => node.AsObject().Select(pair => pair.Key);
}
