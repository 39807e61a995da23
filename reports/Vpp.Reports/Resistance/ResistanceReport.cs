using Vpp.Engine;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Resistance;

/// <summary>
/// A boat's resistance in detail, beside the other methods, the user's measurements and the engine's top speed.
/// </summary>
internal static class ResistanceReport
{
    private static readonly Columns<MeasuredPoint> Measured = new()
    {
        { "speed_kn", point => point.SpeedKnots },
        { "measured_n", point => point.Resistance },
        { "predicted_n", point => point.Predicted?.Total },
        { "deviation_pct", point => point.DeviationPercent },
        { "measured_trim_deg", point => point.TrimDegrees },
        { "predicted_trim_deg", point => point.Predicted?.TrimDegrees },
    };

    public static Report Of(ResistanceResult boat) =>
        new(boat, "resistance")
        {
            Json = () => JsonLine.Of(boat, json => Write(json, boat)),
            MakeTables = () => Tables(boat),
            Pictures =
            [
                new Picture(
                    "resistance",
                    () =>
                        boat.SmoothComponents is { } smooth
                            ? ComponentsFigure.Draw(boat, smooth)
                            : OverlayFigure.OfMethod(boat)),
                new Picture("methods", () => OverlayFigure.OfMethods(boat)),
            ],
            DataFiles = [.. DataFiles(boat)],
            OtherFiles = ["measured.csv"],
        };

    public static string NameOf(ResistancePart part) =>
        part switch
        {
            ResistancePart.Friction => "Hull friction",
            ResistancePart.Residuary => "Hull residuary",
            ResistancePart.FoilLift => "Foil drag from lift",
            _ => part.ToString()[..1] + MethodNames.Of(part)[1..].Replace('-', ' '),
        };

    public static ResistancePart[] PartsPresent(ResistanceCurve curve) =>
        [
            .. Enum.GetValues<ResistancePart>()
                .Where(part => part <= ResistancePart.Residuary || curve.Points.Any(point => point[part] != 0)),
        ];

    private static void Write(JsonLine json, ResistanceResult boat)
    {
        json.Add("method", boat.Method);
        if (boat.Components is ResistanceCurve curve)
        {
            json.Add("heel_deg", boat.Request.HeelDegrees)
                .AddObjects("points", curve.Points, ResistanceData.Points.WriteJson);
        }

        if (boat.Planing is PlaningResistance planing)
        {
            json.AddObjects("points", planing.Rows, PlaningData.Points(planing).WriteJson)
                .AddObjects("ranges", planing.Checks.Select(check => check.Worst), ResistanceData.WriteRange);
        }

        json.Add("estimated", boat.Particulars.Estimated).Add("top_speed_kn", boat.TopSpeedKnots);
        if (boat.Measured.Count > 0)
        {
            json.Add("mean_deviation_pct", boat.MeanDeviationPercent)
                .AddObjects("measured", boat.Measured, Measured.WriteJson);
        }
    }

    private static IEnumerable<ReportFile> DataFiles(ResistanceResult boat)
    {
        yield return ReportFile.Text(
            "resistance.csv",
            () =>
                boat.Planing is PlaningResistance planing
                    ? PlaningData.Points(planing).ToCsv(planing.Rows)
                    : ResistanceData.Points.ToCsv(boat.Components!.Points));
        if (boat.Measured.Count > 0)
        {
            yield return ReportFile.Text("measured.csv", () => Measured.ToCsv(boat.Measured));
        }
    }

    private static List<Table> Tables(ResistanceResult boat)
    {
        List<Table> tables = boat.Planing is PlaningResistance planing
            ? [.. PlaningTables.Of(boat, planing)]
            : [Components(boat, boat.Components!)];
        tables.Add(Methods(boat));
        if (boat.Measured.Count > 0)
        {
            tables.Add(Deviations(boat.Measured, boat.MeanDeviationPercent));
        }

        if (boat.TopSpeedKnots is double top)
        {
            tables.Add(new Table("Under engine", string.Empty, string.Empty).Add("Top speed", $"{Fixed(top, 1)} kn"));
        }

        return tables;
    }

    private static Table Components(ResistanceResult boat, ResistanceCurve curve)
    {
        ResistancePart[] parts = PartsPresent(curve);
        int decimals = Math.Max(1, DecimalsFor(curve.Points.Max(point => point.Total)));
        string[] header =
        [
            "Speed\nkn",
            "Fn",
            .. parts.Select(part => NameOf(part).Replace(' ', '\n')),
            "Total",
            $"Power\n{boat.Request.PowerUnit}",
        ];
        string note =
            $"Hull wetted area {Short(curve.Points[0].WettedArea, 5)} m2; {Captions.Towing(boat)}\n"
            + Captions.Estimates(boat.Particulars);
        return new Table($"{boat.Name}: resistance in newtons by {boat.Method}", header) { Note = note }.AddRows(
            curve.Points,
            point =>
                [
                    Fixed(point.SpeedKnots, 2),
                    Fixed(point.FroudeNumber, 3),
                    .. parts.Select(part => Fixed(point[part], decimals)),
                    Fixed(point.Total, decimals),
                    Fixed(boat.InPowerUnit(point.PowerKilowatts), decimals + 2),
                ]);
    }

    private static Table Methods(ResistanceResult boat)
    {
        int decimals = DecimalsFor(boat.Methods[0].Samples.Max(sample => sample?.Total ?? 0));
        string[] Row((int Place, double Knots) speed)
        {
            double?[] totals = [.. boat.Methods.Select(curve => curve.Samples[speed.Place]?.Total)];
            return
            [
                Fixed(speed.Knots, 2),
                Fixed(speed.Knots / boat.FroudeKnots, 3),
                .. totals.Select(total => Fixed(total, decimals)),
                Fixed(100 * (totals.Max() - totals.Min()) / totals.Average(), 1),
            ];
        }

        string[] header = ["Speed\nkn", "Fn", .. boat.Methods.Select(curve => curve.Method), "Spread\n%"];
        return new Table("Total by each method, in newtons", header).AddRows(boat.Curve.SpeedsKnots.Index(), Row);
    }

    private static Table Deviations(IReadOnlyList<MeasuredPoint> points, double? mean)
    {
        int columns = points.Any(point => point.TrimDegrees + point.Predicted?.TrimDegrees is not null) ? 7 : 4;
        int decimals = DecimalsFor(points.Max(point => point.Resistance));
        string[] header =
        [
            "Speed\nkn", "Measured\nN", "Predicted\nN", "Deviation\n%", "Measured\ntrim", "Predicted\ntrim",
            "Deviation\ndeg",
        ];
        string[] Row(MeasuredPoint point) =>
            [
                Fixed(point.SpeedKnots, 2),
                Fixed(point.Resistance, decimals),
                Fixed(point.Predicted?.Total, decimals),
                Signed(point.DeviationPercent, 1),
                Fixed(point.TrimDegrees, 2),
                Fixed(point.Predicted?.TrimDegrees, 2),
                Signed(point.Predicted?.TrimDegrees - point.TrimDegrees, 2),
            ];
        return new Table("Against the measurements", header[..columns])
        {
            Note = $"Mean deviation in resistance {Fixed(mean, 2)} %.",
        }.AddRows(points, point => Row(point)[..columns]);
    }
}
