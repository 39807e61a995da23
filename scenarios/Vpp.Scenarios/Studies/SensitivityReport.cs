using ScottPlot;
using Vpp.Formats.Results;
using Vpp.Reports;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Scenarios.Studies;

/// <summary>The ranked effects as a table and a tornado chart.</summary>
internal static class SensitivityReport
{
    private const int MostBars = 20;

    public static Report Of(Study study, Effect[] effects, double percent)
    {
        var columns = new Columns<Effect>
        {
            { "key", effect => effect.Key.Name },
            { "base", effect => effect.Key.BaseValue },
            { "low", effect => effect.Down?.Value },
            { "high", effect => effect.Up?.Value },
            { "change_at_low", effect => effect.Down?.Change },
            { "change_at_high", effect => effect.Up?.Change },
            { "least_at_high", effect => Spread.Of(effect.Up?.ChangeByMethod)?.Least },
            { "most_at_high", effect => Spread.Of(effect.Up?.ChangeByMethod)?.Most },
        };
        string steps =
            $"Each input moves by {Short(percent)} %, LCB and LCF by {Short(percent / 10)} % of the length, and angles by {Short(percent / 2)}°.";
        int decimals = study.Cost.Decimals + 1;
        return new Report(study.Spec.Name, "sensitivity")
        {
            Warnings = study.BaseOutcome.Warnings,
            Json = () => JsonLine.Of(study.Spec.Name, study.BaseOutcome.Warnings, json =>
                json.Add("measure", study.Cost.Key).Add("base", study.BaseOutcome.Cost).AddObjects("effects", effects, columns.WriteJson)),
            Tables = () =>
                [
                    new Table(
                        $"{study.Spec.Name}: change in {study.CostWords.Name} ({study.CostWords.Unit}) from {Fixed(study.BaseOutcome.Cost, decimals - 1)}; less is better",
                        "Input",
                        "Base",
                        "Down",
                        "Up",
                        "Up, by the methods") { Note = $"{steps}\n{SweepReport.DoubtNote}\n{study.Subtitle}" }.AddRows(effects, effect =>
                        [
                            effect.Key.Name,
                            Short(effect.Key.BaseValue),
                            Signed(effect.Down?.Change, decimals),
                            Signed(effect.Up?.Change, decimals),
                            Spread.Of(effect.Up?.ChangeByMethod)?.Text(decimals) ?? "-",
                        ]),
                ],
            Attachments =
            [
                Attachment.Png("tornado", () => Tornado(study, [.. effects.Take(MostBars)], steps)),
                Attachment.Text("sensitivity.csv", () => columns.ToCsv(effects)),
            ],
        };
    }

    private static Figure Tornado(Study study, Effect[] effects, string steps)
    {
        var figure = new Figure($"{Clip(study.Spec.Name, 60)}: what matters most", study.Subtitle, 860, 90 + (28 * effects.Length))
        {
            Footnote = Captions.Footnote(study.BaseOutcome.Warnings, steps),
        };
        Plot plot = figure.AddChart($"Change in {study.CostWords.Name} ({study.CostWords.Unit}); left is better", string.Empty);
        plot.Layout.Fixed(new PixelPadding(180, 22, 54, 12));
        foreach ((int row, Effect effect) in effects.Index())
        {
            foreach ((Step? step, int side) in new[] { (effect.Up, 1), (effect.Down, -1) }.Where(pair => pair.Item1 is not null))
            {
                double middle = (0.19 * side) - row;
                plot.Box(Math.Min(0, step!.Change), Math.Max(0, step.Change), middle - 0.18, middle + 0.18, Ink.Series(side > 0 ? 1 : 0));
                if (Spread.Of(step.ChangeByMethod) is Spread spread)
                {
                    plot.Line([new(spread.Least, middle), new(spread.Most, middle)], Ink.Text, 1.6f);
                }
            }
        }

        plot.Line([new(0, 0.6), new(0, 0.4 - effects.Length)], Ink.Muted, 1);
        plot.Axes.Left.Ticks(effects.Select((_, row) => (double)-row), effects.Select(effect => Clip(effect.Key.Name, 26)));
        plot.Fit();
        plot.Axes.SetLimitsY(0.4 - effects.Length, 0.6);
        figure.Legend.Patch("Input up", Ink.Series(1)).Patch("Input down", Ink.Series(0)).Line("Spread of the methods", Ink.Text);
        return figure;
    }
}
