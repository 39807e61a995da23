using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>Takes out of a scenario's folder what no kept run needs.</summary>
internal static class Pruning
{
    public static PruneResult Prune(RunFolder folder, ResultStore store, int? keepRuns)
    {
        KeptRun? latest = folder.History.FirstOrDefault();

        // However old, the run with a job's last good result stays: the next one is compared with it, even after a
        // pause.
        IEnumerable<int> baselines = folder
            .History.SelectMany(run => run.Record.Jobs)
            .Select(job => job.Id)
            .Distinct()
            .SelectMany(id => Baseline.RunsOf(id, folder));
        int[] old =
        [
            .. folder.Numbers.Skip(keepRuns ?? int.MaxValue)
                .Except(baselines)
                .Where(number => number != latest?.Number),
        ];
        Array.ForEach(old, folder.Delete);

        // A kept run has its own copy of its files and figures. It needs its entries only to be run again without
        // computing, and no build is served another's.
        HashSet<string> needed =
        [
            .. folder.History.Where(run => run.Number == latest?.Number || run.Record.Build == StoreKey.Build)
                .SelectMany(run => run.Record.Jobs)
                .Select(job => job.Key)
                .OfType<string>(),
        ];
        long[] sizes = store.KeepOnly(needed);
        return new PruneResult(old.Length, sizes.Length, sizes.Sum());
    }
}
