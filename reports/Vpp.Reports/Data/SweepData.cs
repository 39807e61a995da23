using System.Text.Json;
using Vpp.Jobs;
using Vpp.Reports.Studies;

namespace Vpp.Reports.Data;

/// <summary>A sweep as JSON and CSV, in pieces that can be written as the variants come.</summary>
internal sealed class SweepData(SweepPlan plan)
{
    public const string CsvName = "sweep.csv";

    private readonly StudyOutline study = plan.Study;
    private readonly Columns<(SweepVariant Variant, int Condition)> columns = CsvColumns(plan);

    public string CsvHeader => columns.CsvHeader;

    public string CsvRows(IEnumerable<SweepVariant> variants) =>
        string.Concat(variants.SelectMany(variant => study.Conditions.Select((_, i) => columns.CsvRow((variant, i)))));

    /// <summary>Up to the start of the list of variants.</summary>
    public void WriteHead(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        IEnumerable<double> values = plan.Keys.Select(key => key.BaseValue ?? double.NaN);
        new JsonLine(writer)
            .Add("name", study.Name)
            .Add("method", study.Methods[0])
            .Add("conditions", study.Description)
            .AddObject("base", boat => boat.AddValues(plan.Keys, values).AddReadings(study, study.BaseRows));
        writer.WriteStartArray("variants");
    }

    public void WriteVariants(Utf8JsonWriter writer, IEnumerable<SweepVariant> variants)
    {
        var json = new JsonLine(writer);
        foreach (SweepVariant variant in variants)
        {
            writer.WriteStartObject();
            Write(json, variant);
            writer.WriteEndObject();
        }
    }

    /// <summary>From the end of that list on.</summary>
    public void WriteTail(Utf8JsonWriter writer, SweepResult summary)
    {
        writer.WriteEndArray();
        var json = new JsonLine(writer);
        if (summary.Best is SweepVariant best)
        {
            json.AddObject("best", variant => Write(variant, best));
        }

        json.AddObjects(
                "moved",
                summary.Moved,
                (row, moved) =>
                    row.Add("key", moved.Key).Add("base", moved.Base).Add("min", moved.Least).Add("max", moved.Most))
            .AddNotes(summary)
            .AddWarnings(summary.Warnings);
        writer.WriteEndObject();
    }

    private static Columns<(SweepVariant, int)> CsvColumns(SweepPlan plan)
    {
        var columns = new Columns<(SweepVariant Variant, int Condition)>();
        foreach ((int i, StudiedKey key) in plan.Keys.Index())
        {
            columns.Add(key.Name, row => row.Variant.Values[i]);
        }

        columns.Add(plan.Study.ConditionKey, row => plan.Study.Conditions[row.Condition]);
        foreach ((int i, Reading reading) in plan.Study.Readings.Index())
        {
            columns.Add(reading.Key, row => row.Variant.Refusal is null ? row.Variant.Rows[row.Condition][i] : null);
        }

        return columns;
    }

    private void Write(JsonLine json, SweepVariant variant)
    {
        json.AddValues(plan.Keys, variant.Values).AddReadings(study, variant.Rows);
        if (variant.ChangeByMethod is { } changes)
        {
            json.AddChanges(study, changes);
        }

        json.Add("practical", variant.IsPractical)
            .Add("error", variant.Refusal?.ToString())
            .AddWarnings(variant.Warnings);
    }
}
