using ScottPlot;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Fleet;

/// <summary>
/// The fleet error: its distribution, its bias by course and wind, and each boat's by size and lightness.
/// </summary>
internal static class FleetFigure
{
    private const double BinWidth = 0.5;
    private const double Widest = 12;

    public static Figure Draw(ValidateResult fleet)
    {
        ErrorSummary all = fleet.Overall;
        var figure = new Figure(
            $"{Clip(fleet.Name, 60)}: predicted against certificate speeds",
            Invariant($"{fleet.Boats.Count} boats, {all.Cells} cells: mean error {Fixed(all.Mean, 2)} %, ")
                + $"90th percentile {Fixed(all.Percentile90, 2)} %, bias {Signed(all.Bias, 2)} %",
            540,
            370,
            columns: 2)
        {
            Footnote = FleetReport.Caveat + " Positive is faster than the certificate.",
        };

        Plot spread = figure.AddChart("Error (%); the end bars hold the tails", "Share of the cells (%)", "All cells");
        foreach (
            IGrouping<double, FleetCell> bin in fleet
                .Boats.SelectMany(boat => boat.Cells)
                .GroupBy(cell => BinWidth * Math.Round(Math.Clamp(100 * cell.Error, -Widest, Widest) / BinWidth)))
        {
            spread.Box(
                bin.Key - (0.42 * BinWidth),
                bin.Key + (0.42 * BinWidth),
                0,
                100.0 * bin.Count() / all.Cells,
                Ink.Tint(Ink.Series(0), 0.25));
        }

        spread.Fit(fromZero: true);
        spread.Axes.SetLimitsX(-Widest - 1, Widest + 1);

        Plot bias = figure.AddChart("True wind angle (°)", "Bias (%)", "By course and wind");
        bias.ZeroLine();
        figure.Legend.Heading("True wind");
        foreach ((int i, double tws) in FleetBoat.Winds.Index())
        {
            Color colour = Ink.Ordered(i, FleetBoat.Winds.Count);
            bias.Curve(
                Enumerable.Range(0, FleetBoat.Courses.Count),
                course => course,
                course => fleet.Bias(tws, course),
                colour,
                1.9f);
            figure.Legend.Line(Knots(tws), colour);
        }

        bias.Axes.Bottom.Ticks(FleetBoat.Courses.Select((_, i) => (double)i), FleetBoat.Courses);
        bias.Fit();
        Boats(figure.AddChart("Length overall (m)", "Bias of each boat (%)", "By size"), fleet, boat => boat.Loa);
        Boats(
            figure.AddChart("Length overall / volume^(1/3)", "Bias of each boat (%)", "By lightness"),
            fleet,
            boat => boat.Slenderness);
        return figure;
    }

    private static void Boats(Plot plot, ValidateResult fleet, Func<FleetBoat, double> measure)
    {
        plot.ZeroLine();
        foreach (FleetBoat boat in fleet.Boats)
        {
            plot.Dot(
                new Coordinates(measure(boat), 100 * boat.Cells.Average(cell => cell.Error)),
                Ink.Series(0).WithAlpha(0.55),
                6);
        }

        plot.Fit();
    }
}
