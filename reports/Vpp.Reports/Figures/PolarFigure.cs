using ScottPlot;
using Vpp.Engine.Sailing;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Figures;

/// <summary>
/// The half polar: a curve for each wind speed, a line pattern for each sail set, and the VMG targets.
/// </summary>
internal static class PolarFigure
{
    private const double Pale = 0.45;

    public static string[] SailSets(IEnumerable<PolarPoint> points) =>
        [
            .. points.OrderBy(point => point.TwaDegrees)
                .Select(point => point.Equilibrium?.Sails)
                .OfType<string>()
                .Distinct(),
        ];

    public static Figure Draw(Polar fine, double? uncertaintyPercent = null)
    {
        var figure = new Figure(
            $"{Clip(fine.Boat.Name, 60)}: boat speed by true wind angle", Captions.Conditions(fine), 560, 900)
        {
            Footnote = Captions.Footnote(fine.Diagnostics),
        };
        Plot plot = PolarGrid.AddTo(figure, fine.Points.Max(point => point.SpeedHighKnots ?? 0));
        string[] sets = SailSets(fine.Points);

        // The ranges of neighbouring winds overlap, so only a few are drawn, or one where they are wide.
        int third = fine.WindSpeeds.Count / 3;
        int[] banded = fine.Boat.IsOfValidatedKind
            ? [.. new[] { 0, third, fine.WindSpeeds.Count - 1 }.Distinct()]
            : [third];
        foreach (int wind in banded)
        {
            foreach (Coordinates[] outline in PolarCurve.Of(fine, wind).Ranges())
            {
                plot.Area(outline, Ink.Ordered(wind, fine.WindSpeeds.Count).WithAlpha(0.1));
            }
        }

        figure.Legend.Heading("Wind\tBeat\tVMG\tRun\tVMG");
        for (int wind = 0; wind < fine.WindSpeeds.Count; wind++)
        {
            Color colour = Ink.Ordered(wind, fine.WindSpeeds.Count);
            DrawCurve(plot, PolarCurve.Of(fine, wind), sets, colour);
            VmgTargets targets = fine.Targets[wind];
            figure.Legend.Line($"{Knots(targets.TwsKnots)}\t{Target(targets.Beat)}\t{Target(targets.Run)}", colour);
        }

        figure.Legend.Heading("Sails");
        for (int i = 0; i < sets.Length; i++)
        {
            figure.Legend.Line(sets[i], Ink.Text, Ink.Pattern(i));
        }

        figure.Legend.Heading("Marks").Dot("Best VMG (kn)", Ink.Text).Dot("Sail change", Ink.Text, filled: false);
        if (fine.Points.Any(point => point.IsBeyondValidation))
        {
            figure.Legend.Line("Pale: beyond the validation", Ink.Tint(Ink.Text, Pale));
        }

        foreach ((int i, ReefWind reef) in fine.ReefWinds.Index())
        {
            (i == 0 ? figure.Legend.Heading("Reef from, or sooner in gusts") : figure.Legend).Text(
                $"At {Short(reef.TwaDegrees)}°\t{Fixed(Math.Floor(reef.TwsKnots), 0)} kn");
        }

        if (uncertaintyPercent is double width)
        {
            figure
                .Legend.Heading(
                    fine.Boat.IsOfValidatedKind
                        ? $"Nine of ten speeds: ±{Fixed(width, 1)} %"
                        : $"Speeds may be {Fixed(width, 0)} % off")
                .Patch(
                    $"Drawn for {string.Join(", ", banded.Select(wind => Short(fine.WindSpeeds[wind])))} kn",
                    Ink.Tint(Ink.Text, 0.85));
        }

        return figure;
    }

    private static void DrawCurve(Plot plot, PolarCurve curve, string[] sets, Color colour)
    {
        foreach ((Coordinates[] line, string sails, bool isBeyondValidation) in curve.Pieces)
        {
            plot.Line(
                line,
                isBeyondValidation ? Ink.Tint(colour, Pale) : colour,
                2.2f,
                Ink.Pattern(Array.IndexOf(sets, sails)));
        }

        foreach (Coordinates change in curve.SailChanges)
        {
            plot.Dot(change, colour, 9, filled: false);
        }

        Array.ForEach(curve.Targets, target => plot.Dot(target, colour, 10));
    }

    private static string Target(PolarPoint? point) =>
        point is null ? "-\t-" : $"{Fixed(point.TwaDegrees, 0)}°\t{Fixed(Math.Abs(point.VmgKnots ?? 0), 2)}";
}
