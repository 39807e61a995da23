using System.Globalization;

namespace Vpp.Compatibility.Tests;

/// <summary>A command line that a release accepts. It is run once, when a test first asks how it went.</summary>
internal sealed class Call(string name, int status, string[] args, Func<string[], Outcome> run)
{
    private readonly Lazy<Outcome> outcome = new(() => run(args));

    /// <summary>The calls of every release.</summary>
    public static IReadOnlyList<Call> All { get; } = [.. Release.All.SelectMany(Of)];

    public string Name => name;

    /// <summary>The release's exit status.</summary>
    public int Status => status;

    public string[] Args => args;

    public Outcome Outcome => outcome.Value;

    public static Call Named(string name) => All.Single(call => call.Name == name);

    public static Outcome Help(string command) => Outcome.Among([], command, "--help");

    public static IEnumerable<string> Names(Func<Call, bool> which) => All.Where(which).Select(call => call.Name);

    public bool Has(string flag) => args.Any(arg => (arg == "-o" ? "--out" : arg.Split('=')[0]) == flag);

    public override string ToString() => name;

    // Pruning needs an output folder, so it runs on the release's.
    private static IEnumerable<Call> Of(Release release) =>
    [
        new(release.Run.CallName, 0, ReleasedRun.Args, _ => release.Run.Repeat([])),
        .. release.Entries("calls.txt").Select(words =>
            new Call(words[0], int.Parse(words[1], CultureInfo.InvariantCulture), words[2..], args =>
                Outcome.Among(args is ["prune", ..] ? release.Run.Content : Tree.Read(Release.Inputs), args))),
    ];
}
