using System.Data.Common;
using Quartz;
using Vpp.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Scheduling;

/// <summary>Offers the chunks of one run to the cluster, and waits for them.</summary>
internal sealed class ChunkOffer(IScheduler scheduler, Scenario scenario, string output, ServiceLog log)
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestOutage = TimeSpan.FromMinutes(10);

    private readonly string group = StoreKey.Hash(Path.GetFullPath(scenario.FolderIn(output)));

    /// <summary>Computes a chunk in this process, where it is to take those that no node has.</summary>
    public Func<string, bool>? ComputeHere { get; init; }

    /// <summary>Returns when each chunk has been done or given up.</summary>
    public async Task ShareOut(IReadOnlyList<string> chunks, IProgress<JobProgress>? progress, CancellationToken stop)
    {
        await Riding(() => Offer(chunks, stop), stop);
        DateTime lastNews = DateTime.UtcNow;
        for (int left = chunks.Count; left > 0;)
        {
            await Task.Delay(Poll, stop);
            string[] open = [.. chunks.Intersect(await Riding(() => Open(stop), stop))];
            if (open.Length < left)
            {
                progress?.Report(new JobProgress(chunks.Count - open.Length, chunks.Count, "done by the cluster"));
                (left, lastNews) = (open.Length, DateTime.UtcNow);
            }
            else if (ComputeHere is not null)
            {
                // Nodes take them from the front. One that is done twice does no harm.
                await Riding(() => scheduler.DeleteJob(new JobKey(open[^1], group), stop).AsTask(), stop);
                ComputeHere(open[^1]);
            }
            else if (DateTime.UtcNow - lastNews > Patience)
            {
                log.Warn(Invariant($"still waiting for {open.Length} chunks; is a 'vpp worker' running?"));
                lastNews = DateTime.UtcNow;
            }
        }
    }

    private async Task<HashSet<string>> Open(CancellationToken stop) =>
        [.. (await scheduler.GetJobKeys(GroupMatcher<JobKey>.GroupEquals(group), stop)).Select(key => key.Name)];

    // Those of a run that was killed are still on offer.
    private async Task<bool> Offer(IReadOnlyList<string> chunks, CancellationToken stop)
    {
        foreach (string chunk in chunks.Except(await Open(stop)))
        {
            await scheduler.ScheduleJob(
                JobBuilder.Create<SharedChunk>()
                    .WithIdentity(chunk, group)
                    .RequestRecovery(true)
                    .UsingJobData(SharedChunk.ChunkKey, chunk)
                    .UsingJobData(ScheduledRun.ScenarioKey, Path.GetFullPath(scenario.File))
                    .UsingJobData(ScheduledRun.OutputKey, Path.GetFullPath(output))
                    .Build(),
                TriggerBuilder.Create().StartNow().WithMisfireThreshold(TimeSpan.FromDays(30)).Build(),
                cancellationToken: stop);
        }

        return true;
    }

    // Rides out a restart of the database. A refusal by a server that is up, such as one of rights, will not pass.
    private async Task<T> Riding<T>(Func<Task<T>> step, CancellationToken stop)
    {
        for (DateTime? since = null; ; since ??= DateTime.UtcNow)
        {
            try
            {
                return await step();
            }
            catch (SchedulerException error)
                when (!(DateTime.UtcNow - since > LongestOutage)
                    && error.GetBaseException() is not DbException { SqlState: ['4', '2', ..] or ['2', '8', ..] })
            {
                if (since is null)
                {
                    log.Warn(
                        Invariant($"the database is away ({log.CauseOf(error)}); ")
                            + Invariant($"waiting up to {LongestOutage.TotalMinutes} minutes for it"));
                }

                await Task.Delay(3 * Poll, stop);
            }
        }
    }
}
