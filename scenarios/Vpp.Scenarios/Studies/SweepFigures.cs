using ScottPlot;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Reports;
using Vpp.Reports.Comparing;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Scenarios.Studies;

/// <summary>Line plots for each key, the polars overlaid, and a heat map for two keys.</summary>
internal static class SweepFigures
{
    private const int MostPoints = 41;

    public static IEnumerable<Attachment> Of(SweepSummary summary)
    {
        Sweep sweep = summary.Sweep;
        int[] varied = [.. Enumerable.Range(0, sweep.Keys.Count).Where(i => sweep.Variations[i].Values.Distinct().Count() > 1)];
        foreach (int key in varied)
        {
            yield return Attachment.Png(varied.Length == 1 ? "sweep" : Invariant($"sweep-{key + 1}"), () => Lines(summary, key));
        }

        if (varied.Length >= 2)
        {
            yield return Attachment.Png("sweep-map", () => HeatMap.Draw(summary, varied[0], varied[1]));
        }

        if (sweep.Study.Yardstick is SailingYardstick sailing)
        {
            yield return Attachment.Png("sweep-polars", () => Polars(summary, sailing));
        }
    }

    public static Figure Polars(Study study, SailingYardstick sailing, IEnumerable<(string Name, Design Design)> variants)
    {
        double[] winds = Pen.Thin([.. sailing.Conditions.Distinct().Order()], 3), angles = [.. Enumerable.Range(15, 76).Select(i => 2.0 * i)];
        PolarTable[] tables =
        [
            .. variants
                .Prepend(("Base boat", study.Base))
                .Select(variant =>
                    PolarTables.Of(
                        new Predictor(Boat.From(variant.Item2.ToSpec()), sailing.Options).Polar(winds, angles, threads: 1),
                        withTargets: true,
                        decimals: 6) with { Name = variant.Item1 }),
        ];
        return ComparisonFigure.Overlay(
            tables,
            winds,
            $"{Clip(study.Spec.Name, 60)}: the variants' polars",
            Captions.Conditions(sailing.Options),
            i => i == 0 ? Ink.Text : Ink.Series(i - 1));
    }

    private static Figure Polars(SweepSummary summary, SailingYardstick sailing)
    {
        VariantResult[] sound = [.. summary.Kept.Where(variant => variant.Refusal is null)];
        return Polars(
            summary.Sweep.Study,
            sailing,
            Pen.Thin(sound, 2)
                .Append(summary.Best!)
                .DistinctBy(variant => SweepReport.Describe(summary.Sweep.Keys, variant.Values))
                .Select(variant =>
                    (
                        SweepReport.Describe(summary.Sweep.Keys, variant.Values),
                        summary.Sweep.Study.Variant(summary.Sweep.Keys, variant.Values))));
    }

    // The cut through the best variant along one key, as changes from the base boat.
    private static Figure Lines(SweepSummary summary, int key)
    {
        (Sweep sweep, Study study) = (summary.Sweep, summary.Sweep.Study);
        double[] best = summary.Best!.Values;
        VariantResult[] cut =
        [
            .. Pen.Thin([.. sweep.Variations[key].Values.Distinct().Order()], MostPoints)
                .Select(value => sweep.Evaluate([.. best.Select((other, i) => i == key ? value : other)], withSpread: true))
                .Where(variant => variant.Refusal is null),
        ];
        (int Index, Reading Item)[] readings = [.. study.Yardstick.Readings.Index().Where(pair => pair.Item.IsPlotted).Take(5)];
        (int Index, double Item)[] conditions = Pen.Thin([.. study.Yardstick.Conditions.Index()], 10);
        string held =
            sweep.Keys.Count > 1
                ? $"At {SweepReport.Describe([.. sweep.Keys.Where((_, i) => i != key)], [.. best.Where((_, i) => i != key)])}. "
                : string.Empty;
        var figure = new Figure(
            $"{Clip(study.Spec.Name, 60)}: the effect of {sweep.Keys[key].Name}",
            $"{held}Changes from the base boat; {study.Yardstick.Description}",
            430,
            330,
            readings.Length > 3 ? 3 : 2)
        {
            Footnote = Captions.Footnote(summary.Warnings, "Where the band of the methods spans zero, the change is smaller than the model's doubt."),
        };

        Plot mean = figure.AddChart(sweep.Keys[key].Label, $"Change ({study.CostWords.Unit})", $"Mean {study.CostWords.Name}; down is better");
        (double X, Spread Spread)[] band =
        [
            .. cut.Where(variant => Spread.Of(variant.ChangeByMethod) is not null)
                .Select(variant => (variant.Values[key], Spread.Of(variant.ChangeByMethod)!.Value)),
        ];
        mean.Area(
            [
                .. band.Select(point => new Coordinates(point.X, point.Spread.Least)),
                .. band.Reverse().Select(point => new Coordinates(point.X, point.Spread.Most)),
            ],
            Ink.Rule.WithAlpha(0.5));
        mean.ZeroLine();
        mean.Curve(cut, variant => variant.Values[key], variant => Known(variant.Cost - study.BaseOutcome.Cost), Ink.Text, 2.6f);
        if (Known(summary.Best.Cost - study.BaseOutcome.Cost) is double gain)
        {
            mean.Dot(new Coordinates(best[key], gain), Ink.Text, 10);
        }

        mean.Fit();
        foreach ((int reading, Reading named) in readings)
        {
            Plot plot = figure.AddChart(sweep.Keys[key].Label, "Change (" + named.Label.Split(" (")[^1], named.Label.Split(" (")[0]);
            plot.ZeroLine();
            foreach ((int place, (int condition, _)) in conditions.Index())
            {
                plot.Curve(
                    cut,
                    variant => variant.Values[key],
                    variant => Known(variant.Rows[condition][reading] - study.BaseOutcome.Rows[condition][reading]),
                    Ink.Ordered(place, conditions.Length),
                    1.9f);
            }

            plot.Fit();
        }

        figure
            .Legend.Line("Mean", Ink.Text)
            .Patch("Spread of the methods", Ink.Tint(Ink.Rule, 0.5))
            .Dot("Best", Ink.Text)
            .Heading(study.Yardstick.Condition.Label);
        foreach ((int place, (_, double knots)) in conditions.Index())
        {
            figure.Legend.Line(Knots(knots), Ink.Ordered(place, conditions.Length));
        }

        return figure;
    }

    private static double? Known(double value) => double.IsFinite(value) ? value : null;
}
