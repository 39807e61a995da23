using System.Text;
using Vpp.Formats.Results;
using Vpp.Formats.Text;

namespace Vpp.Scenarios.Studies;

/// <summary>Writes a sweep's JSON and CSV chunk by chunk, so that memory does not grow with the sweep.</summary>
internal sealed class SweepStream(Sweep sweep)
{
    private readonly Yardstick yardstick = sweep.Study.Yardstick;

    /// <param name="chunks">The variants, in order.</param>
    /// <param name="jsonOut">Where the one line of JSON is printed, if anywhere.</param>
    /// <param name="stem">The files' path up to the hyphen before their kind, if any are to be written.</param>
    public SweepSummary Write(IEnumerable<VariantResult[]> chunks, TextWriter? jsonOut, string? stem)
    {
        using AtomicFile? jsonFile = stem is null ? null : new AtomicFile(stem + "-sweep.json"),
            csvFile = stem is null ? null : new AtomicFile(stem + "-sweep.csv");
        void Json(Func<string> make)
        {
            string text = jsonOut is null && jsonFile is null ? string.Empty : make();
            jsonOut?.Write(text);
            jsonFile?.Append(Encoding.UTF8.GetBytes(text));
        }

        // The document is written as a head and a tail around its list of variants.
        var summary = new SweepSummary(sweep);
        Columns<(VariantResult Variant, int Condition)> columns = CsvColumns();
        Json(() => JsonLine.Of(Head)[..^1] + ",\"variants\":[");
        csvFile?.Append(Encoding.UTF8.GetBytes(columns.CsvHeader));
        foreach ((int index, VariantResult[] chunk) in chunks.Index())
        {
            Array.ForEach(chunk, summary.Add);
            Json(() =>
                (index > 0 ? "," : string.Empty)
                + string.Join(',', chunk.Select(variant => JsonLine.Of(json => WriteVariant(json, variant)))));
            csvFile?.Append(
                Encoding.UTF8.GetBytes(
                    string.Concat(chunk.SelectMany(variant => yardstick.Conditions.Select((_, i) => columns.CsvRow((variant, i)))))));
        }

        Json(() => "]," + JsonLine.Of(json => Tail(json, summary))[1..] + "\n");
        jsonFile?.Commit();
        csvFile?.Commit();
        return summary;
    }

    private void Head(JsonLine json) =>
        json.Add("name", sweep.Study.Spec.Name)
            .Add("method", yardstick.Methods[0])
            .Add("conditions", yardstick.Description)
            .AddObject("base", boat =>
                yardstick.WriteJson(
                    boat.Add("values", sweep.Keys.Select(key => KeyValuePair.Create(key.Name, key.BaseValue ?? double.NaN))),
                    sweep.Study.BaseOutcome));

    private void Tail(JsonLine json, SweepSummary summary)
    {
        if (summary.Best is VariantResult best)
        {
            json.AddObject("best", variant => WriteVariant(variant, best));
        }

        json.AddObjects("moved", summary.Moved(), (row, moved) =>
                row.Add("key", moved.Key).Add("base", moved.Base).Add("min", moved.Least).Add("max", moved.Most))
            .Add("warnings", summary.Warnings);
    }

    private void WriteVariant(JsonLine json, VariantResult variant)
    {
        yardstick.WriteJson(
            json.Add("values", sweep.Keys.Zip(variant.Values, (key, value) => KeyValuePair.Create(key.Name, value))),
            new Outcome(variant.Rows, variant.Warnings));
        if (variant.ChangeByMethod is double[] changes)
        {
            json.Add("change_by_method", yardstick.Methods.Zip(changes, KeyValuePair.Create));
        }

        json.Add("error", variant.Refusal).Add("warnings", variant.Warnings);
    }

    private Columns<(VariantResult Variant, int Condition)> CsvColumns()
    {
        var columns = new Columns<(VariantResult Variant, int Condition)>();
        foreach ((int i, StudyKey key) in sweep.Keys.Index())
        {
            columns.Add(key.Name, row => row.Variant.Values[i]);
        }

        columns.Add(yardstick.Condition.Key, row => yardstick.Conditions[row.Condition]);
        foreach ((int i, Reading reading) in yardstick.Readings.Index())
        {
            columns.Add(reading.Key, row => row.Variant.Refusal is null ? row.Variant.Rows[row.Condition][i] : null);
        }

        return columns;
    }
}
