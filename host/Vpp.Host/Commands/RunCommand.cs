using System.CommandLine;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Scenarios;

namespace Vpp.Host.Commands;

internal sealed class RunCommand : VppCommand
{
    private static readonly Argument<string> Source = new("SCENARIO") { Description = "A scenario file" };
    private static readonly Option<bool> Cluster = Flags.Switch(
        "--cluster", "Leave the computing to 'vpp worker' processes, through PostgreSQL");

    private static readonly JobType Polar = new PolarRequest(string.Empty).Type;

    private readonly (JobOption Option, Symbol Symbol)[] changes =
    [
        .. Polar.Options.Where(option => option.Name is "set" or "crew")
            .Select(option => (option, JobCommand.SymbolOf(option))),
    ];

    public RunCommand()
        : base("run", "Run a scenario once: its pictures, data files and one HTML report") =>
        Takes([Source, .. changes.Select(pair => pair.Symbol), Cluster, Flags.Config, Flags.NoPlots]);

    public override string[] Examples => ["vpp run scenarios/examples/nightly.yaml --out reports"];

    public override int Run(Invocation call)
    {
        var values = call.Values(changes);
        var given = (PolarRequest)Polar.Read(values, string.Empty);
        if (call.Get(Cluster) && values.Count > 0)
        {
            throw new InputException(
                "--cluster: workers read the scenario's file, so put set and crew in a condition there");
        }

        given.Settings.ToList().ForEach(setting => setting.Check(call.Jobs.Source));
        Scenario scenario = Scenario.Read(call.Get(Source)).With(given.Settings, given.CrewMass);
        ScenarioScheduler? cluster = call.Get(Cluster)
            ? new ScenarioScheduler(call.Jobs, call.Terminal.Error, call.Get(Flags.Config))
            : null;
        ScenarioResult run = ProgressDisplay.Show(
            call.Terminal,
            allowBar: true,
            progress =>
                cluster?.RunOnCluster(scenario, call.OutputFolder, progress)
                ?? new ScenarioRunner(call.Jobs).Run(scenario, call.OutputFolder, progress));
        run.Warnings.ToList().ForEach(warning => call.Warn(warning));
        run.Failures.ToList().ForEach(call.Terminal.Fail);
        call.Terminal.Out.WriteLine(call.Json ? run.ToJson() : Summary(run));
        return run.Failed ? Exit.SomeFailed : Exit.Done;
    }

    private static string Summary(ScenarioResult run)
    {
        int done = run.Jobs.Count(job => !job.Failed),
            warnings = run.Jobs.Sum(job => job.Warnings.Count);
        string counts =
            Invariant($"{run.Scenario.Name}: {done} of {run.Jobs.Count} jobs done, {run.Computed} results computed, ")
            + Invariant($"{warnings} warnings in the report.");
        return string.Join('\n', [counts, .. run.Changes.Summary, $"Report: {run.ReportPath}"]);
    }
}
