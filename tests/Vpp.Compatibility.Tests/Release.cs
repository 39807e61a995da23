using System.Text.RegularExpressions;

namespace Vpp.Compatibility.Tests;

/// <summary>The records of one release: a folder in Releases that is named after its version and its commit.</summary>
internal sealed partial class Release
{
    private const string Project = "tests/Vpp.Compatibility.Tests";

    private Release(string folder) =>
        (Folder, Version, Run) = (folder, Path.GetFileName(folder).Split('-')[0], new ReleasedRun(this));

    /// <summary>Oldest first.</summary>
    public static IReadOnlyList<Release> All { get; } =
    [
        .. Directory.GetDirectories(Files.InRepository($"{Project}/Releases"))
            .Select(folder => new Release(folder))
            .OrderBy(release => System.Version.Parse(release.Version)),
    ];

    public static IEnumerable<string> Versions => All.Select(release => release.Version);

    public static string Inputs { get; } = Files.InRepository($"{Project}/Inputs");

    public string Folder { get; }

    public string Version { get; }

    public ReleasedRun Run { get; }

    public static Release Of(string version) => All.Single(release => release.Version == version);

    /// <summary>The entries that all releases have in a record of this name.</summary>
    public static IEnumerable<string[]> AllEntries(string name) => All.SelectMany(release => release.Entries(name));

    /// <summary>What all releases have recorded about each call or request, by its name.</summary>
    public static ILookup<string, string[]> Facts(string name) =>
        All.SelectMany(release => release.FactsIn(name)).ToLookup(fact => fact.Subject, fact => fact.Words);

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Each entry's words. Quotes hold a word together, and an indented line continues its entry.</summary>
    public IEnumerable<string[]> Entries(string name) =>
        from line in Text(name).Replace("\n ", " ", StringComparison.Ordinal).Split('\n')
        where line is not ("" or ['#', ..])
        select Word().Matches(line).Select(word => word.Value.Trim('"')).ToArray();

    /// <summary>
    /// An entry is a name and one fact about it. An entry that starts with "-" is a fact about all the names of the
    /// last entry that started with "@".
    /// </summary>
    public IEnumerable<(string Subject, string[] Words)> FactsIn(string name)
    {
        string[] group = [];
        foreach (string[] entry in Entries(name))
        {
            if (entry[0] == "@")
            {
                group = entry[1..];
                continue;
            }

            foreach (string subject in entry[0] == "-" ? group : entry[..1])
            {
                yield return (subject, entry[1..]);
            }
        }
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    // A release has no record of what came after it. RecordTests says which records it must have.
    private string Text(string name) => File.Exists(PathOf(name)) ? File.ReadAllText(PathOf(name)) : string.Empty;
}
