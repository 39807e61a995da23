using System.Text;

namespace Vpp.Reports;

/// <summary>
/// A table of text, to be shown in a terminal or on a page. Columns that hold words are left-aligned.
/// </summary>
public sealed class Table
{
    private readonly string[] header;
    private readonly List<IReadOnlyList<string>> rows = [];

    /// <summary>A table with these cells. A short row is filled with empty ones.</summary>
    public Table(string title, IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
        : this(title, [.. header]) => AddRows(rows, row => [.. row.Take(this.header.Length)]);

    internal Table(string title, params string[] header) => (Title, this.header) = (title, header);

    /// <summary>Its title.</summary>
    public string Title { get; }

    /// <summary>A heading may have two lines, the second usually a unit.</summary>
    public IReadOnlyList<string> Header => header;

    /// <summary>Its cells, row by row.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows => rows;

    /// <summary>Shown below the table.</summary>
    public string? Note { get; init; }

    internal Table Add(params string[] cells)
    {
        rows.Add([.. cells, .. Enumerable.Repeat(string.Empty, Math.Max(0, header.Length - cells.Length))]);
        return this;
    }

    internal Table AddRows<T>(IEnumerable<T> items, Func<T, string[]> cells)
    {
        foreach (T item in items)
        {
            Add(cells(item));
        }

        return this;
    }

    internal bool IsText(int column) =>
        2 * rows.Count(row => row[column].TrimStart() is [char first, ..] and not "no-go" && char.IsLetter(first))
        > rows.Count(row => row[column].Length > 0);

    /// <summary>The table as the nightly report has it, with all text escaped: a <c>details</c> element.</summary>
    public string ToHtml(bool open) => Pages.Html.Of(this, open);

    /// <summary>The table for a terminal.</summary>
    public override string ToString()
    {
        string[][] headings = [.. header.Select(heading => heading.Split('\n'))];
        int depth = header.All(heading => heading.Length == 0) ? 0 : headings.Max(lines => lines.Length);
        string[][] top =
        [
            .. Enumerable.Range(0, depth)
                .Select(line => headings.Select(lines => lines.ElementAtOrDefault(line) ?? string.Empty).ToArray()),
        ];
        int[] widths =
        [
            .. header.Select((_, column) => top.Concat(rows).Select(row => row[column].Length).DefaultIfEmpty().Max()),
        ];
        bool[] left = [.. header.Select((_, column) => IsText(column))];
        IEnumerable<string[]> rule =
            depth > 0
                ?
                [
                    [.. widths.Select(width => new string('-', width))],
                ]
                : [];

        var text = new StringBuilder(Title).Append('\n');
        foreach (IReadOnlyList<string> row in top.Concat(rule).Concat(rows))
        {
            string line = string.Join(
                "  ",
                row.Select(
                    (cell, column) => left[column] ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])));
            text.Append(("  " + line).TrimEnd()).Append('\n');
        }

        return Note is null ? text.ToString() : $"{text}  {Note.Replace("\n", "\n  ", StringComparison.Ordinal)}\n";
    }
}
