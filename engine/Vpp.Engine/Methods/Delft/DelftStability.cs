using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// The metacentre from the main particulars. The short formula is that of Gerritsma, Keuning and Versluis 1993.
/// </summary>
internal static class DelftStability
{
    /// <summary>Morrish's formula.</summary>
    public static double BuoyancyAboveKeel(Hull hull) =>
        hull.CanoeDraft * Math.Max(0.5, (5.0 / 6) - (hull.Cb / (3 * hull.Cw)));

    /// <summary>Exact for a waterline whose half-breadth is a power of the distance from its widest point.</summary>
    public static double MetacentricRadius(Hull hull) =>
        hull.Lwl * Math.Pow(hull.Bwl * hull.Cw, 3) / (2 * (1 + hull.Cw) * (1 + (2 * hull.Cw)) * hull.Volume);

    /// <summary>
    /// Preferred to <see cref="ShortMetacentreAboveKeel"/>, which reads 12 % high on the modern Delft hulls.
    /// </summary>
    public static double MetacentreAboveKeel(Hull hull) => BuoyancyAboveKeel(hull) + MetacentricRadius(hull);

    public static double ShortMetacentreAboveKeel(Hull hull) =>
        hull.CanoeDraft * (0.664 + (0.111 * hull.BeamToDraft * hull.BeamToDraft));

    public static double GmFromRm1(double rm1, double mass) => rm1 / (mass * Units.Degree);
}
