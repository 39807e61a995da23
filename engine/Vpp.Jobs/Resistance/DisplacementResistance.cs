using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;

namespace Vpp.Jobs;

/// <summary>A displacement hull or several, by one method.</summary>
internal sealed class DisplacementResistance(Boat boat, ResistanceMethod method, ResistanceSettings settings)
    : HullResistance(boat.Particulars, settings)
{
    private static readonly double[] UsualFroudeNumbers = [.. Enumerable.Range(3, 10).Select(i => i / 20.0)];

    private static readonly double[] SlenderFroudeNumbers = [.. Enumerable.Range(4, 17).Select(i => i / 20.0)];

    public override string Method => MethodNames.Of(method);

    public override double FroudeKnots => Settings.Towing.HullOf(boat).FroudeSpeed / Units.Knot;

    public override IEnumerable<HullResistance> EachMethod =>
        Options.Family.Select(other => new DisplacementResistance(boat, other, Settings));

    protected override double[] DefaultFroudeNumbers => Options.IsSlender ? SlenderFroudeNumbers : UsualFroudeNumbers;

    private ModelOptions Options => Settings.Options with { Method = method };

    public override ResistanceSample?[] At(IReadOnlyList<double> knots) => [.. Curve(knots).Points.Select(SampleOf)];

    public override IReadOnlyList<Diagnostic> WarningsAt(IReadOnlyList<double> knots) => Curve(knots).Remarks;

    public override ResistanceDetail InDetail(bool smooth)
    {
        ResistanceCurve curve = Settings is { SpeedsKnots: null, FroudeNumbers: { } froude }
            ? ResistanceCurve.AtFroudeNumbers(boat, froude, Options, Settings.Towing)
            : Curve(Speeds);
        return new ResistanceDetail(curve.Remarks)
        {
            Components = curve,
            SmoothComponents = smooth ? Curve(SmoothSpeeds) : null,
        };
    }

    private ResistanceCurve Curve(IReadOnlyList<double> knots) =>
        ResistanceCurve.Compute(boat, knots, Options, Settings.Towing);

    private ResistanceSample SampleOf(ResistancePoint point)
    {
        double pressure = 0.5 * boat.Water.Density * Math.Pow(point.SpeedKnots * Units.Knot, 2);
        double unit = Math.Max(double.Epsilon, pressure * point.WettedArea);
        return new ResistanceSample(point.Total, point.PowerKilowatts, null, point.Total / unit, point.Friction / unit);
    }
}
