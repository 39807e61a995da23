namespace Vpp.Scenarios.Tests;

/// <summary>A scenario's folder over several runs, with two boats whose files can be changed between them.</summary>
internal sealed class Nights : IDisposable
{
    public const string OneJob = "boats: { a: a.yaml }\njobs: [{ type: resistance, speed: [7], no_plots: true }]\n";

    public Nights()
    {
        Weigh("7000");
        Weigh("5000", "b");
    }

    public Scratch Scratch { get; } = new();

    public Scenario Scenario => Scenario.Read(Scratch["s.yaml"]);

    public string[] Entries =>
        [.. Directory.GetFiles(Scratch["out/s/store"]).Select(path => Path.GetFileName(path)).Order()];

    public string[] Runs =>
        [.. Directory.GetDirectories(Scratch["out/s/runs"]).Select(path => Path.GetFileName(path)).Order()];

    public void Weigh(string mass, string boat = "a") =>
        Scratch.Write(
            $"{boat}.yaml",
            $"mass: {mass}\nhull: {{ loa: 11, beam: 3.6, draft: 2 }}\nsails: [{{ type: main, area: 36 }}]\n");

    public ScenarioResult Run(string scenario = OneJob, string? mass = null)
    {
        if (mass is not null)
        {
            Weigh(mass);
        }

        Scratch.Write("s.yaml", scenario);
        return new ScenarioRunner().Run(Scenario, Scratch["out"]);
    }

    public PruneResult Prune(int? keepRuns = null) => ScenarioRunner.Prune(Scenario, Scratch["out"], keepRuns);

    public void Dispose() => Scratch.Dispose();
}
