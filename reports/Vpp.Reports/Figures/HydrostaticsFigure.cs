using ScottPlot;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>The curve of areas, and the body plan of the hull as it was read.</summary>
internal static class HydrostaticsFigure
{
    public static Figure Draw(HydrostaticsResult hull, BodyPlan plan)
    {
        var figure = new Figure(
            $"{Clip(hull.Name, 60)}: hydrostatics",
            $"{Short(hull.Volume)} m³ on a waterline of {Short(hull.Lwl)} by {Short(hull.Bwl)} m; "
                + $"Cp {Fixed(hull.Cp, 3)}, LCB {Fixed(hull.LcbPercent, 2)} %",
            560,
            420,
            columns: 2)
        {
            Footnote = Captions.Footnote(
                hull.Warnings,
                "The bow is to the right. "
                    + "In the body plan the forward sections are on the right, and the aft ones on the left."),
        };

        Plot areas = figure.AddChart("Along the hull (m)", "Immersed section area (m²)", "Curve of areas");
        Coordinates[] curve = [.. hull.Sections.Select(section => new Coordinates(section.Station, section.Area))];
        areas.Area([new(curve[0].X, 0), .. curve, new(curve[^1].X, 0)], Ink.Tint(Ink.Series(0), 0.85));
        areas.Line(curve, Ink.Series(0));
        foreach (
            (string label, double x, int style) in new[]
            {
                ("LCB", hull.BuoyancyStation, 1),
                ("LCF", hull.FlotationStation, 2),
            })
        {
            areas.Line([new(x, 0), new(x, 1.03 * hull.LargestSection)], Ink.Series(style), 1.6f, Ink.Pattern(style));
            figure.Legend.Line($"{label}\t{Short(Math.Round(x, 6))} m", Ink.Series(style), Ink.Pattern(style));
        }

        areas.Fit(fromZero: true);
        DrawBodyPlan(figure.AddChart("Across (m)", "Height (m)", "Body plan"), plan);
        figure.Legend.Line("Waterline", Ink.Series(5));
        return figure;
    }

    private static void DrawBodyPlan(Plot plot, BodyPlan plan)
    {
        foreach ((double fromY, double fromZ, double toY, double toZ) in plan.Lines)
        {
            plot.Line([new(fromY, fromZ), new(toY, toZ)], Ink.Muted, 1);
        }

        // The panel's data area; both axes get one scale.
        const int width = 460,
            height = 332;
        double half = 0.54 * Math.Max(plan.Size.Y / width, plan.Size.Z / height);
        (double left, double right) = (plan.Centre.Y - (width * half), plan.Centre.Y + (width * half));
        plot.Line([new(left, plan.Waterline), new(right, plan.Waterline)], Ink.Series(5), 1.8f);
        plot.Axes.SetLimits(left, right, plan.Centre.Z - (height * half), plan.Centre.Z + (height * half));
    }
}
