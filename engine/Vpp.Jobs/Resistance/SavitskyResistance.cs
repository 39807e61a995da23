using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Hydro;
using Vpp.Engine.Planing;

namespace Vpp.Jobs;

/// <summary>A planing hull by one of the methods after Savitsky.</summary>
internal sealed class SavitskyResistance(PlaningBoat boat, PlaningMethod method, ResistanceSettings settings)
    : HullResistance(boat.Particulars, settings)
{
    public override string Method => MethodNames.Of(method);

    public override bool GivesTrim => true;

    public override double FroudeKnots => boat.Hull.FroudeSpeed / Units.Knot;

    public override IEnumerable<HullResistance> EachMethod =>
        Enum.GetValues<PlaningMethod>().Select(other => new SavitskyResistance(boat, other, Settings));

    /// <summary>Round speeds at beam Froude numbers from about 1.2 to 5.</summary>
    protected override double[] DefaultSpeeds
    {
        get
        {
            double unit = Math.Sqrt(PlaningHull.Gravity * boat.Hull.Beam) / Units.Knot;
            double step = unit switch
            {
                > 6 => 5,
                > 3 => 2,
                _ => 1,
            };
            return
            [
                .. Enumerable.Range(1, 40)
                    .Select(i => i * step)
                    .Where(knots => knots >= 1.1 * unit && knots <= 5.3 * unit),
            ];
        }
    }

    public PlaningCurve Curve(IReadOnlyList<double> knots) => new(boat, knots, method);

    public override ResistanceSample?[] At(IReadOnlyList<double> knots) => [.. Curve(knots).Points.Select(SampleOf)];

    public override IReadOnlyList<Diagnostic> WarningsAt(IReadOnlyList<double> knots) => Curve(knots).Remarks;

    public override ResistanceDetail InDetail(bool smooth)
    {
        if (Settings.Towing != new Towing() || Settings.Options.Sea is not null)
        {
            throw InputException.Of(
                DiagnosticCode.Conflict,
                $"{Method} is for an upright hull in flat water; heel, waves and `under_sail` need a Delft method");
        }

        PlaningCurve curve = Curve(Speeds);
        return new ResistanceDetail(curve.Remarks) { Planing = new PlaningResistance(boat.Hull, Speeds, curve) };
    }

    private static ResistanceSample? SampleOf(PlaningPoint? point) =>
        point is null
            ? null
            : new ResistanceSample(
                point.Total, point.PowerKilowatts, point.TrimDegrees, point.TotalCoefficient, point.FrictionCoefficient)
            {
                PorpoisingTrimDegrees = point.PorpoisingTrimDegrees,
            };
}
