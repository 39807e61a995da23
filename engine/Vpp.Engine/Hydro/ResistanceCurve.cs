using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Hydro;

/// <summary>The resistance at one speed. Forces are in newtons.</summary>
public sealed record ResistancePoint
{
    internal ResistancePoint(double speed, double froude, double wettedArea, double[] parts)
    {
        SpeedKnots = speed / Units.Knot;
        FroudeNumber = froude;
        WettedArea = wettedArea;
        Parts = parts;
    }

    /// <summary>The speed through the water.</summary>
    public double SpeedKnots { get; init; }

    /// <summary>The Froude number on the waterline length.</summary>
    public double FroudeNumber { get; init; }

    /// <summary>The canoe body's wetted area at this heel, in m².</summary>
    public double WettedArea { get; }

    /// <summary>The sum of all components.</summary>
    public double Total => Parts.Sum();

    /// <summary>The canoe body's friction.</summary>
    public double Friction => this[ResistancePart.Friction];

    /// <summary>The canoe body's upright residuary resistance.</summary>
    public double Residuary => this[ResistancePart.Residuary];

    /// <summary>Resistance times speed.</summary>
    public double PowerKilowatts => Total * SpeedKnots * Units.Knot / 1000;

    internal double[] Parts { get; }

    internal double this[ResistancePart part] => Parts[(int)part];
}

/// <summary>How a hull is towed.</summary>
/// <param name="HeelDegrees">Its heel.</param>
/// <param name="UnderSail">Whether it is as in a polar (with crew, on its sailing length, calibrated) rather than as drawn.</param>
/// <param name="WaveAngleDegrees">Where the waves come from; 0 is head seas.</param>
internal sealed record Towing(double HeelDegrees = 0, bool UnderSail = false, double WaveAngleDegrees = 0)
{
    public Hull HullOf(Boat boat) => UnderSail ? boat.UnderWay(boat.Ballast.CrewMass) : boat.Hull;
}

/// <summary>A displacement hull's resistance without side force, over a range of speeds.</summary>
public sealed class ResistanceCurve
{
    private ResistanceCurve(Boat boat, IReadOnlyList<double> speeds, ModelOptions options, Towing towing)
    {
        Boat = boat;
        Options = options;
        Towing = towing;
        var model = new HydroModel(boat, options, towing.UnderSail ? boat.Ballast.CrewMass : null);
        Hull = model.Hull;
        double heel = Math.Abs(towing.HeelDegrees) * Units.Degree;
        Points = [.. speeds.Select(knots => PointAt(model, knots * Units.Knot, heel, towing.WaveAngleDegrees * Units.Degree) with { SpeedKnots = knots })];
        double[] moving = [.. Points.Select(point => point.FroudeNumber).Where(froude => froude > 0).DefaultIfEmpty(0.3)];
        Warnings = [.. boat.Warnings, .. HydroWarnings.For(model, moving.Min(), moving.Max(), heel)];
    }

    /// <summary>One point for each speed asked for.</summary>
    public IReadOnlyList<ResistancePoint> Points { get; private set; }

    /// <summary>Each way in which the hull or a speed is outside the method's range.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Boat Boat { get; }

    internal Hull Hull { get; }

    internal ModelOptions Options { get; }

    internal Towing Towing { get; }

    /// <summary>The resistance of the hull as drawn, without crew, at each of these speeds.</summary>
    /// <exception cref="InputException">A speed, the heel or an option is impossible.</exception>
    public static ResistanceCurve Compute(Boat boat, IReadOnlyList<double> speedsKnots, ModelOptions? options = null, double heelDegrees = 0) =>
        Compute(boat, speedsKnots, options ?? new ModelOptions(), new Towing(heelDegrees));

    internal static ResistanceCurve Compute(Boat boat, IReadOnlyList<double> speedsKnots, ModelOptions options, Towing towing)
    {
        options.Check();
        Limits.BoatSpeed.Check(speedsKnots);
        Limits.TowingHeel.Check(towing.HeelDegrees);
        return new ResistanceCurve(boat, speedsKnots, options, towing);
    }

    internal static ResistanceCurve AtFroudeNumbers(Boat boat, IReadOnlyList<double> froude, ModelOptions options, Towing towing)
    {
        double unit = towing.HullOf(boat).FroudeSpeed / Units.Knot;
        ResistanceCurve curve = Compute(boat, [.. froude.Select(number => number * unit)], options, towing);
        curve.Points = [.. curve.Points.Select((point, i) => point with { FroudeNumber = froude[i] })];
        return curve;
    }

    private static ResistancePoint PointAt(HydroModel model, double speed, double heel, double waveAngle)
    {
        double[] parts = new double[Enum.GetValues<ResistancePart>().Length];
        if (speed > 0)
        {
            model.Resistance<Real>(model.FlowAt(new Real(Math.Log(speed))), heel, waveAngle, parts);
        }

        return new ResistancePoint(speed, speed / model.Hull.FroudeSpeed, model.WettedArea(heel), parts);
    }
}
