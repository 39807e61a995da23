using MathNet.Numerics.RootFinding;
using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Planing;

/// <summary>How a planing hull runs at one speed. The trim is in degrees, as Savitsky's formulas take it.</summary>
/// <param name="TrimDegrees">The keel's angle to the water.</param>
/// <param name="WettedRatio">λ, the mean wetted length over the beam.</param>
/// <param name="BottomSpeed">The mean speed of the water along the bottom.</param>
/// <param name="Reynolds">On that speed and the mean wetted length.</param>
/// <param name="FrictionCoefficient">Without the allowance.</param>
/// <param name="FrictionForce">Along the keel.</param>
internal sealed record RunningAttitude(
    double TrimDegrees,
    double WettedRatio,
    double BottomSpeed,
    double Reynolds,
    double FrictionCoefficient,
    double FrictionForce);

/// <summary>
/// Savitsky 1964, for prismatic hulls: Cv 0.6 to 13, trim 2° to 15°, λ up to 4. Trim tabs after Savitsky and Brown
/// 1976.
/// </summary>
internal sealed class Savitsky
{
    private const double SteepestDegrees = 45;
    private const double LongestRatio = 200;

    private readonly PlaningHull hull;
    private readonly double speed;
    private readonly double deadriseDegrees;
    private readonly double flatPlateLift;

    // The tabs' lift times its distance aft of G: a moment that presses the bow down.
    private readonly double tabMoment;

    public Savitsky(PlaningHull hull, double speed)
    {
        (this.hull, this.speed) = (hull, speed);
        deadriseDegrees = hull.Deadrise / Units.Degree;
        Pressure = 0.5 * hull.Water.Density * speed * speed;
        BeamFroude = speed / Math.Sqrt(PlaningHull.Gravity * hull.Beam);
        if (hull.Tabs is TrimTabs tabs)
        {
            TabLift = 0.046 * tabs.Chord * tabs.AngleDegrees * tabs.SpanRatio * hull.Beam * Pressure;
            tabMoment = TabLift * (hull.Lcg - (0.6 * hull.Beam) - (tabs.Chord * (1 - tabs.SpanRatio)));
        }

        LiftCoefficient = Load / (Pressure * hull.Beam * hull.Beam);
        flatPlateLift = Root(lift => WithDeadrise(lift) - LiftCoefficient, 0, (2 * LiftCoefficient) + 1) ?? double.NaN;
    }

    public double Pressure { get; }

    /// <summary>Cv.</summary>
    public double BeamFroude { get; }

    /// <summary>CLβ, of the hull's share of the weight.</summary>
    public double LiftCoefficient { get; }

    public double TabLift { get; }

    /// <summary>The weight that the hull itself carries.</summary>
    public double Load => hull.Weight - TabLift;

    /// <summary>The short form: lift, friction and thrust all pass through G. Null where there is no balance.</summary>
    public RunningAttitude? ShortForm() =>
        Root(ratio => CentreOfPressure(ratio) - hull.Lcg - (tabMoment / Load), 1e-4, LongestRatio) is double ratio
            ? At(ratio)
            : null;

    /// <summary>
    /// The long form, with the moments of friction and thrust about G. Of the wetted lengths that balance, it takes the
    /// one nearest the short form's.
    /// </summary>
    public RunningAttitude? LongForm()
    {
        double BowDownMoment(double ratio)
        {
            if (At(ratio) is not RunningAttitude running)
            {
                return double.NaN;
            }

            (double sin, double cos) = Math.SinCos(running.TrimDegrees * Units.Degree);
            double frictionArm = hull.Vcg - (hull.Beam / 4 * Math.Tan(hull.Deadrise)),
                liftArm = hull.Lcg - CentreOfPressure(ratio);
            double lift =
                (1 - (sin * Math.Sin((running.TrimDegrees * Units.Degree) + hull.ShaftAngle))) * liftArm / cos;
            return (
                    (Load * (lift - (hull.ShaftOffset * sin)))
                    + (running.FrictionForce * (frictionArm - hull.ShaftOffset))
                    + tabMoment) / hull.Weight;
        }

        double from = ShortForm()?.WettedRatio ?? (hull.Lcg / hull.Beam),
            step = BowDownMoment(from) > 0 ? 1.1 : 1 / 1.1;
        for (; from is > 1e-3 and < LongestRatio; from *= step)
        {
            if (Root(BowDownMoment, Math.Min(from, from * step), Math.Max(from, from * step)) is double ratio)
            {
                return At(ratio);
            }
        }

        return null;
    }

    private static double? Root(Func<double, double> function, double low, double high) =>
        function(low) * function(high) <= 0 && Brent.TryFindRoot(function, low, high, 1e-11, 200, out double root)
            ? root
            : null;

    private double Allowance =>
        hull.Allowance
        ?? FrictionLine.IttcAllowance(speed * hull.Lwl / hull.Water.Viscosity, hull.Roughness / hull.Lwl);

    private double WithDeadrise(double lift) => lift - (0.0065 * deadriseDegrees * Math.Pow(lift, 0.6));

    // From the transom.
    private double CentreOfPressure(double ratio) =>
        ratio * hull.Beam * (0.75 - (1 / ((5.21 * Math.Pow(BeamFroude / ratio, 2)) + 2.39)));

    private RunningAttitude? At(double ratio)
    {
        double dynamic = 0.012 * Math.Sqrt(ratio),
            buoyant = 0.0055 * Math.Pow(ratio, 2.5) / (BeamFroude * BeamFroude);
        double trim = Math.Pow(flatPlateLift / (dynamic + buoyant), 1 / 1.1);
        double bottomSpeed =
            speed * Math.Sqrt(1 - (WithDeadrise(dynamic * Math.Pow(trim, 1.1)) / (ratio * double.CosPi(trim / 180))));
        double reynolds = bottomSpeed * ratio * hull.Beam / hull.Water.Viscosity;
        if (!(Load > 0 && trim is > 0.01 and < SteepestDegrees && reynolds > 1e4))
        {
            return null;
        }

        double friction = FrictionLine.Coefficient(hull.Friction, reynolds),
            area = ratio * hull.Beam * hull.Beam / Math.Cos(hull.Deadrise);
        return new RunningAttitude(
            trim,
            ratio,
            bottomSpeed,
            reynolds,
            friction,
            0.5 * hull.Water.Density * bottomSpeed * bottomSpeed * area * (friction + Allowance));
    }
}
