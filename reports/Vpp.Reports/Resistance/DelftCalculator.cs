using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Resistance;

/// <summary>A displacement hull by one of the Delft methods.</summary>
internal sealed class DelftCalculator(Boat boat, ResistanceMethod method, ResistanceRequest request) : ResistanceCalculator(boat.Spec, request)
{
    private static readonly double[] UsualFroudeNumbers = [.. Enumerable.Range(3, 10).Select(i => i / 20.0)];

    public override string Method => MethodNames.Of(method);

    public override string Caption =>
        $"{(Request.Towing.HeelDegrees == 0 ? "upright" : $"heeled {Short(Request.Towing.HeelDegrees)}°")}, no side force, "
        + $"{(Request.Towing.UnderSail ? "as under sail" : "as drawn")}, {Captions.Sea(Request.Options)}";

    public override double FroudeKnots => Request.Towing.HullOf(boat).FroudeSpeed / Units.Knot;

    public override IEnumerable<ResistanceCalculator> EachMethod =>
        Enum.GetValues<ResistanceMethod>().Select(other => new DelftCalculator(boat, other, Request));

    protected override double[] DefaultSpeeds => Array.ConvertAll(UsualFroudeNumbers, froude => froude * FroudeKnots);

    private ModelOptions Options => Request.Options with { Method = method };

    public static string NameOf(ResistancePart part) => part switch
    {
        ResistancePart.Friction => "Hull friction",
        ResistancePart.Residuary => "Hull residuary",
        _ => string.Concat(part.ToString()[..1], MethodNames.Of(part, ' ')[1..]),
    };

    public static ResistancePart[] PartsPresent(ResistanceCurve curve) =>
        [.. Enum.GetValues<ResistancePart>().Where(part => part <= ResistancePart.Residuary || curve.Points.Any(point => point[part] != 0))];

    public override ResistanceSample?[] At(double[] knots) => [.. Curve(knots).Points.Select(point =>
    {
        double unit = Math.Max(double.Epsilon, 0.5 * boat.Water.Density * Math.Pow(point.SpeedKnots * Units.Knot, 2) * point.WettedArea);
        return new ResistanceSample(point.Total, point.PowerKilowatts, null, point.Total / unit, point.Friction / unit);
    })];

    public override IReadOnlyList<string> WarningsAt(double knots) => Curve([knots]).Warnings;

    public override ResistanceDetail Detail()
    {
        ResistanceCurve curve = Request is { SpeedsKnots: null, FroudeNumbers: double[] froude }
            ? ResistanceCurve.AtFroudeNumbers(boat, froude, Options, Request.Towing)
            : Curve(Speeds);
        return new ResistanceDetail(curve.Warnings, json => ResistanceData.Write(json, curve), () => [Components(curve)],
        [
            Attachment.Png("resistance", () => ComponentsFigure.Draw(Curve(FineSpeeds), $"{Method}; {Caption}")),
            Attachment.Text("resistance.csv", () => ResistanceData.Points.ToCsv(curve.Points)),
        ]);
    }

    private ResistanceCurve Curve(double[] knots) => ResistanceCurve.Compute(boat, knots, Options, Request.Towing);

    private Table Components(ResistanceCurve curve)
    {
        ResistancePart[] parts = PartsPresent(curve);
        int decimals = Math.Max(1, DecimalsFor(curve.Points.Max(point => point.Total)));
        return new Table(
            $"{boat.Name}: resistance in newtons by {Method}",
            ["Speed\nkn", "Fn", .. parts.Select(part => NameOf(part).Replace(' ', '\n')), "Total", $"Power\n{Request.Power.Name}"])
        {
            Note = $"Hull wetted area {Short(curve.Points[0].WettedArea, 5)} m2; {Caption}\n{PolarReport.EstimatesNote(boat)}",
        }.AddRows(curve.Points, point =>
        [
            Fixed(point.SpeedKnots, 2), Fixed(point.FroudeNumber, 3), .. parts.Select(part => Fixed(point[part], decimals)),
            Fixed(point.Total, decimals), Fixed(Request.Power.From(point.PowerKilowatts), decimals + 2),
        ]);
    }
}
