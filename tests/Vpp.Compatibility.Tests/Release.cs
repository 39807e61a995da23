using System.Text.RegularExpressions;

namespace Vpp.Compatibility.Tests;

/// <summary>The records of release 1.0, in the folder Released.</summary>
internal static partial class Release
{
    /// <summary>The release's vpp.dll, to be run instead of this build and to make absent records.</summary>
    public static string? RecordFrom { get; } = Environment.GetEnvironmentVariable("VPP_RECORD_FROM");

    public static string Inputs { get; } = Files.InRepository("tests/Vpp.Compatibility.Tests/Inputs");

    public static string PathOf(string name) => Files.InRepository($"tests/Vpp.Compatibility.Tests/Released/{name}");

    /// <summary>Each entry's words. Quotes hold a word together, and an indented line continues its entry.</summary>
    public static IEnumerable<string[]> Entries(string name) =>
        from line in File.ReadAllText(PathOf(name)).Replace("\n ", " ", StringComparison.Ordinal).Split('\n')
        where line is not ("" or ['#', ..])
        select Word().Matches(line).Select(word => word.Value.Trim('"')).ToArray();

    /// <summary>A record of calls, by their names. Each entry is a name and one fact about that call.</summary>
    public static ILookup<string, string[]> ByCall(string name, string heading, Func<Call, IEnumerable<string>> facts)
    {
        if (RecordFrom is not null && !File.Exists(PathOf(name)))
        {
            IEnumerable<string> lines = Call.All.SelectMany(call => facts(call).Select(fact => $"{call} {fact}\n"));
            File.WriteAllText(PathOf(name), $"# {heading}\n\n{string.Concat(lines)}");
        }

        return Entries(name).ToLookup(words => words[0], words => words[1..]);
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
