using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>Spreads work over the processor's cores, in the same way as the jobs do.</summary>
public static class Cores
{
    /// <summary>
    /// Maps each item, and returns the results in the order of the items. If an item throws an exception, the work
    /// stops and that exception is thrown as it is.
    /// </summary>
    /// <param name="items">The items, which must not depend on each other.</param>
    /// <param name="threads">The most threads to use; null for one on each core.</param>
    /// <param name="map">Makes the result of one item.</param>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, int? threads, Func<TItem, TResult> map)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(map);
        return new Work(threads).Map(items, map);
    }
}
