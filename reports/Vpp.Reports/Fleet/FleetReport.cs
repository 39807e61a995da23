using Vpp.Jobs;
using Vpp.Reports.Data;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Fleet;

/// <summary>Predicted against certificate polars.</summary>
internal static class FleetReport
{
    public const string Caveat = "ORC polars are another program's predictions, not measurements.";

    private static readonly Columns<ErrorSummary> Summary = new()
    {
        { "group", row => row.Group },
        { "cells", row => row.Cells },
        { "mean_error_pct", row => row.Mean },
        { "p90_error_pct", row => row.Percentile90 },
        { "bias_pct", row => row.Bias },
    };

    private static readonly Columns<(FleetBoat Boat, FleetCell Cell)> CellColumns = new()
    {
        { "boat", row => row.Boat.Name },
        { "tws_kn", row => row.Cell.Tws },
        { "course", row => FleetBoat.Courses[row.Cell.Course] },
        { "certificate_kn", row => row.Cell.Certificate },
        { "predicted_kn", row => row.Cell.Predicted },
        { "error_pct", row => 100 * row.Cell.Error },
    };

    public static Report Of(ValidateResult fleet) =>
        new(fleet, "validation")
        {
            Json = () =>
                JsonLine.Of(
                    fleet,
                    json =>
                    {
                        Summary.WriteJson(json, fleet.Overall);
                        json.Add("boats", fleet.Boats.Count)
                            .Add("unsolved", fleet.Unsolved)
                            .AddObjects("by_tws", fleet.ByWind, Summary.WriteJson)
                            .AddObjects("by_twa", fleet.ByCourse, Summary.WriteJson)
                            .AddObjects("by_loa", fleet.BySize, Summary.WriteJson)
                            .AddObjects("by_lightness", fleet.ByLightness, Summary.WriteJson)
                            .AddObjects("by_boat", fleet.ByBoat, Summary.WriteJson);
                    }),
            MakeTables = () => Tables(fleet),
            Pictures = [new Picture("validation", () => FleetFigure.Draw(fleet))],
            DataFiles =
            [
                ReportFile.Text(
                    "validation.csv",
                    () => CellColumns.ToCsv(fleet.Boats.SelectMany(boat => boat.Cells.Select(cell => (boat, cell))))),
            ],
        };

    private static IEnumerable<Table> Tables(ValidateResult fleet)
    {
        yield return Errors(
            Invariant($"{fleet.Name}: error against the certificates of {fleet.Boats.Count} boats"),
            [fleet.Overall],
            Invariant($"{fleet.Unsolved} cells unsolved. {Caveat}"));
        yield return Errors("By true wind speed, kn", fleet.ByWind);
        yield return Errors("By true wind angle, deg", fleet.ByCourse);
        yield return Errors("By length overall, m", fleet.BySize);
        yield return Errors("By lightness, Loa / volume^(1/3)", fleet.ByLightness);
        yield return new Table(
            "Bias by angle and wind speed, %",
            [string.Empty, .. FleetBoat.Winds.Select(Knots)]).AddRows(
            FleetBoat.Courses.Index(),
            course => [course.Item, .. FleetBoat.Winds.Select(tws => Signed(fleet.Bias(tws, course.Index), 1))]);
        yield return Errors("The boats furthest off", fleet.ByBoat.OrderByDescending(boat => boat.Mean).Take(8));
    }

    private static Table Errors(string title, IEnumerable<ErrorSummary> rows, string? note = null) =>
        new Table(title, string.Empty, "Cells", "Mean %", "90th percentile %", "Bias %") { Note = note }.AddRows(
            rows,
            row =>
                [
                    Clip(row.Group, 30), Short(row.Cells), Fixed(row.Mean, 2), Fixed(row.Percentile90, 2),
                    Signed(row.Bias, 2),
                ]);
}
