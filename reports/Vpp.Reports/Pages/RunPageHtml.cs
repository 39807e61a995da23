using System.Net;
using System.Text;

namespace Vpp.Reports.Pages;

/// <summary>Writes a <see cref="RunPage"/>.</summary>
internal static class RunPageHtml
{
    private const int MostChanges = 25;

    private const string Style = """
        body { font: 15px/1.5 system-ui, "DejaVu Sans", sans-serif; color: #1f2933; max-width: 1120px; margin: 0 auto;
          padding: 24px; }
        h1 { margin-bottom: 0; }
        h2 { margin-top: 48px; border-bottom: 1px solid #b4bdc6; }
        .muted, .note { color: #616e7c; }
        .note { font-size: 13px; white-space: pre-line; }
        .banner { padding: 10px 16px; margin: 12px 0; border-left: 5px solid #1f9160; background: #eaf6f0;
          overflow-wrap: anywhere; }
        .failed { border-color: #d1344b; background: #fbebed; }
        .warned { border-color: #c99700; background: #fbf6e5; font-size: 13px; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 13px; }
        th, td { padding: 2px 10px; text-align: right; white-space: pre; }
        th { border-bottom: 1px solid #b4bdc6; vertical-align: bottom; }
        .text { text-align: left; }
        tbody tr:nth-child(even) { background: #f5f7fa; }
        summary { cursor: pointer; font-weight: 600; margin-top: 10px; }
        img { display: block; max-width: 100%; max-height: 900px; margin: 16px 0; }
        svg { width: 100%; max-width: 680px; font-size: 13px; }
        .point { outline: none; }
        .point .tip { display: none; pointer-events: none; }
        .point:hover .tip, .point:focus .tip { display: inline; }
        """;

    public static string Write(RunPage run)
    {
        string name = Text(run.Title);
        var page = new StringBuilder(
            Invariant(
                $"""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{name}</title><style>{Style}</style></head><body>
                <h1>{name}</h1>
                <p class="muted">Run {run.Number}, {run.When.UtcDateTime:yyyy-MM-dd HH:mm} UTC.
                VppEngine predictions, not ratings or certificates.</p>

                """
            ));
        int failed = run.Sections.Count(job => job.Failed);
        page.Append(
            Banner(
                failed > 0 ? "failed" : string.Empty,
                failed > 0
                    ? Invariant($"{failed} of {run.Sections.Count} jobs failed.")
                    : Invariant($"All {run.Sections.Count} jobs are done.")));
        page.Append(run.Alarm is string breach ? Banner("failed", breach) : string.Empty).Append("<ul>");
        foreach (PageSection job in run.Sections)
        {
            string remark = job switch
            {
                { Failed: true } => "failed",
                { Warnings.Count: 0 } => string.Empty,
                { Warnings.Count: 1 } => "1 warning",
                _ => Invariant($"{job.Warnings.Count} warnings"),
            };
            string link = $"<a href=\"#{Text(job.Id)}\">{Text(job.Title)}</a>";
            page.Append(Invariant($"<li>{link} <span class=\"muted\">{remark}</span></li>\n"));
        }

        page.Append("</ul>\n").Append(Changes(run));
        return page.AppendJoin(string.Empty, run.Sections.Select(Section)).Append("</body></html>\n").ToString();
    }

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Banner(string kind, params IEnumerable<string> lines) =>
        $"<div class=\"banner {kind}\">{string.Join("<br>", lines.Select(Text))}</div>\n";

    private static string Changes(RunPage run)
    {
        Table largest = new Table("The largest", "Job", "Figure", "Before", "Now", "Change %").AddRows(
            run.Changes.Take(MostChanges),
            change =>
                [
                    change.Job,
                    change.Figure,
                    Cells.Short(change.Before, 5),
                    Cells.Short(change.Now, 5),
                    Cells.Signed(change.Percent, 2),
                ]);
        string news = string.Concat(run.News.Select(paragraph => $"<p>{Text(paragraph)}</p>"));
        return $"<h2>What changed</h2>{news}{(run.Changes.Count > 0 ? Html(largest, open: true) : string.Empty)}\n";
    }

    private static string Section(PageSection job)
    {
        var section = new StringBuilder($"<h2 id=\"{Text(job.Id)}\">{Text(job.Title)}</h2>\n");
        section.Append(job.Errors.Count > 0 ? Banner("failed", job.Errors) : string.Empty);
        section.Append(job.Warnings.Count > 0 ? Banner("warned", job.Warnings) : string.Empty);
        section.Append(job.Polar.Count > 0 ? HoverPolar.Svg(job.Polar) : string.Empty);

        // The diagram above takes the place of the polar's own picture.
        foreach (
            (string name, byte[] content) in job.Files.Where(file =>
                file.Name.EndsWith(".png", StringComparison.Ordinal) && file.Name != "polar.png"))
        {
            string alt = Text($"{job.Title}: {name[..^4]}");
            section.Append(
                Invariant($"<img alt=\"{alt}\" src=\"data:image/png;base64,{Convert.ToBase64String(content)}\">\n"));
        }

        return section
            .AppendJoin(
                string.Empty, job.Tables.Select((table, i) => Html(table, open: table.Rows.Count <= 16 && i < 2)))
            .ToString();
    }

    private static string Html(Table table, bool open)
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
        return $"<details{(open ? " open" : string.Empty)}><summary>{Text(table.Title)}</summary>"
            + $"<div class=\"scroll\"><table>{head}<tbody>{body}</tbody></table></div>"
            + $"<p class=\"note\">{Text(table.Note ?? string.Empty)}</p></details>\n";
    }
}
