using System.CommandLine;
using Vpp.Formats.Results;
using Vpp.Scenarios.Jobs;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Scheduling;

namespace Vpp.Host.Commands;

internal sealed class RunCommand()
    : VppCommand("run", "Run a scenario once: its pictures, data files and one HTML report", Source, Cluster, Flags.Config)
{
    private static readonly Argument<string> Source = new("SCENARIO") { Description = "A scenario file" };
    private static readonly Option<bool> Cluster = Flags.Switch("--cluster", "Leave the computing to 'vpp worker' processes, through PostgreSQL");

    public override string[] Examples => ["vpp run scenarios/examples/nightly.yaml --out reports"];

    public override int Run(Invocation call)
    {
        Scenario scenario = ScenarioReader.Read(call.Get(Source));
        Database? database = call.Get(Cluster) ? Database.Require(call.Get(Flags.Config)) : null;
        string output = call.OutputFolder, report = Path.Combine(scenario.FolderIn(output), RunFolder.ReportName);
        (RunOutcome run, int computed) = ProgressDisplay.Show(call.Terminal, allowBar: true, log =>
        {
            var runner = new ScenarioRunner(scenario, output, log, call.Threads)
            {
                ShareOut = database is null
                    ? null
                    : (chunks, stop) =>
                        Services.ShareOut(
                            scenario,
                            output,
                            chunks,
                            new ServiceSettings(new ServiceLog(call.Terminal.Error, database), database, call.Threads),
                            log,
                            stop),
            };
            return (runner.Run(CancellationToken.None), runner.Computed);
        });

        string[] warnings = [.. run.Jobs.SelectMany(job => (job.Result?.Warnings ?? []).Select(warning => $"{job.Job.Title}: {warning}"))];
        call.Terminal.Out.WriteLine(
            !call.Get(Flags.Json)
                ? Invariant(
                    $"{scenario.Name}: {run.Jobs.Count(job => !job.Failed)} of {run.Jobs.Count} jobs done, {computed} results computed, {warnings.Length} warnings in the report.\n{run.ChangeSummary}\nReport: {report}")
                : JsonLine.Of(scenario.Name, warnings, json =>
                    json.Add("report", report)
                        .Add("failed", run.Failed)
                        .Add("computed", computed)
                        .AddObjects("jobs", run.Jobs, (row, job) =>
                            row.Add("id", job.Job.Id)
                                .Add("status", job.Failed ? "failed" : "ok")
                                .Add("error", job.Error)
                                .Add("files", job.Files))
                        .AddObjects("changes", run.Changes, (row, change) =>
                            row.Add("job", change.Job)
                                .Add("figure", change.Metric)
                                .Add("before", change.Before)
                                .Add("now", change.Now)
                                .Add("change_pct", change.Percent))));
        return run.Failed ? Exit.SomeFailed : Exit.Done;
    }
}
