using ScottPlot;
using Vpp.Engine.Geometry;
using Vpp.Reports.Drawing;
using Vpp.Solvers;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>The curve of areas, and the body plan of the hull as it was read.</summary>
internal static class HydrostaticsFigure
{
    private const int Frames = 14;

    public static Figure Draw(string name, MeshHydrostatics floated)
    {
        (Hydrostatics values, Immersion wet) = (floated.Values, floated.Values.Immersed);
        var figure = new Figure(
            $"{Clip(name, 60)}: hydrostatics",
            $"{Short(wet.Volume)} m³ on a waterline of {Short(values.Lwl)} by {Short(values.Bwl)} m; Cp {Fixed(values.Cp, 3)}, LCB {Fixed(values.PercentOfLwl(wet.Buoyancy.X), 2)} %",
            560,
            420,
            columns: 2)
        {
            Footnote = Captions.Footnote(
                floated.Warnings,
                "The bow is to the right. In the body plan the forward sections are on the right, and the aft ones on the left."),
        };

        Plot areas = figure.AddChart("Along the hull (m)", "Immersed section area (m²)", "Curve of areas");
        Coordinates[] curve = [.. values.Stations.Zip(values.SectionAreas, (x, area) => new Coordinates(x, area))];
        areas.Area([new(curve[0].X, 0), .. curve, new(curve[^1].X, 0)], Ink.Tint(Ink.Series(0), 0.85));
        areas.Line(curve, Ink.Series(0));
        foreach ((string label, double x, int style) in new[] { ("LCB", wet.Buoyancy.X, 1), ("LCF", wet.Flotation.X, 2) })
        {
            areas.Line([new(x, 0), new(x, 1.03 * values.SectionAreas.Max())], Ink.Series(style), 1.6f, Ink.Pattern(style));
            figure.Legend.Line($"{label}\t{Short(Math.Round(x, 6))} m", Ink.Series(style), Ink.Pattern(style));
        }

        areas.Fit(fromZero: true);
        BodyPlan(figure.AddChart("Across (m)", "Height (m)", "Body plan"), values);
        figure.Legend.Line("Waterline", Ink.Series(5));
        return figure;
    }

    private static void BodyPlan(Plot plot, Hydrostatics values)
    {
        Bounds box = values.Mesh.Bounds;
        double[] stations = [.. Enumerable.Range(0, Frames).Select(i => double.Lerp(box.Min.X, box.Max.X, (i + 0.5) / Frames))];
        foreach ((int station, Vector3D from, Vector3D to) in Sections.Cut(values.Mesh, stations))
        {
            double side = station >= Frames / 2 ? 1 : -1, first = side * (from.Y - box.Centre.Y), second = side * (to.Y - box.Centre.Y);
            if (first > 0 || second > 0)
            {
                Vector3D centre = from + (first / (first - second) * (to - from)), a = first < 0 ? centre : from, b = second < 0 ? centre : to;
                plot.Line([new(a.Y, a.Z), new(b.Y, b.Z)], Ink.Muted, 1);
            }
        }

        // The panel's data area is 460 by 332; both axes get one scale.
        double half = 0.54 * Math.Max(box.Size.Y / 460, box.Size.Z / 332);
        plot.Line([new(box.Centre.Y - (460 * half), values.Level), new(box.Centre.Y + (460 * half), values.Level)], Ink.Series(5), 1.8f);
        plot.Axes.SetLimits(box.Centre.Y - (460 * half), box.Centre.Y + (460 * half), box.Centre.Z - (332 * half), box.Centre.Z + (332 * half));
    }
}
