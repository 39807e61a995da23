using ScottPlot;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Figures;

/// <summary>Which sails are fastest at each wind speed and angle, and where they are reefed.</summary>
internal static class CrossoverFigure
{
    public static Figure Draw(Polar fine, SailChart map)
    {
        double step = map.WindStepKnots,
            turn = fine.WindAngles[1] - fine.WindAngles[0];
        var figure = new Figure(
            $"{Cells.Clip(fine.Boat.Name, 60)}: sail crossover chart", Captions.Conditions(fine), 820, 540)
        {
            Footnote = Captions.Footnote(fine.Diagnostics),
        };
        Plot plot = figure.AddChart("True wind angle (°)", "True wind speed (kn)");
        string[] sets =
        [
            .. map.Ranges.OrderBy(range => range.FromDegrees).Select(range => range.Sails).OfType<string>().Distinct(),
        ];
        (int Set, bool IsReefed) Choice(SailRange range) => (Array.IndexOf(sets, range.Sails), range.IsReefed);
        Color Colour((int Set, bool IsReefed) choice) =>
            choice.Set < 0 ? Ink.Grid : Ink.Tint(Ink.Series(choice.Set), choice.IsReefed ? 0.35 : 0.65);

        foreach (SailRange range in map.Ranges)
        {
            plot.Box(
                range.FromDegrees - (0.5 * turn),
                range.ToDegrees + (0.6 * turn),
                range.TwsKnots - (step / 2),
                range.TwsKnots + (0.6 * step),
                Colour(Choice(range)));
        }

        foreach (
            Func<VmgTargets, PolarPoint?> side in new Func<VmgTargets, PolarPoint?>[]
            {
                target => target.Beat,
                target => target.Run,
            })
        {
            plot.Line(
                map.Targets.Select(side)
                    .OfType<PolarPoint>()
                    .Select(point => new Coordinates(point.TwaDegrees, point.TwsKnots)),
                Ink.Text,
                1.8f,
                Ink.Pattern(1));
        }

        plot.Grid.IsBeneathPlottables = false;
        plot.Grid.MajorLineColor = Colors.White.WithAlpha(0.45);
        plot.AngleAxis(fine.WindAngles[0], 180);
        plot.Axes.SetLimitsY(map.LowestWindKnots, map.HighestWindKnots);
        figure.Legend.Heading("Fastest sails");
        foreach (
            (int Set, bool IsReefed) choice in map
                .Ranges.Select(Choice)
                .Distinct()
                .OrderBy(choice => choice.Set < 0)
                .ThenBy(choice => choice))
        {
            figure.Legend.Patch(
                choice.Set < 0 ? "Cannot make way" : sets[choice.Set] + (choice.IsReefed ? ", reefed" : string.Empty),
                Colour(choice));
        }

        figure.Legend.Line("Best VMG", Ink.Text, Ink.Pattern(1));
        return figure;
    }
}
