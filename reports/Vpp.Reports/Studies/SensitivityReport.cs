using ScottPlot;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>The ranked effects as a table and a tornado chart.</summary>
internal static class SensitivityReport
{
    private const int MostBars = 20;
    private const string SetNote =
        "A step moves what must follow on this boat. A value that is set moves no given one,\n"
        + "and has the estimates made afresh; a sweep of that key says which of them make the difference.";

    public static Report Of(SensitivityResult result)
    {
        (StudyOutline study, IReadOnlyList<Effect> effects, double percent) = (
            result.Study, result.Effects, result.StepPercent);
        var columns = new Columns<Effect>
        {
            { "key", effect => effect.Key },
            { "base", effect => effect.BaseValue },
            { "low", effect => effect.Down?.Value },
            { "high", effect => effect.Up?.Value },
            { "change_at_low", effect => effect.Down?.Change },
            { "change_at_high", effect => effect.Up?.Change },
            { "least_at_high", effect => effect.Up?.Spread.Least },
            { "most_at_high", effect => effect.Up?.Spread.Most },
            { "change_at_high_if_set", effect => effect.Up?.ChangeIfSet },
        };
        string steps =
            $"Each input moves by {Short(percent)} %, LCB and LCF by {Short(percent / 10)} % of the length, "
            + $"and angles by {Short(percent / 2)}°.";
        int decimals = study.Cost.Decimals + 1;
        return new Report(result, "sensitivity")
        {
            Json = () =>
                JsonLine.Of(
                    result,
                    json =>
                        json.Add("measure", study.Cost.Key)
                            .Add("base", study.BaseCost)
                            .AddObjects("effects", effects, columns.WriteJson)),
            MakeTables = () =>
                [
                    new Table(
                        $"{study.Name}: change in {study.CostName} ({study.Cost.Unit}) "
                            + $"from {Fixed(study.BaseCost, decimals - 1)}; less is better",
                        "Input",
                        "Base",
                        "Down",
                        "Up",
                        "Up, by the methods",
                        "Up, if set")
                    {
                        Note =
                            $"{steps}\n{StudyWords.DoubtNote(effects.Select(effect => effect.Up?.Spread))}"
                            + $"{SetNote}\n{study.Subtitle}",
                    }.AddRows(
                        effects,
                        effect =>
                            [
                                effect.Key,
                                Short(effect.BaseValue),
                                Signed(effect.Down?.Change, decimals),
                                Signed(effect.Up?.Change, decimals),
                                effect.Up?.Spread.Text(decimals) ?? "-",
                                Signed(effect.Up?.ChangeIfSet, decimals),
                            ]),
                ],
            Pictures = [new Picture("tornado", () => Tornado(result, steps))],
            DataFiles = [ReportFile.Text("sensitivity.csv", () => columns.ToCsv(effects))],
        };
    }

    private static Figure Tornado(SensitivityResult result, string steps)
    {
        StudyOutline study = result.Study;
        Effect[] effects = [.. result.Effects.Take(MostBars)];
        var figure = new Figure(
            $"{Clip(study.Name, 60)}: what matters most", study.Subtitle, 860, 90 + (28 * effects.Length))
        {
            Footnote = Captions.Footnote(result.Warnings, steps),
        };
        Plot plot = figure.AddChart($"Change in {study.CostName} ({study.Cost.Unit}); left is better", string.Empty);
        plot.Layout.Fixed(new PixelPadding(180, 22, 54, 12));
        foreach ((int row, Effect effect) in effects.Index())
        {
            foreach (
                (InputStep? step, int side) in new[] { (effect.Up, 1), (effect.Down, -1) }.Where(pair =>
                    pair.Item1 is not null))
            {
                double middle = (0.19 * side) - row;
                plot.Box(
                    Math.Min(0, step!.Change),
                    Math.Max(0, step.Change),
                    middle - 0.18,
                    middle + 0.18,
                    Ink.Series(side > 0 ? 1 : 0));
                plot.Line([new(step.Spread.Least, middle), new(step.Spread.Most, middle)], Ink.Text, 1.6f);
            }
        }

        plot.Line([new(0, 0.6), new(0, 0.4 - effects.Length)], Ink.Muted, 1);
        plot.Axes.Left.Ticks(effects.Select((_, row) => (double)-row), effects.Select(effect => Clip(effect.Key, 26)));
        plot.Fit();
        plot.Axes.SetLimitsY(0.4 - effects.Length, 0.6);
        figure.Legend.Patch("Input up", Ink.Series(1))
            .Patch("Input down", Ink.Series(0))
            .Line("Spread of the methods", Ink.Text);
        return figure;
    }
}
