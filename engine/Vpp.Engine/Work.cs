using System.Runtime.ExceptionServices;

namespace Vpp.Engine;

/// <summary>Spreads independent items over the cores.</summary>
internal static class Work
{
    /// <summary>Runs each item once. An item's exception comes out as itself, and with one thread nothing is scheduled.</summary>
    public static void For(int count, int? threads, Action<int> item)
    {
        int workers = Math.Min(count, Math.Min(threads ?? int.MaxValue, Environment.ProcessorCount));
        if (workers <= 1)
        {
            for (int i = 0; i < count; i++)
            {
                item(i);
            }

            return;
        }

        // Items differ much in cost, so each worker takes the next one as it comes free.
        int taken = -1;
        try
        {
            Parallel.For(0, workers, _ =>
            {
                for (int i = Interlocked.Increment(ref taken); i < count; i = Interlocked.Increment(ref taken))
                {
                    item(i);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>The results in the order of the items.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, int? threads, Func<TItem, TResult> map)
    {
        var results = new TResult[items.Count];
        For(items.Count, threads, i => results[i] = map(items[i]));
        return results;
    }
}
