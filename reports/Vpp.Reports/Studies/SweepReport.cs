using Vpp.Jobs;
using Vpp.Reports.Data;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>
/// The tables and figures of a sweep, and its JSON and CSV unless a <see cref="SweepWriter"/> has streamed them.
/// </summary>
internal static class SweepReport
{
    private const int MostRows = 25;

    public static Report Of(SweepResult sweep)
    {
        var data = new SweepData(sweep.Plan);
        byte[] Json(IEnumerable<SweepVariant> variants) =>
            JsonLine.Written(writer =>
            {
                data.WriteHead(writer);
                data.WriteVariants(writer, variants);
                data.WriteTail(writer, sweep);
            });
        IReadOnlyList<SweepVariant>? all = sweep.Variants;
        return new Report(sweep, "sweep")
        {
            Json = all is null ? null : () => Json(all),
            MakeTables = () => Tables(sweep),
            Pictures = sweep.Best is null ? [] : [.. SweepFigures.Of(sweep, sweep.Best)],
            OtherFiles =
            [
                "sweep.png",
                "sweep-map.png",
                "sweep-polars.png",
                .. Enumerable.Range(1, 100).Select(key => Invariant($"sweep-{key}.png")),
            ],
            DataFiles = all is null
                ? []
                : [ReportFile.Text(SweepData.CsvName, () => data.CsvHeader + data.CsvRows(all))],
        };
    }

    private static IEnumerable<Table> Tables(SweepResult sweep)
    {
        StudyOutline study = sweep.Plan.Study;
        SweepVariant[] shown = Sampling.Thin(sweep.Sample, MostRows);
        string[] keys = [.. sweep.Plan.Keys.Select(key => key.Name)],
            conditions = [.. study.Conditions.Select(Knots)];
        string[] baseBoat = [.. keys.Select((_, i) => i == 0 ? "base boat" : string.Empty)];
        int decimals = study.Cost.Decimals;
        string[] Values(SweepVariant variant) => [.. variant.Values.Select(value => Short(value))];
        string[] Readings(IReadOnlyList<IReadOnlyList<double>> rows, int reading) =>
            [
                .. conditions.Select(
                    (_, i) => Fixed(rows.ElementAtOrDefault(i)?[reading], study.Readings[reading].Decimals)),
            ];

        string sample =
            shown.Length < sweep.Plan.Count
                ? Invariant($"{shown.Length} of {sweep.Plan.Count} variants are shown; the CSV has them all.\n")
                : string.Empty;
        yield return new Table(
            $"{study.Name}: {study.Cost.Label}; less is better",
            [.. keys, .. conditions, "Mean", "Change", "By the methods", string.Empty])
        {
            Note =
                $"{sample}{Verdict(sweep)}\n"
                + $"{StudyWords.DoubtNote(shown.Select(variant => variant.Spread))}{study.Description}",
        }
            .Add([.. baseBoat, .. Readings(study.BaseRows, 0), Fixed(study.BaseCost, decimals)])
            .AddRows(
                shown,
                variant =>
                    [
                        .. Values(variant),
                        .. Readings(variant.Rows, 0),
                        Fixed(variant.Cost, decimals),
                        Signed(variant.Cost - study.BaseCost, decimals),
                        variant.Spread?.Text(decimals) ?? string.Empty,
                        variant is { IsPractical: false, Refusal: null } ? "not practical" : string.Empty,
                    ]);
        foreach ((int i, Reading reading) in study.Readings.Index().Skip(1).Where(pair => pair.Item.IsPlotted))
        {
            yield return new Table(reading.Label, [.. keys, .. conditions])
                .Add([.. baseBoat, .. Readings(study.BaseRows, i)])
                .AddRows(shown, variant => [.. Values(variant), .. Readings(variant.Rows, i)]);
        }

        foreach (Table moved in StudyWords.Moved(study, sweep.Moved))
        {
            yield return moved;
        }
    }

    private static string Rank(SweepVariant best, StudyOutline study) =>
        !best.IsPractical ? "No variant is practical; the least bad"
        : best.Cost > study.BaseCost + 1e-6 ? "No practical variant beats the base boat; the nearest"
        : "Best";

    private static string Verdict(SweepResult sweep)
    {
        (StudyOutline study, int decimals) = (sweep.Plan.Study, sweep.Plan.Study.Cost.Decimals);
        return sweep.Best is SweepVariant best
            ? $"{Rank(best, study)}: "
                + $"{sweep.Plan.Describe(best.Values)}, at {Signed(best.Cost - study.BaseCost, decimals)} "
                + $"{study.Cost.Unit} ({best.Spread?.Text(decimals).Trim()} by the methods)."
            : "No variant has a result in every condition.";
    }
}
