using Quartz;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Scheduling;

/// <summary>
/// One chunk of a scenario as a job of the cluster. Any node may take it, and takes it again if its node dies; all that
/// it does is to put an entry into the store, so doing it twice does no harm.
/// </summary>
internal sealed class SharedChunk(ServiceSettings settings) : IJob
{
    private const string ChunkKey = "chunk";

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>Offers the chunks to the cluster, and returns when each has been done or given up.</summary>
    public static async Task ShareOut(
        IScheduler scheduler,
        Scenario scenario,
        string output,
        IReadOnlyList<string> chunks,
        IProgress<JobProgress>? progress,
        ServiceLog log,
        CancellationToken stop)
    {
        string group = StoreKey.Hash(Path.GetFullPath(scenario.FolderIn(output)));
        async Task<HashSet<string>> Open() =>
            [.. (await scheduler.GetJobKeys(GroupMatcher<JobKey>.GroupEquals(group), stop)).Select(key => key.Name)];

        // Those of a run that was killed are still on offer.
        foreach (string chunk in chunks.Except(await Open()))
        {
            await scheduler.ScheduleJob(
                JobBuilder.Create<SharedChunk>()
                    .WithIdentity(chunk, group)
                    .RequestRecovery(true)
                    .UsingJobData(ChunkKey, chunk)
                    .UsingJobData(ScheduledRun.ScenarioKey, Path.GetFullPath(scenario.File))
                    .UsingJobData(ScheduledRun.OutputKey, Path.GetFullPath(output))
                    .Build(),
                TriggerBuilder.Create().StartNow().WithMisfireThreshold(TimeSpan.FromDays(30)).Build(),
                cancellationToken: stop);
        }

        DateTime lastNews = DateTime.UtcNow;
        for (int left = chunks.Count; left > 0;)
        {
            await Task.Delay(Poll, stop);
            int open = (await Open()).Intersect(chunks).Count();
            if (open < left)
            {
                progress?.Report(new JobProgress(chunks.Count - open, chunks.Count, "done by the cluster"));
            }
            else if (DateTime.UtcNow - lastNews > Patience)
            {
                log.Warn(Invariant($"still waiting for {open} chunks; is a 'vpp worker' running?"));
            }
            else
            {
                continue;
            }

            (left, lastNews) = (open, DateTime.UtcNow);
        }
    }

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        JobDataMap data = context.MergedJobDataMap;
        string chunk = data.GetString(ChunkKey)!;
        try
        {
            settings.Log.Info($"chunk {chunk} started");
            var scenario = Scenario.Read(data.GetString(ScheduledRun.ScenarioKey)!, settings.Jobs.Source);

            // A chunk that has been started is finished, even as its worker stops.
            var run = new ScenarioRun(
                scenario, data.GetString(ScheduledRun.OutputKey)!, settings.Jobs, CancellationToken.None);
            bool done = run.RunChunk(chunk);
            run.Warnings.Except(scenario.Warnings).ToList().ForEach(settings.Log.Warn);
            settings.Log.Info(
                done
                    ? $"chunk {chunk} done"
                    : $"chunk {chunk} skipped: this node's files or its version of vpp differ from those of the run");
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            // The run computes whatever the cluster leaves, and reports the failure as its own.
            settings.Log.Fail($"chunk {chunk}: {error.Message}");
        }

        return ValueTask.CompletedTask;
    }
}
