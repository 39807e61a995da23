using ScottPlot;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>The change of cost over two keys. With more keys, each cell is the best over the others.</summary>
internal static class HeatMap
{
    private const int MostCells = 120;
    private const int MostLabelled = 13;

    public static Figure Draw(SweepResult summary, int across, int up)
    {
        (SweepPlan sweep, StudyOutline study) = (summary.Plan, summary.Plan.Study);
        double[] Axis(int key) => Sampling.Thin([.. sweep.Keys[key].Values.Distinct().Order()], MostCells);
        double[] xs = Axis(across),
            ys = Axis(up);
        double reference = double.IsFinite(study.BaseCost) ? study.BaseCost : summary.Best!.Cost;
        Dictionary<(int X, int Y), double> cells = [];
        foreach ((int variant, double cost) in summary.Costs.Index().Where(pair => double.IsFinite(pair.Item)))
        {
            IReadOnlyList<double> values = sweep.ValuesOf(variant);
            if (
                (Array.BinarySearch(xs, values[across]), Array.BinarySearch(ys, values[up]))
                is
                    ( >= 0, >= 0)
                    and var cell)
            {
                cells[cell] = Math.Min(cost - reference, cells.GetValueOrDefault(cell, double.PositiveInfinity));
            }
        }

        var figure = new Figure(
            $"{Clip(study.Name, 60)}: change in {study.CostName} ({study.Cost.Unit})", study.Subtitle, 760, 560)
        {
            Footnote = Captions.Footnote(
                summary.Warnings,
                sweep.Keys.Count > 2 ? "Each cell is the best over the other keys." : "Changes from the base boat."),
        };
        Plot plot = figure.AddChart(sweep.Keys[across].Label, sweep.Keys[up].Label);
        double widest = Math.Max(1e-9, cells.Values.Select(Math.Abs).DefaultIfEmpty().Max());
        Color Colour(double change) => Ink.Tint(Ink.Series(change < 0 ? 0 : 1), 1 - (0.85 * Math.Abs(change) / widest));
        foreach (((int x, int y), double change) in cells)
        {
            plot.Box(x - 0.5, x + 0.52, y - 0.5, y + 0.52, Colour(change));
        }

        double least = cells.Values.DefaultIfEmpty().Min();
        foreach (((int x, int y), double change) in cells)
        {
            if (xs.Length <= MostLabelled && ys.Length <= 2 * MostLabelled)
            {
                plot.Label(
                    Signed(change, study.Cost.Decimals),
                    new Coordinates(x, y),
                    Alignment.MiddleCenter,
                    change < -0.7 * widest ? Colors.White : Ink.Text).LabelBold = change == least;
            }
            else if (change == least)
            {
                plot.Dot(new Coordinates(x, y), Ink.Text, 10, filled: false);
            }
        }

        foreach (
            (IAxis axis, double[] values) in new (IAxis, double[])[] { (plot.Axes.Bottom, xs), (plot.Axes.Left, ys) })
        {
            int[] places = Sampling.Thin([.. Enumerable.Range(0, values.Length)], MostLabelled);
            axis.Ticks(places.Select(place => (double)place), places.Select(place => Short(values[place])));
        }

        plot.HideGrid();
        plot.Axes.SetLimits(-0.5, xs.Length - 0.5, -0.5, ys.Length - 0.5);
        figure.Legend.Heading("Change");
        foreach (double share in new[] { 1, 0.5, 0, -0.5, -1 })
        {
            figure.Legend.Patch(
                Signed(share * widest, study.Cost.Decimals)
                    + share switch
                    {
                        1 => ", worse",
                        -1 => ", better",
                        _ => string.Empty,
                    },
                Colour(share * widest));
        }

        figure.Legend.Heading("Best")
            .Text($"{sweep.Keys[across].Name} {Short(summary.Best!.Values[across])}")
            .Text($"{sweep.Keys[up].Name} {Short(summary.Best.Values[up])}");
        return figure;
    }
}
