using System.Net;

namespace Vpp.Reports.Pages;

/// <summary>The small parts that pages are made of. All text is escaped.</summary>
internal static class Html
{
    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Style(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static string List(IEnumerable<string> lines) =>
        $"<ul>{string.Concat(lines.Select(line => $"<li>{Text(line)}</li>"))}</ul>";

    /// <summary><paramref name="body"/> is HTML already.</summary>
    public static string Fold(string summary, string body, string kind = "", bool open = false) =>
        $"<details class=\"{kind}\"{(open ? " open" : string.Empty)}>"
        + $"<summary>{Text(summary)}</summary>{body}</details>\n";

    public static string Count(int count, string thing) =>
        Invariant($"{count} {thing}{(count == 1 ? string.Empty : "s")}");

    /// <summary>A wide table scrolls inside its box, under its first column.</summary>
    public static string Of(Table table, bool open = false)
    {
        bool[] left = [.. table.Header.Select((_, column) => table.IsText(column))];
        string Cell(string tag, int column, string text) =>
            $"<{tag}{(left[column] ? " class=\"text\"" : string.Empty)}>{Text(text)}</{tag}>";
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, column) => Cell(tag, column, cell)))}</tr>";
        string head = table.Header.Any(heading => heading.Length > 0)
            ? $"<thead>{Row("th", table.Header)}</thead>"
            : string.Empty;
        string body = string.Concat(table.Rows.Select(row => Row("td", row)));
        string hint =
            table.Header.Count > 5 ? "<p class=\"note swipe\">Swipe sideways for more columns.</p>" : string.Empty;
        return Fold(
            table.Title,
            $"{hint}<div class=\"scroll\" tabindex=\"0\"><table>{head}<tbody>{body}</tbody></table></div>"
                + $"<p class=\"note\">{Text(table.Note ?? string.Empty)}</p>",
            open: open);
    }
}
