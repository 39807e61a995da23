using Vpp.Jobs;
using Vpp.Reports.Data;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Comparing;

/// <summary>Polars overlaid, and their differences in knots and in seconds per mile.</summary>
internal static class ComparisonReport
{
    public static Report Of(CompareResult comparison)
    {
        var columns = new Columns<(int Side, ComparedPoint Point)>
        {
            { "side", row => comparison.Sides[row.Side].Name },
            { "tws_kn", row => row.Point.Tws },
            { "course", row => row.Point.Course },
            { "twa_deg", row => row.Point.Twa },
            { "reference_kn", row => row.Point.Speeds[0] },
            { "speed_kn", row => row.Point.Speeds[row.Side] },
            { "difference_kn", row => row.Point.Gain(row.Side) },
            { "difference_s_per_nm", row => row.Point.Delay(row.Side) },
        };
        int[] others = [.. Enumerable.Range(1, comparison.Sides.Count - 1)];
        IEnumerable<(int, ComparedPoint)> rows = others.SelectMany(side =>
            comparison.Points.Select(point => (side, point)));
        return new Report(comparison, "compare")
        {
            Json = () =>
                JsonLine.Of(
                    comparison,
                    json =>
                        json.Add("sides", comparison.Sides.Select(side => side.Name))
                            .AddObjects("points", rows, columns.WriteJson)),
            MakeTables = () =>
                others.SelectMany(side => Differences(comparison, side))
                    .Prepend(
                        Grid(
                            comparison,
                            $"{comparison.Sides[0].Name}: boat speed in knots; beat and run are VMG",
                            point => Fixed(point.Speeds[0], 2))),
            Pictures =
            [
                new Picture(
                    "compare",
                    () =>
                        ComparisonFigure.Overlay(
                            comparison.Sides,
                            comparison.WindSpeeds,
                            "Polars compared",
                            "Boat speed by true wind angle; dots mark the best VMG")),
                new Picture("differences", () => ComparisonFigure.Differences(comparison)),
            ],
            DataFiles = [ReportFile.Text("compare.csv", () => columns.ToCsv(rows))],
        };
    }

    private static IEnumerable<Table> Differences(CompareResult comparison, int side)
    {
        string pair = $"{comparison.Sides[side].Name} less {comparison.Sides[0].Name}";
        double? mean = comparison
            .Points.Where(point => point.Speeds[0] > 0)
            .Average(point => 100 * point.Gain(side) / point.Speeds[0]);
        yield return Grid(
            comparison,
            $"{pair}, in knots; positive is faster",
            point => Signed(point.Gain(side), 2),
            $"On average {Signed(mean, 1)} %.");
        yield return Grid(
            comparison, $"{pair}, in seconds per mile; negative is faster", point => Signed(point.Delay(side), 1));
    }

    private static Table Grid(
        CompareResult comparison, string title, Func<ComparedPoint, string> cell, string? note = null) =>
        new Table(title, ["TWA", .. comparison.WindSpeeds.Select(Knots)]) { Note = note }.AddRows(
            comparison.Points.GroupBy(point => point.Course)
                .OrderBy(course => course.First().Twa ?? (course.Key == "beat" ? -1 : 181)),
            course =>
                [
                    course.Key,
                    .. comparison.WindSpeeds.Select(tws =>
                        course.FirstOrDefault(point => point.Tws == tws) is ComparedPoint point ? cell(point) : "-"),
                ]);
}
