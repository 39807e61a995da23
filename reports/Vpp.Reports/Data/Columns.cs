using System.Collections;
using System.Text.Json;
using Vpp.Formats.Text;

namespace Vpp.Reports.Data;

/// <summary>
/// The named values of one kind of result row. JSON and CSV are both written from it, so they cannot drift apart.
/// </summary>
internal sealed class Columns<T> : IEnumerable<string>
{
    private readonly List<(string Key, Action<JsonLine, T> Write, Func<T, string> Cell)> columns = [];

    public string CsvHeader => string.Join(',', columns.Select(column => Csv.Text(column.Key))) + "\n";

    public void Add(string key, Func<T, double?> number)
    {
        var encoded = JsonEncodedText.Encode(key, JsonLine.Options.Encoder);
        columns.Add((key, (json, row) => json.Add(encoded, number(row)), row => Csv.Number(number(row))));
    }

    public void Add(string key, Func<T, string?> text) =>
        columns.Add((key, (json, row) => json.Add(key, text(row)), row => Csv.Text(text(row))));

    public void Add(string key, Func<T, bool> flag) =>
        columns.Add((key, (json, row) => json.Add(key, flag(row)), row => flag(row) ? "true" : "false"));

    /// <summary>A list in JSON, and words with spaces between them in CSV.</summary>
    public void Add(string key, Func<T, IEnumerable<string>> words) =>
        columns.Add((key, (json, row) => json.Add(key, words(row)), row => Csv.Text(string.Join(' ', words(row)))));

    public void WriteJson(JsonLine json, T row)
    {
        foreach ((_, Action<JsonLine, T> write, _) in columns)
        {
            write(json, row);
        }
    }

    public string CsvRow(T row) => string.Join(',', columns.Select(column => column.Cell(row))) + "\n";

    public string ToCsv(IEnumerable<T> rows) => CsvHeader + string.Concat(rows.Select(CsvRow));

    public IEnumerator<string> GetEnumerator() => columns.Select(column => column.Key).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Cells of a CSV file after RFC 4180.</summary>
internal static class Csv
{
    public static string Number(double? value) =>
        value is double number && double.IsFinite(number) ? Numbers.Significant(number, 7) : string.Empty;

    /// <summary>Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
    public static string Text(string? text)
    {
        text = text?.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text ?? string.Empty;
        return text.Any(c => c is ',' or ';' or '"' || char.IsControl(c))
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
