using Vpp.Reports;
using Vpp.Reports.Drawing;
using static Vpp.Reports.Cells;

namespace Vpp.Scenarios.Studies;

/// <summary>The tables and figures of a sweep. Its JSON and CSV are streamed by <see cref="SweepStream"/>.</summary>
internal static class SweepReport
{
    public const string DoubtNote = "? marks a change that is smaller than the model's doubt: the methods disagree about its sign.";

    private const int MostRows = 25;

    public static Report Of(SweepSummary summary) => new(summary.Sweep.Study.Spec.Name, "sweep")
    {
        Warnings = summary.Warnings,
        Failed = summary.Refused > 0,
        Json = null,
        Tables = () => Tables(summary),
        Attachments = summary.Best is null ? [] : [.. SweepFigures.Of(summary)],
    };

    public static Table Moved(IEnumerable<(string Key, double Base, double Least, double Most)> moved) =>
        new Table("What moved", "Key", "Base boat", "Variants") { Note = "Everything else is held at the base boat's value, estimates included." }
            .AddRows(moved, row => [row.Key, Short(row.Base), row.Least == row.Most ? Short(row.Least) : $"{Short(row.Least)} to {Short(row.Most)}"]);

    public static string Describe(IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values) =>
        string.Join(", ", keys.Zip(values, (key, value) => $"{key.Name} {Short(value)}"));

    private static IEnumerable<Table> Tables(SweepSummary summary)
    {
        (Sweep sweep, Study study) = (summary.Sweep, summary.Sweep.Study);
        VariantResult[] shown = Pen.Thin(summary.Kept, MostRows);
        string[] keys = [.. sweep.Keys.Select(key => key.Name)], conditions = [.. study.Yardstick.Conditions.Select(Knots)];
        string[] Values(VariantResult variant) => [.. variant.Values.Select(value => Short(value))];
        string[] Readings(double[][] rows, int reading) =>
            [.. conditions.Select((_, i) => Fixed(rows.ElementAtOrDefault(i)?[reading], study.Yardstick.Readings[reading].Decimals))];
        string[] baseBoat = [.. keys.Select((_, i) => i == 0 ? "base boat" : string.Empty)];
        int decimals = study.Cost.Decimals;

        string best = summary.Best is VariantResult winner
            ? $"Best: {Describe(sweep.Keys, winner.Values)}, at {Signed(winner.Cost - study.BaseOutcome.Cost, decimals)} "
                + $"{study.CostWords.Unit} ({Spread.Of(winner.ChangeByMethod)?.Text(decimals).Trim()} by the methods)."
            : "No variant has a result in every condition.";
        string sample =
            shown.Length < sweep.Count
                ? Invariant($"{shown.Length} of {sweep.Count} variants are shown; the CSV has them all.\n")
                : string.Empty;
        yield return new Table($"{study.Spec.Name}: {study.Cost.Label}; less is better", [.. keys, .. conditions, "Mean", "Change", "By the methods"])
        {
            Note = $"{sample}{best}\n{DoubtNote}\n{study.Yardstick.Description}",
        }
            .Add([.. baseBoat, .. Readings(study.BaseOutcome.Rows, 0), Fixed(study.BaseOutcome.Cost, decimals)])
            .AddRows(shown, variant =>
                [
                    .. Values(variant),
                    .. Readings(variant.Rows, 0),
                    Fixed(variant.Cost, decimals),
                    Signed(variant.Cost - study.BaseOutcome.Cost, decimals),
                    Spread.Of(variant.ChangeByMethod)?.Text(decimals) ?? string.Empty,
                ]);

        foreach ((int i, Reading reading) in study.Yardstick.Readings.Index().Skip(1).Where(pair => pair.Item.IsPlotted))
        {
            yield return new Table(reading.Label, [.. keys, .. conditions])
                .Add([.. baseBoat, .. Readings(study.BaseOutcome.Rows, i)])
                .AddRows(shown, variant => [.. Values(variant), .. Readings(variant.Rows, i)]);
        }

        yield return Moved(summary.Moved());
    }
}
