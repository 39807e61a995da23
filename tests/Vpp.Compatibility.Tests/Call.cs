using System.Globalization;

namespace Vpp.Compatibility.Tests;

/// <summary>A command line that the release accepts. It is run once, when a test first asks how it went.</summary>
internal sealed class Call(string name, int status, string[] args, Func<string[], Outcome> run)
{
    private readonly Lazy<Outcome> outcome = new(() => run(args));

    public static IReadOnlyList<Call> All { get; } =
    [
        new("run-after-a-change", 0, ["run", "scenario.yaml", "--out", "reports", "--json"], args =>
            ReleasedRun.Repeat(args, [])),
        .. Release.Entries("calls.txt").Select(words =>
            new Call(words[0], int.Parse(words[1], CultureInfo.InvariantCulture), words[2..], AmongInputs)),
    ];

    public string Name => name;

    /// <summary>The release's exit status.</summary>
    public int Status => status;

    public string[] Args => args;

    public Outcome Outcome => outcome.Value;

    public static Call Named(string name) => All.Single(call => call.Name == name);

    public static IEnumerable<string> Names(Func<Call, bool> which) => All.Where(which).Select(call => call.Name);

    public bool Has(string flag) => args.Any(arg => arg.Split('=')[0] == flag);

    public override string ToString() => name;

    private static Outcome AmongInputs(string[] args)
    {
        using var scratch = new Scratch();
        Tree.Write(scratch.Folder, Tree.Read(Release.Inputs));
        return Outcome.Of(scratch.Folder, args);
    }
}
