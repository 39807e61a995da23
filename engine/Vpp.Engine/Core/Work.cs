using System.Runtime.ExceptionServices;

namespace Vpp.Engine;

/// <summary>Spreads independent items over the cores, and stops between items when it is cancelled.</summary>
/// <param name="Threads">The most threads to use; null for one on each core.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record Work(int? Threads, CancellationToken Cancellation = default)
{
    private const int MostReports = 100;

    public static Work Serial { get; } = new(1);

    /// <summary>
    /// Told how many items of how many are done, in rising order and at most a hundred times for one list.
    /// </summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>For the work inside one item: on the item's own thread, and unreported.</summary>
    public Work Inner => new(1, Cancellation);

    /// <summary>
    /// Runs each item once. An item's exception stops the work and comes out as itself. With one thread nothing is
    /// scheduled.
    /// </summary>
    public void For(int count, Action<int> item)
    {
        int workers = Math.Min(count, Math.Min(Threads ?? int.MaxValue, Environment.ProcessorCount)),
            taken = -1;
        Action<int> run = Progress is null ? item : Reporting(item, count, Progress);

        // Items differ much in cost, so each worker takes the next one as it comes free.
        void Worker()
        {
            try
            {
                for (int i = Interlocked.Increment(ref taken); i < count; i = Interlocked.Increment(ref taken))
                {
                    Cancellation.ThrowIfCancellationRequested();
                    run(i);
                }
            }
            finally
            {
                // After an exception, this leaves no items for the other workers to take.
                Volatile.Write(ref taken, count);
            }
        }

        if (workers <= 1)
        {
            Worker();
            return;
        }

        try
        {
            Parallel.For(0, workers, _ => Worker());
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>The results in the order of the items.</summary>
    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> map)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = map(items[i]));
        return results;
    }

    private static Action<int> Reporting(Action<int> item, int count, Action<int, int> progress)
    {
        var turn = new Lock();
        int done = 0,
            stride = (count + MostReports - 1) / MostReports;
        return i =>
        {
            item(i);
            lock (turn)
            {
                if (++done % stride == 0 || done == count)
                {
                    progress(done, count);
                }
            }
        };
    }
}
