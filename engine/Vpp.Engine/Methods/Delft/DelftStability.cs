using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Form stability from the main particulars. Gerritsma, Keuning and Versluis 1993, to about 30° of heel.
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

    /// <summary>The coefficients of the residual stability, MN·sin φ = L·(D2·φ·Fn + D3·φ²).</summary>
    public static (double D2, double D3) Residual(double beamToDraft) =>
        (-0.0406 + (0.0109 * beamToDraft) - (0.00105 * beamToDraft * beamToDraft), 0.0636 - (0.0196 * beamToDraft));

    public static double GmFromRm1(double rm1, double mass) => rm1 / (mass * Units.Degree);
}
