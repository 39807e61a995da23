using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Forces;

namespace Vpp.Engine.Hydro;

/// <summary>The resistance at one speed. Forces are in newtons.</summary>
public sealed class ResistancePoint
{
    private readonly ForceBreakdown parts;

    internal ResistancePoint(double speedKnots, double froude, double wettedArea, ForceBreakdown parts)
    {
        SpeedKnots = speedKnots;
        FroudeNumber = froude;
        WettedArea = wettedArea;
        this.parts = parts;
    }

    /// <summary>The speed through the water.</summary>
    public double SpeedKnots { get; }

    /// <summary>The Froude number on the waterline length.</summary>
    public double FroudeNumber { get; }

    /// <summary>The wetted area of her canoe bodies at this heel, in m².</summary>
    public double WettedArea { get; }

    /// <summary>The sum of all components.</summary>
    public double Total => parts.TotalResistance;

    /// <summary>The canoe body's friction.</summary>
    public double Friction => this[ResistancePart.Friction];

    /// <summary>The canoe body's upright residuary resistance.</summary>
    public double Residuary => this[ResistancePart.Residuary];

    /// <summary>Resistance times speed.</summary>
    public double PowerKilowatts => Total * SpeedKnots * Units.Knot / 1000;

    /// <summary>One component.</summary>
    public double this[ResistancePart part] => parts[part];
}

/// <summary>How a hull is towed. Any waves are head seas.</summary>
/// <param name="HeelDegrees">Its heel.</param>
/// <param name="UnderSail">
/// Whether it is as in a polar (with crew, on its sailing length, calibrated) rather than as drawn.
/// </param>
internal sealed record Towing(double HeelDegrees = 0, bool UnderSail = false)
{
    public Hull HullOf(Boat boat) => UnderSail ? boat.UnderWay(boat.SailingLoad) : boat.Towed;
}

/// <summary>A displacement hull's resistance without side force, over a range of speeds.</summary>
public sealed class ResistanceCurve
{
    private ResistanceCurve(
        Boat boat, IEnumerable<(double Knots, double Froude)> speeds, ModelOptions options, Towing towing)
    {
        Limits.TowingHeel.Check(towing.HeelDegrees);

        // Where there are several hulls, heel moves the load between them as the righting arm grows.
        RightingArm? arm = boat.HullsInPlan.Count > 1 && towing.HeelDegrees != 0 ? RightingArm.Of(boat) : null;
        var model = new HydroModel(boat, options, towing.UnderSail ? boat.SailingLoad : null, arm);

        double heel = Math.Abs(towing.HeelDegrees) * Units.Degree;
        Points = [.. speeds.Select(speed => PointAt(model, speed.Knots, speed.Froude, heel))];
        double[] moving =
        [
            .. Points.Select(point => point.FroudeNumber).Where(froude => froude > 0).DefaultIfEmpty(0.3),
        ];
        Remarks = [.. boat.Remarks, .. HydroWarnings.For(model, moving.Min(), moving.Max(), heel)];
        if (heel > arm?.LargestHeel)
        {
            Remarks =
            [
                .. Remarks,
                new(
                    DiagnosticCode.OutOfRange,
                    Invariant($"she is on one hull at about {arm.LargestHeel / Units.Degree:F0} deg, ")
                        + "and the resistance is that at this heel; give a smaller `heel`"),
            ];
        }
    }

    /// <summary>One point for each speed asked for.</summary>
    public IReadOnlyList<ResistancePoint> Points { get; }

    /// <summary>Each way in which the hull or a speed is outside the method's range.</summary>
    public IReadOnlyList<string> Warnings => field ??= Diagnostic.Texts(Diagnostics);

    /// <summary>The warnings as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= Diagnostic.WarningsOf(Remarks);

    /// <summary>Details that move the result little.</summary>
    public IReadOnlyList<Diagnostic> Notes => [.. Remarks.Where(one => one.IsNote)];

    /// <summary>Warnings and notes.</summary>
    internal IReadOnlyList<Diagnostic> Remarks { get; }

    /// <summary>The resistance of the hull as drawn, without crew, at each of these speeds.</summary>
    /// <exception cref="InputException">A speed, the heel or an option is impossible.</exception>
    public static ResistanceCurve Compute(
        Boat boat,
        IReadOnlyList<double> speedsKnots,
        ModelOptions? options = null,
        double heelDegrees = 0) => Compute(boat, speedsKnots, options ?? new ModelOptions(), new Towing(heelDegrees));

    internal static ResistanceCurve Compute(
        Boat boat, IReadOnlyList<double> speedsKnots, ModelOptions options, Towing towing) =>
        new(
            boat,
            speedsKnots.Select(knots => (knots, knots * Units.Knot / towing.HullOf(boat).FroudeSpeed)),
            options,
            towing);

    internal static ResistanceCurve AtFroudeNumbers(
        Boat boat, IReadOnlyList<double> numbers, ModelOptions options, Towing towing) =>
        new(
            boat,
            numbers.Select(froude => (froude * towing.HullOf(boat).FroudeSpeed / Units.Knot, froude)),
            options,
            towing);

    private static ResistancePoint PointAt(HydroModel model, double knots, double froude, double heel)
    {
        Limits.BoatSpeed.Check(knots);
        var parts = new ForceBreakdown();
        if (knots > 0)
        {
            model.Resistance(knots * Units.Knot, heel, waveAngle: 0, parts);
        }

        return new ResistancePoint(knots, froude, model.CanoeBody.WettedArea(heel), parts);
    }
}
