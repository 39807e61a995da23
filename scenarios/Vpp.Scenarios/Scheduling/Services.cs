using Microsoft.Extensions.Hosting;
using Quartz;
using Vpp.Engine;
using Vpp.Scenarios.Jobs;
using Vpp.Scenarios.Running;

namespace Vpp.Scenarios.Scheduling;

/// <summary>The three ways to use Quartz. The two services run until SIGTERM or Ctrl-C, and then stop between chunks.</summary>
internal static class Services
{
    public static void Schedule(IReadOnlyList<Scenario> scenarios, string output, ServiceSettings settings)
    {
        if (scenarios.FirstOrDefault(scenario => scenario.Schedule is null) is Scenario untimed)
        {
            throw InputException.At(
                untimed.File, 0, "schedule", "missing; expected a section such as { cron: '30 2 * * *', time_zone: Europe/Athens }");
        }

        if (scenarios.GroupBy(scenario => scenario.FolderIn(output)).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw InputException.At(clash.Last().File, 0, "name", $"{clash.First().File} has this name too, and they would share a folder");
        }

        // In a cluster a run waits in its slot for its chunks, so one more slot must be free to take them.
        using IHost host = SchedulerHost.Build(settings, output, slots: scenarios.Count + 1);
        ScheduledRun.Register(SchedulerHost.SchedulerOf(host), scenarios, output, settings.Log).GetAwaiter().GetResult();
        Serve(host, settings);
    }

    /// <summary>Two slots, since a worker may take a scheduled run, which then waits for its chunks.</summary>
    public static void Work(ServiceSettings settings)
    {
        using IHost host = SchedulerHost.Build(settings, string.Empty, slots: 2);
        SchedulerHost.SchedulerOf(host);
        Serve(host, settings);
    }

    /// <summary>Hands a run's chunks to the workers, without becoming one.</summary>
    public static void ShareOut(
        Scenario scenario, string output, IReadOnlyList<string> chunks, ServiceSettings settings, IRunLog log, CancellationToken stop)
    {
        using IHost host = SchedulerHost.Build(settings, output, slots: 1);
        try
        {
            SharedChunk.ShareOut(SchedulerHost.SchedulerOf(host), scenario, output, chunks, log, stop).GetAwaiter().GetResult();
        }
        catch (SchedulerException error)
        {
            throw new IOException("the cluster's database failed: " + settings.Database?.Redact(error.GetBaseException().Message));
        }
    }

    private static void Serve(IHost host, ServiceSettings settings)
    {
        host.Start();
        settings.Log.Info(settings.Database is null ? "ready" : "ready, as a node of the cluster");
        host.WaitForShutdown();
        settings.Log.Info("stopped");
    }
}
