using Vpp.Jobs;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Studies;

/// <summary>How tables and figures name and round what a study measures.</summary>
internal static class StudyWords
{
    /// <summary>A line of a note, where any change is marked.</summary>
    public static string DoubtNote(IEnumerable<Spread?> spreads) =>
        spreads.Any(spread => spread?.IsDoubtful == true)
            ? "? marks a change that is smaller than the model's doubt: the methods disagree about its sign.\n"
            : string.Empty;

    extension(Reading reading)
    {
        public string Label => $"{reading.Name} ({reading.Unit})";

        public int Decimals =>
            reading.Unit switch
            {
                "kn" => 3,
                "kW" => 2,
                _ => reading.Key == "trim_deg" ? 2 : 1,
            };

        /// <summary>The best angles jump between local bests, and their plots would say nothing.</summary>
        public bool IsPlotted => !reading.Key.EndsWith("_twa_deg", StringComparison.Ordinal);
    }

    extension(StudiedKey key)
    {
        public string Label => key.Unit.Length > 0 ? $"{key.Name} ({key.Unit})" : key.Name;
    }

    extension(StudyOutline study)
    {
        public Reading Cost => study.Readings[0];

        public string CostName => study.Cost.Name.ToLowerInvariant();

        public string ConditionKey => study.Course is null ? "speed_kn" : "tws_kn";

        public string ConditionName => study.Course is null ? "Boat speed" : "True wind";

        public string Description =>
            study.Course is null
                ? $"{study.Methods[0]}, {Captions.Sea(study.Model.Sea)}"
                : $"{study.Course} course; {Captions.Conditions(study)}";

        public string Subtitle =>
            (study.Conditions.Count > 1 ? $"Mean over {Short(study.Conditions.Min())} to " : "In ")
            + $"{Knots(study.Conditions.Max())}; {study.Description}";
    }

    public static string Text(this Spread spread, int decimals) =>
        $"{Signed(spread.Least, decimals)} to {Signed(spread.Most, decimals)}{(spread.IsDoubtful ? " ?" : "  ")}";

    public static Table[] Moved(StudyOutline study, IReadOnlyList<MovedValue> moved) =>
        moved.Count > 0 ? [MovedTable(study, moved)] : [];

    private static Table MovedTable(StudyOutline study, IReadOnlyList<MovedValue> moved) =>
        new Table("What moved", "Key", "Base boat", moved.All(row => row.Least == row.Most) ? "Variant" : "Variants")
        {
            Note =
                "Everything else is held at the base boat's value, estimates included."
                + (
                    moved.Any(row => row.Key == "mass") && study.Course is not null
                        ? $"\nThe rig weighs at its own height; other mass is added or taken away {study.MassAt}."
                        : string.Empty),
        }.AddRows(
            moved,
            row =>
                [
                    row.Key,
                    Short(row.Base),
                    row.Least == row.Most ? Short(row.Least) : $"{Short(row.Least)} to {Short(row.Most)}",
                ]);
}
