using ScottPlot;
using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>GZ against heel, for one boat in full or for several overlaid. What is estimated is dashed.</summary>
internal static class StabilityFigure
{
    public static Figure Draw(StabilityResult boat)
    {
        GzCurve gz = boat.Gz;
        var figure = new Figure(
            $"{Clip(boat.Name, 60)}: righting arm", $"{Short(boat.Mass, 5)} kg; {boat.Source}", 840, 540)
        {
            Footnote = Captions.Footnote(
                boat.Warnings,
                "Constant displacement, free to trim."
                    + (boat.Curve.Stix is null ? string.Empty : " STIX is a design estimate, not a certification.")),
        };
        Plot plot = figure.AddChart("Heel (°)", "GZ (m)");
        double vanishing = gz.VanishingAngle ?? gz.LastAngle;
        plot.Area([new(0, 0), .. Trace(gz.At, 0, vanishing), new(vanishing, 0)], Ink.Series(0).WithAlpha(0.12));
        plot.Area(
            [new(vanishing, 0), .. Trace(gz.At, vanishing, gz.LastAngle), new(gz.LastAngle, 0)],
            Ink.Series(9).WithAlpha(0.14));
        plot.ZeroLine();
        DrawCurve(plot, boat, Ink.Series(0), 1);
        figure.Legend.Line(
            boat.EstimatedFromDegrees == 0 ? "GZ, estimated" : "GZ",
            Ink.Series(0),
            Ink.Pattern(boat.EstimatedFromDegrees == 0 ? 1 : 0));
        if (boat.EstimatedFromDegrees > 0)
        {
            figure.Legend.Line("GZ, estimated", Ink.Series(0), Ink.Pattern(1));
        }

        double highest = DrawBallast(figure, plot, boat),
            lowest = plot.Axes.GetDataLimits().Bottom;
        DrawWinds(figure, plot, boat, Sampling.Thin(boat.Winds, 6));
        plot.Dot(new(gz.Largest.HeelDegrees, gz.Largest.Gz), Ink.Series(0));
        plot.Dot(new(vanishing, gz.At(vanishing)), Ink.Series(0), filled: false);
        plot.AngleAxis(0, gz.LastAngle);
        plot.Axes.SetLimitsY(lowest - (0.06 * (highest - lowest)), highest + (0.1 * (highest - lowest)) + 1e-6);

        figure.Legend.Heading("Figures")
            .Text($"GM\t{Short(boat.Curve.Gm, 3)} m")
            .Dot($"Largest GZ\t{Short(gz.Largest.Gz, 3)} m at {Fixed(gz.Largest.HeelDegrees, 0)}°", Ink.Series(0))
            .Dot($"Vanishing angle\t{Fixed(gz.VanishingAngle, 0)}°", Ink.Series(0), filled: false)
            .Patch($"Positive area\t{Short(gz.PositiveArea, 3)} m·deg", Ink.Tint(Ink.Series(0), 0.85))
            .Patch($"Negative area\t{Short(gz.NegativeArea, 3)} m·deg", Ink.Tint(Ink.Series(9), 0.85));
        if (boat.Curve.CapsizeWindKnots is double capsize)
        {
            figure.Legend.Text($"Capsize wind\t{Fixed(capsize, 0)} kn, apparent");
        }

        if (boat.Stix is StixAssessment stix)
        {
            figure.Legend.Text($"Dellenbaugh\t{Fixed(boat.Curve.DellenbaughDegrees, 1)}°")
                .Text($"STIX\t{Fixed(stix.Value, 1)}, category {stix.Category}");
        }

        return figure;
    }

    public static Figure Overlay(IReadOnlyList<StabilityResult> boats)
    {
        var figure = new Figure(
            "Stability compared",
            "Without crew; a dashed curve is an estimate on a generated hull",
            560,
            460,
            columns: 2);
        Plot arms = figure.AddChart("Heel (°)", "GZ (m)"),
            moments = figure.AddChart("Heel (°)", "Righting moment (kN·m)");
        figure.Legend.Heading("Boat\tGM\tVanishing\tSTIX");
        foreach ((int i, StabilityResult boat) in boats.Index())
        {
            DrawCurve(arms, boat, Ink.Series(i), 1);
            DrawCurve(moments, boat, Ink.Series(i), boat.RightingMoment(gz: 1) / 1000);
            figure.Legend.Line(
                $"{Clip(boat.Name, 24)}\t{Short(boat.Curve.Gm, 3)} m\t"
                    + $"{Fixed(boat.Gz.VanishingAngle, 0)}°\t{Fixed(boat.Curve.Stix, 1)}",
                Ink.Series(i));
        }

        foreach (Plot plot in new[] { arms, moments })
        {
            plot.ZeroLine();
            plot.Fit();
            plot.AngleAxis(0, 180, 30);
        }

        return figure;
    }

    private static IEnumerable<Coordinates> Trace(Func<double, double> arm, double from, double to) =>
        Enumerable.Range(0, 241)
            .Select(i => double.Lerp(from, to, i / 240.0))
            .Select(heel => new Coordinates(heel, arm(heel)));

    private static void DrawCurve(Plot plot, StabilityResult boat, Color colour, double scale)
    {
        double end = boat.Gz.LastAngle,
            known = boat.EstimatedFromDegrees ?? end;
        plot.Line(Trace(heel => scale * boat.Gz.At(heel), 0, known), colour, 2.6f);
        plot.Line(Trace(heel => scale * boat.Gz.At(heel), known, end), colour, 2.6f, Ink.Pattern(1));
    }

    // Returns the highest arm drawn so far.
    private static double DrawBallast(Figure figure, Plot plot, StabilityResult boat)
    {
        bool fixedWeights = boat.HasMovableBallast;
        double Arm(int side, double heel) =>
            side > 0 ? boat.ToWindward(boat.Gz.At(heel), heel) : boat.ToLeeward(boat.Gz.At(heel), heel);
        foreach (
            int side in fixedWeights ? [1, -1]
            : boat.HasCrew ? [1]
            : Array.Empty<int>())
        {
            plot.Line(
                Trace(heel => Arm(side, heel), 0, Math.Min(boat.Gz.LastAngle, fixedWeights ? 180 : 90)),
                Ink.Series(side > 0 ? 2 : 6),
                1.6f);
            figure.Legend.Line(
                side < 0 ? "Ballast caught to leeward"
                    : fixedWeights ? "Crew and ballast to windward"
                    : "Crew on the rail",
                Ink.Series(side > 0 ? 2 : 6));
        }

        return plot.Axes.GetDataLimits().Top;
    }

    private static void DrawWinds(Figure figure, Plot plot, StabilityResult boat, WindCrossing[] winds)
    {
        foreach ((int i, WindCrossing wind) in winds.Index())
        {
            Color colour = Ink.Ordered(winds.Length + i + 1, (2 * winds.Length) + 1);
            plot.Line(Trace(heel => boat.HeelingArm(wind.WindKnots, heel), 0, 90), colour, 1.4f, Ink.Pattern(3));
            if (wind.SteadyHeelDegrees is double heel)
            {
                plot.Dot(new(heel, boat.HeelingArm(wind.WindKnots, heel)), colour, 8);
            }

            (i == 0 ? figure.Legend.Heading("Wind heeling arm, full sail") : figure.Legend).Line(
                $"{Knots(wind.WindKnots)}\t"
                    + (wind.SteadyHeelDegrees is null ? "goes over" : $"heels {Fixed(wind.SteadyHeelDegrees, 0)}°"),
                colour,
                Ink.Pattern(3));
        }
    }
}
