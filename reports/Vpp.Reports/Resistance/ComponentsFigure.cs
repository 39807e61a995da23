using ScottPlot;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;

namespace Vpp.Reports.Resistance;

/// <summary>A displacement hull's resistance, stacked by component.</summary>
internal static class ComponentsFigure
{
    public static Figure Draw(ResistanceResult boat, ResistanceCurve fine)
    {
        var figure = new Figure(
            $"{Cells.Clip(boat.Name, 60)}: resistance by component",
            $"{boat.Method}; {Captions.Towing(boat)}",
            560,
            460,
            columns: 2)
        {
            Footnote = Captions.Footnote(
                fine.Diagnostics, $"Froude number 0.4 is {Cells.Fixed(0.4 * boat.FroudeKnots, 2)} kn."),
        };
        ResistancePart[] parts = ResistanceReport.PartsPresent(fine);
        Plot forces = figure.AddChart("Speed (kn)", "Resistance (N)");
        Stack(forces, fine.Points, parts, _ => 1);
        forces.Curve(fine.Points, point => point.SpeedKnots, point => point.Total, Ink.Text);
        forces.Fit(fromZero: true);
        forces.Axes.SetLimitsX(fine.Points[0].SpeedKnots, fine.Points[^1].SpeedKnots);

        ResistancePoint[] moving = [.. fine.Points.Where(point => point.Total > 0)];
        Plot shares = figure.AddChart("Speed (kn)", "Share of the total (%)");
        Stack(shares, moving, parts, point => 100 / point.Total);
        shares.Axes.SetLimits(moving[0].SpeedKnots, moving[^1].SpeedKnots, 0, 100);

        figure.Legend.Line("Total", Ink.Text);
        foreach (ResistancePart part in parts.Reverse())
        {
            figure.Legend.Patch(ResistanceReport.NameOf(part), Colour(part));
        }

        return figure;
    }

    private static Color Colour(ResistancePart part) => Ink.Tint(Ink.Series((int)part), 0.3);

    private static void Stack(
        Plot plot, IReadOnlyList<ResistancePoint> points, ResistancePart[] parts, Func<ResistancePoint, double> scale)
    {
        for (int layer = 0; layer < parts.Length; layer++)
        {
            IEnumerable<Coordinates> Edge(int count) =>
                points.Select(point => new Coordinates(
                    point.SpeedKnots, scale(point) * parts.Take(count).Sum(part => point[part])));
            plot.Area(Edge(layer + 1).Concat(Edge(layer).Reverse()), Colour(parts[layer]));
        }
    }
}
