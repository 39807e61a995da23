namespace Vpp.Jobs;

/// <summary>Chooses what a picture or a table has room for.</summary>
public static class Sampling
{
    /// <summary>At most so many of the items, evenly spread and with both ends.</summary>
    public static T[] Thin<T>(IReadOnlyList<T> items, int most)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentOutOfRangeException.ThrowIfLessThan(most, 2);
        return items.Count <= most
            ? [.. items]
            : [.. Enumerable.Range(0, most).Select(i => items[(int)Math.Round(i * (items.Count - 1.0) / (most - 1))])];
    }
}
