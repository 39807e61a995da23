using System.CommandLine;
using System.Text.Json.Nodes;
using Vpp.Engine;
using Vpp.Scenarios;

namespace Vpp.Host.Commands;

internal sealed class PruneCommand : VppCommand
{
    private static readonly Argument<string> Source = new("SCENARIO") { Description = "A scenario file" };
    private static readonly Option<string> KeepRuns = Flags.Value(
        "--keep-runs", "N", "Delete all but the newest N runs too [default: the scenario's keep_runs, or keep all]");

    public PruneCommand()
        : base("prune", "Delete the stored results of a scenario that no kept run needs") =>
        Takes(Source, KeepRuns, Flags.NoPlots);

    public override string[] Examples => ["vpp prune scenarios/examples/nightly.yaml --out reports --keep-runs 30"];

    public override int Run(Invocation call)
    {
        var scenario = Scenario.Read(call.Get(Source));
        string folder = scenario.FolderIn(call.OutputFolder);
        int? keepRuns = call.WholeNumber(KeepRuns, 100_000);
        if (!Directory.Exists(folder))
        {
            throw new InputException(
                $"{folder}: there is no such folder; give the --out that the scenario is run with");
        }

        (int runs, int entries, long bytes) = ScenarioRunner.Prune(scenario, call.OutputFolder, keepRuns);
        var json = new JsonObject
        {
            ["name"] = scenario.Name,
            ["removed_runs"] = runs,
            ["removed_entries"] = entries,
            ["removed_entry_bytes"] = bytes,
            ["warnings"] = new JsonArray(),
        };
        call.Terminal.Out.WriteLine(
            call.Json
                ? json.ToJsonString()
                : Invariant(
                    $"{scenario.Name}: removed {entries} stored results ({bytes / 1e6:0.0} MB) and {runs} old runs."));
        return Exit.Done;
    }
}
