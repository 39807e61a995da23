namespace Vpp.Web.Tests;

/// <summary>A canoe body 10 m on the water, 3 m wide and 0.5 m deep, with topsides to 1 m.</summary>
internal static class Hulls
{
    /// <summary>As a table of offsets. Its keel is at z = 0.</summary>
    public static string Offsets =>
        "x,y,z\n"
        + string.Concat(
            from station in Enumerable.Range(0, 21)
            from level in Enumerable.Range(0, 13)
            select Row(station / 20.0, level / 8.0));

    private static string Row(double along, double z)
    {
        double half = 1.5 * Math.Pow(Math.Max(1e-3, 4 * along * (1 - along)), 0.75) * Math.Sqrt(Math.Min(1, z / 0.5));
        return Invariant($"{10 * along},{half:0.####},{z}\n");
    }
}
