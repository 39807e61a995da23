using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Reports.Data;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>The best design that a search found, and its boat file.</summary>
internal static class OptimumReport
{
    public static Report Of(OptimizeResult search) =>
        search.Best is not BestDesign best
            ? new Report(search, "optimum") { OtherFiles = ["optimum.png", "optimum.json"] }
            : new Report(search, "optimum")
            {
                Json = () => JsonLine.Of(search, json => Write(json, search, best)),
                MakeTables = () =>
                    [Summary(search, best), .. Binding(best), .. StudyWords.Moved(search.Study, best.Moved)],
                Pictures = [new Picture("optimum", () => SweepFigures.Polars(search.Study, best.Polars))],
                OtherFiles = ["optimum.png"],
                DataFiles = [ReportFile.Text("optimized.yaml", () => BoatFile.ToText(best.Boat, Heading(search), "."))],
            };

    private static string Heading(OptimizeResult search) =>
        $"The best of {search.Name} over {string.Join(", ", search.Keys.Select(key => key.Name))}.\n"
        + $"{search.Study.Subtitle}.\nEvery estimate is written out, so that the file gives the same boat again.";

    private static void Write(JsonLine json, OptimizeResult search, BestDesign best) =>
        json.AddValues(search.Keys, best.Values)
            .Add("measure", search.Study.Cost.Key)
            .Add("base", search.Study.BaseCost)
            .Add("best", best.Cost)
            .AddChanges(search.Study, best.ChangeByMethod)
            .AddObjects("limits", best.Limits, ResistanceData.WriteRange)
            .AddObjects("binding", best.Binding, ResistanceData.WriteRange)
            .Add("moved", best.Moved.Select(moved => KeyValuePair.Create(moved.Key, moved.Most)))
            .AddReadings(search.Study, best.Rows);

    private static Table Summary(OptimizeResult search, BestDesign best)
    {
        (StudyOutline study, int decimals) = (search.Study, search.Study.Cost.Decimals);
        string note =
            $"Change {Signed(best.Cost - study.BaseCost, decimals)} {study.Cost.Unit}; "
            + $"by the methods {best.Spread?.Text(decimals).Trim()}\n{study.Subtitle}"
            + (best.Binding.Count == 0 ? "\nNo limit binds." : string.Empty);
        return new Table($"{study.Name}: the best design", string.Empty, "Base boat", "Best", "Allowed", string.Empty)
        {
            Note = note,
        }
            .AddRows(search.Keys.Zip(best.Values), pair => KeyRow(pair.First, pair.Second))
            .AddRows(
                search.BaseLimits.Zip(best.Limits),
                pair => [pair.Second.Parameter, Short(pair.First.Value), Short(pair.Second.Value), pair.Second.Range])
            .Add(study.Cost.Label, Fixed(study.BaseCost, decimals), Fixed(best.Cost, decimals));
    }

    private static Table[] Binding(BestDesign best) =>
        best.Binding.Count == 0
            ? []
            :
            [
                new Table("The limits that bind", "Limit", "Best", "Allowed", "By")
                {
                    Note = "A faster design lies just past each.",
                }.AddRows(best.Binding, limit => [limit.Parameter, Short(limit.Value, 3), limit.Range, limit.Method]),
            ];

    private static string[] KeyRow(StudiedKey key, double value)
    {
        (double least, double most) = (key.Values[0], key.Values[1]);
        bool atBound = key.Values.Any(bound => Math.Abs(bound - value) < 2e-3 * (most - least));
        return
        [
            key.Label,
            Short(key.BaseValue),
            Short(value),
            $"{Short(least)} to {Short(most)}",
            atBound ? "at its bound" : string.Empty,
        ];
    }
}
