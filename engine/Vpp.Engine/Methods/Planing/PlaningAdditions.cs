using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Planing;

/// <summary>What later authors added to Savitsky's method.</summary>
internal static class PlaningAdditions
{
    private static readonly double[] Loadings = [0.13, 0.16, 0.20, 0.25, 0.30];

    // The trim in degrees above which porpoising is likely, at 0°, 10° and 20° of deadrise.
    private static readonly Curve[] PorpoisingChart =
    [
        Curve.Monotone(Loadings, [1.08, 2.08, 3.82, 6.45, 9.31], null, null),
        Curve.Monotone(Loadings, [2.69, 3.50, 4.97, 7.24, 9.76], null, null),
        Curve.Monotone(Loadings, [3.40, 4.28, 5.78, 8.04, 10.54], null, null),
    ];

    /// <summary>
    /// The factor on resistance at the hump. Blount and Fox 1976: volume Froude number above 1, LCG/Lwl up to 0.46.
    /// </summary>
    public static double HumpFactor(double lcgOverBeam, double volumeFroude) =>
        0.98
        + (2 * Math.Pow(lcgOverBeam, 1.45) * Math.Exp(-2 * (volumeFroude - 0.85)))
        - (3 * lcgOverBeam * Math.Exp(-3 * (volumeFroude - 0.85)));

    /// <summary>
    /// The friction of the whisker spray ahead of the stagnation line, over the dynamic pressure. After Savitsky,
    /// DeLorme and Datla 2007, recalled and not checked against the paper. A flat bottom throws none.
    /// </summary>
    public static double SprayDragArea(PlaningHull hull, double speed, double trim)
    {
        double stagnation = Math.Atan2(Math.PI * Math.Tan(trim), 2 * Math.Tan(hull.Deadrise)),
            spread = 2 * stagnation / Math.Cos(hull.Deadrise);
        double length = hull.Beam / (4 * Math.Sin(2 * stagnation) * Math.Cos(hull.Deadrise)),
            reynolds = speed * length / hull.Water.Viscosity;
        double friction =
            reynolds < 1.5e6 ? 1.328 / Math.Sqrt(reynolds) : (0.074 * Math.Pow(reynolds, -0.2)) - (4800 / reynolds);
        return spread < Math.PI / 2 ? Math.Cos(spread) * length * hull.Beam * friction : 0;
    }

    /// <summary>
    /// Savitsky's porpoising chart as OpenPlaning fitted it, for √(CLβ/2) from 0.13 to 0.30 and continued along its
    /// tangents outside. More than 20° of deadrise counts as 20°, which errs on the safe side.
    /// </summary>
    public static double PorpoisingTrimDegrees(double liftCoefficient, double deadriseDegrees)
    {
        double loading = Math.Sqrt(liftCoefficient / 2),
            place = Math.Min(deadriseDegrees, 20) / 10;
        int row = Math.Min((int)place, 1);
        return Math.Max(
            0, double.Lerp(PorpoisingChart[row].At(loading), PorpoisingChart[row + 1].At(loading), place - row));
    }
}
