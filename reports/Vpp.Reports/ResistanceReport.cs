using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A displacement hull's resistance by component, and by each method.</summary>
internal static class ResistanceReport
{
    public static Report Of(ResistanceCurve curve)
    {
        double[] speeds = [.. curve.Points.Select(point => point.SpeedKnots)], fine = ResistanceFigure.FineSpeeds(speeds);
        return new Report(curve.Boat.Name, "resistance")
        {
            Warnings = curve.Warnings,
            Json = () => JsonLine.Of(curve.Boat.Name, curve.Warnings, json => ResistanceData.Write(json, curve)),
            Tables = () => [Components(curve), Methods(ByEachMethod(curve, speeds))],
            Attachments =
            [
                Attachment.Png("resistance", () => ResistanceFigure.Draw(ResistanceCurve.Compute(curve.Boat, fine, curve.Options, curve.Towing))),
                Attachment.Png("methods", () => MethodsFigure.Draw(ByEachMethod(curve, fine))),
                Attachment.Text("resistance.csv", () => ResistanceData.Points.ToCsv(curve.Points)),
            ],
        };
    }

    public static string NameOf(ResistancePart part) => part switch
    {
        ResistancePart.Friction => "Hull friction",
        ResistancePart.Residuary => "Hull residuary",
        ResistancePart.KeelViscous => "Keel viscous",
        ResistancePart.BulbViscous => "Bulb viscous",
        ResistancePart.RudderViscous => "Rudder viscous",
        ResistancePart.KeelResiduary => "Keel residuary",
        ResistancePart.HullHeel => "Hull heel",
        ResistancePart.KeelHeel => "Keel heel",
        _ => part.ToString(),
    };

    public static ResistancePart[] PartsPresent(ResistanceCurve curve) =>
        [.. Enum.GetValues<ResistancePart>().Where(part => part <= ResistancePart.Residuary || curve.Points.Any(point => point[part] != 0))];

    private static ResistanceCurve[] ByEachMethod(ResistanceCurve curve, double[] speeds) =>
        [.. Enum.GetValues<ResistanceMethod>().Select(method => ResistanceCurve.Compute(curve.Boat, speeds, curve.Options with { Method = method }, curve.Towing))];

    private static Table Components(ResistanceCurve curve)
    {
        ResistancePart[] parts = PartsPresent(curve);
        int decimals = Math.Max(1, DecimalsFor(curve.Points.Max(point => point.Total)));
        return new Table(
            $"{curve.Boat.Name}: resistance in newtons by {MethodNames.Of(curve.Options.Method)}",
            ["Speed\nkn", "Fn", .. parts.Select(part => NameOf(part).Replace(' ', '\n')), "Total", "Power\nkW"])
        {
            Note = $"Hull wetted area {Short(curve.Points[0].WettedArea, 5)} m2; {ResistanceFigure.Caption(curve)}\n{PolarReport.EstimatesNote(curve.Boat)}",
        }.AddRows(curve.Points, point =>
            [Fixed(point.SpeedKnots, 2), Fixed(point.FroudeNumber, 3), .. parts.Select(part => Fixed(point[part], decimals)), Fixed(point.Total, decimals), Fixed(point.PowerKilowatts, decimals + 2)]);
    }

    private static Table Methods(ResistanceCurve[] curves)
    {
        int decimals = Math.Max(1, DecimalsFor(curves[0].Points.Max(point => point.Total)));
        return new Table("Total by each method, in newtons", ["Speed\nkn", "Fn", .. curves.Select(curve => MethodNames.Of(curve.Options.Method)), "Spread\n%"])
            .AddRows(Enumerable.Range(0, curves[0].Points.Count), i =>
            {
                double[] totals = [.. curves.Select(curve => curve.Points[i].Total)];
                ResistancePoint point = curves[0].Points[i];
                return [Fixed(point.SpeedKnots, 2), Fixed(point.FroudeNumber, 3), .. totals.Select(total => Fixed(total, decimals)), Fixed(100 * (totals.Max() - totals.Min()) / totals.Average(), 1)];
            });
    }
}
