using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Boats;
using Vpp.Formats.Results;
using Vpp.Reports;
using static Vpp.Reports.Cells;

namespace Vpp.Scenarios.Studies;

/// <summary>The best design that a search found, and its boat file.</summary>
internal static class OptimumReport
{
    public static Report Of(DesignSearch search, Candidate best)
    {
        Study study = search.Study;
        Design design = study.Variant(search.Keys, best.Values);
        BoatSpec spec = design.ToSpec() with { Name = study.Spec.Name + " optimized" };
        Outcome outcome = study.Measure(design);
        double[] changes = study.ChangeByMethod(design, outcome);
        RangeCheck[] limits = [.. search.LimitsOf(spec)];
        string[] warnings =
        [
            .. outcome.Warnings,
            .. Spread.Of(changes)?.IsDoubtful == true
                ? ["the gain is smaller than the model's doubt: the methods disagree about its sign"]
                : Array.Empty<string>(),
            .. DesignLimits
                .MethodRange(study, spec)
                .Where(check =>
                    Math.Min(Math.Abs(check.Value - check.Min), Math.Abs(check.Max - check.Value)) < 2e-3 * Math.Abs(check.Value))
                .Select(check =>
                    $"the design stops where {check.Parameter} reaches the end of the range of {check.Method} ({check.Range})"),
        ];
        int decimals = study.Cost.Decimals;
        string heading =
            $"The best of {study.Spec.Name} over {string.Join(", ", search.Keys.Select(key => key.Name))}.\n{study.Subtitle}.\nEvery estimate is written out, so that the file gives the same boat again.";
        return new Report(study.Spec.Name, "optimum")
        {
            Warnings = warnings,
            Json = () => JsonLine.Of(study.Spec.Name, warnings, json => study.Yardstick.WriteJson(
                json.Add("values", search.Keys.Zip(best.Values, (key, value) => KeyValuePair.Create(key.Name, value)))
                    .Add("measure", study.Cost.Key).Add("base", study.BaseOutcome.Cost).Add("best", best.Cost)
                    .Add("change_by_method", study.Yardstick.Methods.Zip(changes, KeyValuePair.Create))
                    .AddObjects("limits", limits, ResistanceData.WriteRange)
                    .Add("moved", design.ChangesFrom(study.Base).Select(change => KeyValuePair.Create(change.Key, change.To))),
                outcome)),
            Tables = () =>
            [
                new Table($"{study.Spec.Name}: the best design", string.Empty, "Base boat", "Best", "Allowed", string.Empty)
                {
                    Note = $"Change {Signed(best.Cost - study.BaseOutcome.Cost, decimals)} {study.CostWords.Unit}; by the methods {Spread.Of(changes)?.Text(decimals).Trim()}\n{study.Subtitle}",
                }
                    .AddRows(search.Bounds.Zip(best.Values), pair =>
                    [
                        pair.First.Key.Label, Short(pair.First.Key.BaseValue), Short(pair.Second), $"{Short(pair.First.Values[0])} to {Short(pair.First.Values[1])}",
                        pair.First.Values.Any(bound => Math.Abs(bound - pair.Second) < 2e-3 * (pair.First.Values[1] - pair.First.Values[0])) ? "at its bound" : string.Empty,
                    ])
                    .AddRows(search.BaseLimits.Zip(limits), pair => [pair.Second.Parameter, Short(pair.First.Value), Short(pair.Second.Value), pair.Second.Range])
                    .Add(study.Cost.Label, Fixed(study.BaseOutcome.Cost, decimals), Fixed(best.Cost, decimals)),
                SweepReport.Moved(design.ChangesFrom(study.Base).Select(change => (change.Key, change.From, change.To, change.To))),
            ],
            Attachments =
            [
                Attachment.Text("optimized.yaml", () => BoatWriter.Write(spec, new Dictionary<string, double>(), heading, ".")),
                .. study.Yardstick is SailingYardstick sailing
                    ? [Attachment.Png("optimum", () => SweepFigures.Polars(study, sailing, [("Best design", design)]))]
                    : Array.Empty<Attachment>(),
            ],
        };
    }
}
