using Microsoft.Extensions.Hosting;
using Quartz;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Scheduling;

namespace Vpp.Scenarios;

/// <summary>
/// Runs scenarios on their schedules, or on a cluster of machines. A cluster's PostgreSQL connection string comes from
/// the environment variable <c>VPP_POSTGRES</c>, or else from a configuration file.
/// </summary>
public sealed class ScenarioScheduler
{
    private readonly ServiceSettings settings;

    /// <summary>Finds the cluster's database, if there is one.</summary>
    /// <param name="jobs">Runs the jobs.</param>
    /// <param name="log">Gets timed lines, which never hold the connection string. It must be safe for threads.</param>
    /// <param name="configFile">JSON with <c>ConnectionStrings:Postgres</c>.</param>
    /// <exception cref="InputException">The file or the connection string cannot be read.</exception>
    public ScenarioScheduler(JobRunner jobs, TextWriter log, string? configFile = null)
    {
        ArgumentNullException.ThrowIfNull(jobs);
        var database = Database.Find(jobs.Source, configFile);
        settings = new ServiceSettings(new ServiceLog(log, database), database, jobs);
    }

    /// <summary>Runs each scenario on its cron, until it is cancelled or the process is told to stop.</summary>
    /// <exception cref="InputException">
    /// A scenario has no schedule, two have one name, or another schedule has the folder.
    /// </exception>
    /// <exception cref="IOException">The schedule's database cannot be opened.</exception>
    public void Schedule(IReadOnlyList<Scenario> scenarios, string output, CancellationToken cancellation = default)
    {
        if (scenarios.FirstOrDefault(scenario => scenario.Schedule is null) is Scenario untimed)
        {
            throw Refuse(
                untimed,
                "schedule",
                DiagnosticCode.Missing,
                "missing; expected a section such as { cron: '30 2 * * *', time_zone: Europe/Athens }");
        }

        if (
            scenarios.GroupBy(scenario => scenario.FolderIn(output)).FirstOrDefault(same => same.Count() > 1) is
            { } clash)
        {
            throw Refuse(
                clash.Last(),
                "name",
                DiagnosticCode.Conflict,
                $"{clash.First().File} has this name too, and they would share a folder");
        }

        foreach (Scenario scenario in scenarios)
        {
            _ = scenario.Schedule!.Zone;
            scenario.Schedule.Warnings.ToList().ForEach(settings.Log.Warn);
        }

        using FileStream hold =
            FolderLock.TryHold(output, ".schedule-lock")
            ?? throw InputException.Of(
                new Diagnostic(
                    DiagnosticCode.Conflict,
                    "another schedule is using this folder; give all the scenarios to one, or each a folder of its own")
                {
                    File = output,
                });

        // In a cluster a run waits in its slot for its chunks, so one more slot is there to take them.
        (IHost opened, IScheduler scheduler) = SchedulerHost.Open(settings, output, slots: scenarios.Count + 1);
        using IHost host = opened;
        OnDatabase(ScheduledRun.Register(scheduler, scenarios, output, settings));
        Serve(host, cancellation);
    }

    /// <summary>
    /// Computes chunks of the cluster's scenarios, until it is cancelled or the process is told to stop.
    /// </summary>
    /// <exception cref="InputException">No database is configured.</exception>
    /// <exception cref="IOException">It cannot be reached.</exception>
    public void Work(CancellationToken cancellation = default)
    {
        RequireDatabase();

        // Two slots, since a worker may take a scheduled run, which then waits for its chunks.
        using IHost host = SchedulerHost.Open(settings, string.Empty, slots: 2).Host;
        Serve(host, cancellation);
    }

    /// <summary>Runs a scenario once, and hands its chunks to the cluster's workers without becoming one.</summary>
    /// <exception cref="InputException">No database is configured.</exception>
    /// <exception cref="IOException">It cannot be reached, or the folder cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public ScenarioResult RunOnCluster(
        Scenario scenario,
        string output,
        IProgress<JobProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        RequireDatabase();
        void ShareOut(IReadOnlyList<string> chunks)
        {
            (IHost opened, IScheduler scheduler) = SchedulerHost.Open(settings, output, slots: 1);
            using IHost host = opened;
            OnDatabase(
                new ChunkOffer(scheduler, scenario, output, settings.Log).ShareOut(chunks, progress, cancellation));
        }

        return new ScenarioRun(scenario, output, settings.Jobs, cancellation) { ShareOut = ShareOut }.Run(progress);
    }

    private static InputException Refuse(Scenario scenario, string key, DiagnosticCode code, string problem) =>
        InputException.Of(new Diagnostic(code, problem) { File = scenario.File, Key = key });

    private Database RequireDatabase() =>
        settings.Database
        ?? throw InputException.Of(
            new Diagnostic(
                DiagnosticCode.Missing,
                $"a cluster needs PostgreSQL; give its connection string in {Database.Variable}, "
                    + "or as ConnectionStrings:Postgres in the file of `config`"));

    private void OnDatabase(Task work)
    {
        try
        {
            work.GetAwaiter().GetResult();
        }
        catch (SchedulerException error)
        {
            throw new IOException("the schedule's database failed: " + settings.Log.CauseOf(error));
        }
    }

    private void Serve(IHost host, CancellationToken cancellation)
    {
        OnDatabase(host.StartAsync(CancellationToken.None));
        settings.Log.Info(settings.Database is null ? "ready" : "ready, as a node of the cluster");
        host.WaitForShutdownAsync(cancellation).GetAwaiter().GetResult();
        settings.Log.Info("stopped");
    }
}
