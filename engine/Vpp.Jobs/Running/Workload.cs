namespace Vpp.Jobs;

/// <summary>
/// How much work some requests ask for, so that a service can refuse too much before it starts. Where a count cannot
/// be known beforehand, it is an allowance.
/// </summary>
public sealed class Workload
{
    // The counts come as doubles because a product of list lengths can overflow. The conversion then saturates.
    internal Workload(double points, double boats = 1, double variants = 0, double searches = 0) =>
        (Points, Boats, Variants, Searches) = ((long)points, (long)boats, (long)variants, (long)searches);

    /// <summary>
    /// Wind speeds times wind angles, or boat speeds, or heel angles, over all boats and variants. The further points
    /// that targets, pictures, router files and checks by other methods need are not counted.
    /// </summary>
    public long Points { get; }

    /// <summary>The boats, hulls or polars that are worked on.</summary>
    public long Boats { get; }

    /// <summary>The variants of a sweep; 0 for other jobs.</summary>
    public long Variants { get; }

    /// <summary>The searches for a best fit or a best design, each of which tries up to some hundred boats.</summary>
    public long Searches { get; }

    internal static Workload Sum(Workload[] all)
    {
        double Total(Func<Workload, long> count) => all.Sum(one => (double)count(one));
        return new(
            Total(one => one.Points), Total(one => one.Boats), Total(one => one.Variants), Total(one => one.Searches));
    }
}
