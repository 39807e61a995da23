using System.Collections;
using Vpp.Formats.Text;

namespace Vpp.Reports.Data;

/// <summary>
/// The named values of one kind of result row. JSON and CSV are both written from it, so they cannot drift apart.
/// </summary>
internal sealed class Columns<T> : IEnumerable<string>
{
    private readonly List<(string Key, Func<T, double?>? Number, Func<T, string?>? Text)> columns = [];

    public string CsvHeader => string.Join(',', columns.Select(column => Csv.Text(column.Key))) + "\n";

    public void Add(string key, Func<T, double?> number) => columns.Add((key, number, null));

    public void Add(string key, Func<T, string?> text) => columns.Add((key, null, text));

    public void WriteJson(JsonLine json, T row)
    {
        foreach ((string key, Func<T, double?>? number, Func<T, string?>? text) in columns)
        {
            _ = number is null ? json.Add(key, text?.Invoke(row)) : json.Add(key, number(row));
        }
    }

    public string CsvRow(T row) =>
        string.Join(
            ',',
            columns.Select(column =>
                column.Number is null ? Csv.Text(column.Text?.Invoke(row)) : Csv.Number(column.Number(row)))) + "\n";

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
