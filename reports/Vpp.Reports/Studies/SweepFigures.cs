using ScottPlot;
using Vpp.Formats.Polars;
using Vpp.Jobs;
using Vpp.Reports.Comparing;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>Line plots for each key, the polars overlaid, and a heat map for two keys.</summary>
internal static class SweepFigures
{
    public static IEnumerable<Picture> Of(SweepResult summary, SweepVariant best)
    {
        IReadOnlyList<StudiedKey> keys = summary.Plan.Keys;
        int[] varied = [.. Enumerable.Range(0, keys.Count).Where(i => keys[i].Values.Distinct().Count() > 1)];
        foreach (int key in varied)
        {
            yield return new Picture(
                varied.Length == 1 ? "sweep" : Invariant($"sweep-{key + 1}"), () => Lines(summary, best.Values, key));
        }

        if (varied.Length >= 2)
        {
            yield return new Picture("sweep-map", () => HeatMap.Draw(summary, varied[0], varied[1]));
        }

        if (summary.Polars.Count > 0)
        {
            yield return new Picture("sweep-polars", () => Polars(summary.Plan.Study, summary.Polars));
        }
    }

    /// <summary>The first polar is the base boat's.</summary>
    public static Figure Polars(StudyOutline study, IReadOnlyList<PolarTable> polars) =>
        ComparisonFigure.Overlay(
            polars,
            [.. polars[0].Curves.Select(curve => curve.Tws)],
            $"{Clip(study.Name, 60)}: the variants' polars",
            Captions.Conditions(study),
            i => i == 0 ? Ink.Text : Ink.Series(i - 1));

    // The cut through the best variant along one key, as changes from the base boat.
    private static Figure Lines(SweepResult summary, IReadOnlyList<double> best, int key)
    {
        (SweepPlan sweep, StudyOutline study) = (summary.Plan, summary.Plan.Study);
        IReadOnlyList<SweepVariant> cut = summary.Cuts[key];
        (int Index, Reading Item)[] readings = [.. study.Readings.Index().Where(pair => pair.Item.IsPlotted).Take(5)];
        (int Index, double Item)[] conditions = Sampling.Thin([.. study.Conditions.Index()], 10);
        IEnumerable<string> others = sweep
            .Keys.Zip(best, (other, value) => $"{other.Name} {Short(value)}")
            .Where((_, i) => i != key);
        string held = sweep.Keys.Count > 1 ? $"At {string.Join(", ", others)}. " : string.Empty;
        var figure = new Figure(
            $"{Clip(study.Name, 60)}: the effect of {sweep.Keys[key].Name}",
            $"{held}Changes from the base boat; {study.Description}",
            430,
            330,
            readings.Length > 3 ? 3 : 2)
        {
            Footnote = Captions.Footnote(
                summary.Warnings,
                "Where the band of the methods spans zero, the change is smaller than the model's doubt."),
        };

        Plot mean = figure.AddChart(
            sweep.Keys[key].Label, $"Change ({study.Cost.Unit})", $"Mean {study.CostName}; down is better");
        (double X, Spread Spread)[] band =
        [
            .. cut.Where(variant => variant.Spread is not null)
                .Select(variant => (variant.Values[key], variant.Spread!.Value)),
        ];
        mean.Area(
            [
                .. band.Select(point => new Coordinates(point.X, point.Spread.Least)),
                .. band.Reverse().Select(point => new Coordinates(point.X, point.Spread.Most)),
            ],
            Ink.Rule.WithAlpha(0.5));
        mean.ZeroLine();
        mean.Curve(
            cut, variant => variant.Values[key], variant => Known(variant.Cost - study.BaseCost), Ink.Text, 2.6f);
        if (Known(summary.Best!.Cost - study.BaseCost) is double gain)
        {
            mean.Dot(new Coordinates(best[key], gain), Ink.Text, 10);
        }

        mean.Fit();
        foreach ((int reading, Reading named) in readings)
        {
            Plot plot = figure.AddChart(sweep.Keys[key].Label, $"Change ({named.Unit})", named.Name);
            plot.ZeroLine();
            foreach ((int place, (int condition, _)) in conditions.Index())
            {
                plot.Curve(
                    cut,
                    variant => variant.Values[key],
                    variant => Known(variant.Rows[condition][reading] - study.BaseRows[condition][reading]),
                    Ink.Ordered(place, conditions.Length),
                    1.9f);
            }

            plot.Fit();
        }

        figure.Legend.Line("Mean", Ink.Text)
            .Patch("Spread of the methods", Ink.Tint(Ink.Rule, 0.5))
            .Dot("Best", Ink.Text)
            .Heading(study.ConditionName);
        foreach ((int place, (_, double knots)) in conditions.Index())
        {
            figure.Legend.Line(Knots(knots), Ink.Ordered(place, conditions.Length));
        }

        return figure;
    }

    private static double? Known(double value) => double.IsFinite(value) ? value : null;
}
