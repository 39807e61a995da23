using Vpp.Formats.Polars;
using Vpp.Jobs;
using Vpp.Reports.Data;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A polar as it was read, and its files for routers.</summary>
internal static class ConvertReport
{
    private static readonly Columns<(double Tws, PolarSample Sample)> Points = new()
    {
        { "tws_kn", point => point.Tws },
        { "twa_deg", point => point.Sample.Twa },
        { "speed_kn", point => point.Sample.Speed },
    };

    public static Report Of(ConvertResult result) =>
        new(result, "convert")
        {
            Json = () => JsonLine.Of(result, json => json.AddObjects("points", result.Table.Points, Points.WriteJson)),
            MakeTables = () => [Speeds(result.Table)],
            DataFiles = [.. result.Formats.Select(format => ReportFile.Router(format, result.RouterFile))],
        };

    private static Table Speeds(PolarTable table)
    {
        static string Cell(WindCurve curve, double twa) => curve.Has(twa) ? Fixed(curve.At(twa), 2) : string.Empty;
        return new Table(
            $"{table.Name}: boat speed in knots, as read",
            ["TWA", .. table.Curves.Select(curve => Knots(curve.Tws))]).AddRows(
            table.Points.Select(point => point.Sample.Twa).Distinct().Order(),
            twa => [Short(twa, 5), .. table.Curves.Select(curve => Cell(curve, twa))]);
    }
}
