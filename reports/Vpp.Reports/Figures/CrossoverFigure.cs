using ScottPlot;
using Vpp.Engine.Sailing;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Figures;

/// <summary>Which sails are fastest at each wind speed and angle, and where they are reefed.</summary>
internal static class CrossoverFigure
{
    private const int Rows = 60;
    private const double Reefed = 0.98;

    public static Figure Draw(Polar fine, int? threads)
    {
        double lowest = Math.Min(4, Math.Max(1, fine.WindSpeeds[0])), highest = Math.Max(24, fine.WindSpeeds[^1]), step = (highest - lowest) / Rows;
        Polar map = fine.Predictor.Polar([.. Enumerable.Range(0, Rows + 1).Select(row => lowest + (row * step))], fine.WindAngles, threads);
        var figure = new Figure($"{Cells.Clip(fine.Boat.Name, 60)}: sail crossover chart", Captions.Conditions(fine.Predictor), 820, 540)
        {
            Footnote = Captions.Footnote(map.Warnings),
        };
        Plot plot = figure.AddChart("True wind angle (°)", "True wind speed (kn)");
        string[] sets = PolarFigure.SailSets(map.Points);
        (int Set, bool IsReefed) Choice(PolarPoint point) => (Array.IndexOf(sets, point.Equilibrium?.Sails), point.Equilibrium?.Reef < Reefed);
        Color Colour((int Set, bool IsReefed) choice) => choice.Set < 0 ? Ink.Grid : Ink.Tint(Ink.Series(choice.Set), choice.IsReefed ? 0.35 : 0.65);

        for (int row = 0; row <= Rows; row++)
        {
            foreach (PolarPoint[] run in Pen.Runs(map.AtWind(row), Choice))
            {
                plot.Box(
                    run[0].TwaDegrees - 0.5,
                    run[^1].TwaDegrees + 0.6,
                    run[0].TwsKnots - (step / 2),
                    run[0].TwsKnots + (0.6 * step),
                    Colour(Choice(run[0])));
            }
        }

        foreach (Func<VmgTargets, PolarPoint?> side in new Func<VmgTargets, PolarPoint?>[] { target => target.Beat, target => target.Run })
        {
            plot.Line(
                map.Targets.Select(side).OfType<PolarPoint>().Select(point => new Coordinates(point.TwaDegrees, point.TwsKnots)),
                Ink.Text,
                1.8f,
                Ink.Pattern(1));
        }

        plot.Grid.IsBeneathPlottables = false;
        plot.Grid.MajorLineColor = Colors.White.WithAlpha(0.45);
        plot.AngleAxis(fine.WindAngles[0], 180);
        plot.Axes.SetLimitsY(lowest, highest);
        figure.Legend.Heading("Fastest sails");
        foreach ((int Set, bool IsReefed) choice in map.Points.Select(Choice).Distinct().OrderBy(choice => choice.Set < 0).ThenBy(choice => choice))
        {
            figure.Legend.Patch(
                choice.Set < 0 ? "Cannot make way" : sets[choice.Set] + (choice.IsReefed ? ", reefed" : string.Empty), Colour(choice));
        }

        figure.Legend.Line("Best VMG", Ink.Text, Ink.Pattern(1));
        return figure;
    }
}
