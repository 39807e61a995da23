using System.Net;
using System.Text;
using Vpp.Reports;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>A run as one page that needs nothing else: no script, and every picture inside it.</summary>
internal static class HtmlReport
{
    private const int MostChanges = 25;

    private const string Style = """
        body { font: 15px/1.5 system-ui, "DejaVu Sans", sans-serif; color: #1f2933; max-width: 1120px; margin: 0 auto; padding: 24px; }
        h1 { margin-bottom: 0; } h2 { margin-top: 48px; border-bottom: 1px solid #b4bdc6; }
        .muted, .note { color: #616e7c; } .note { font-size: 13px; white-space: pre-line; }
        .banner { padding: 10px 16px; margin: 12px 0; border-left: 5px solid #1f9160; background: #eaf6f0; overflow-wrap: anywhere; }
        .failed { border-color: #d1344b; background: #fbebed; } .warned { border-color: #c99700; background: #fbf6e5; font-size: 13px; }
        .scroll { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 13px; }
        th, td { padding: 2px 10px; text-align: right; white-space: pre; } th { border-bottom: 1px solid #b4bdc6; vertical-align: bottom; }
        .text { text-align: left; } tbody tr:nth-child(even) { background: #f5f7fa; }
        summary { cursor: pointer; font-weight: 600; margin-top: 10px; } img { display: block; max-width: 100%; max-height: 900px; margin: 16px 0; }
        svg { width: 100%; max-width: 680px; font-size: 13px; }
        .point { outline: none; } .point .tip { display: none; pointer-events: none; } .point:hover .tip, .point:focus .tip { display: inline; }
        """;

    public static string Write(RunOutcome run, int number, DateTimeOffset when)
    {
        string name = Text(run.Scenario.Name);
        var page = new StringBuilder(Invariant($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{name}</title><style>{Style}</style></head><body>
            <h1>{name}</h1><p class="muted">Run {number}, {when:yyyy-MM-dd HH:mm} UTC. VppEngine predictions, not ratings or certificates.</p>

            """));
        int failed = run.Jobs.Count(job => job.Failed);
        page.Append(
            Banner(
                failed > 0 ? "failed" : string.Empty,
                failed > 0 ? Invariant($"{failed} of {run.Jobs.Count} jobs failed.") : Invariant($"All {run.Jobs.Count} jobs are done.")));
        page.Append(run.Breach is string breach ? Banner("failed", breach) : string.Empty).Append("<ul>");
        foreach (JobOutcome job in run.Jobs)
        {
            string remark =
                job.Failed ? "failed"
                : job.Result!.Warnings.Length is > 0 and int count ? Invariant($"{count} warning{(count > 1 ? "s" : string.Empty)}")
                : string.Empty;
            page.Append(Invariant($"<li><a href=\"#{Text(job.Job.Id)}\">{Text(job.Job.Title)}</a> <span class=\"muted\">{remark}</span></li>\n"));
        }

        page.Append("</ul>\n").Append(Changes(run));
        return page.AppendJoin(string.Empty, run.Jobs.Select(Section)).Append("</body></html>\n").ToString();
    }

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Banner(string kind, params IEnumerable<string> lines) =>
        $"<div class=\"banner {kind}\">{string.Join("<br>", lines.Select(Text))}</div>\n";

    private static string Changes(RunOutcome run)
    {
        static string Listed(string label, IEnumerable<string> jobs) =>
            jobs.Any() ? $"<p>{label}: {Text(string.Join(", ", jobs))}.</p>" : string.Empty;
        Table largest = new Table("The largest", "Job", "Figure", "Before", "Now", "Change %").AddRows(
            run.Changes.Take(MostChanges),
            change =>
                [change.Job, change.Metric, Cells.Short(change.Before, 5), Cells.Short(change.Now, 5), Cells.Signed(change.Percent, 2)]);
        return $"<h2>What changed</h2><p>{Text(run.ChangeSummary)}</p>"
            + Listed("New jobs", run.Added)
            + Listed("Jobs that are gone", run.Removed)
            + $"{(run.Changes.Count > 0 ? Html(largest, open: true) : string.Empty)}\n";
    }

    private static string Section(JobOutcome job)
    {
        var section = new StringBuilder($"<h2 id=\"{Text(job.Job.Id)}\">{Text(job.Job.Title)}</h2>\n");
        if (job.Result is not StoredResult result)
        {
            return section.Append(Banner("failed", job.Error ?? string.Empty)).ToString();
        }

        section.Append(result.Warnings.Length > 0 ? Banner("warned", result.Warnings) : string.Empty);
        section.Append(result.Polar.Length > 0 ? HoverPolar.Svg(result.Polar) : string.Empty);
        foreach (StoredFile picture in result.Files.Where(file =>
                file.Suffix.EndsWith(".png", StringComparison.Ordinal) && file.Suffix != "polar.png"))
        {
            section.Append(
                Invariant(
                    $"<img alt=\"{Text($"{job.Job.Title}: {picture.Suffix[..^4]}")}\" src=\"data:image/png;base64,{Convert.ToBase64String(picture.Content)}\">\n"));
        }

        return section
            .AppendJoin(string.Empty, result.Tables.Select((table, i) => Html(table.ToTable(), open: table.Rows.Length <= 16 && i < 2)))
            .ToString();
    }

    private static string Html(Table table, bool open)
    {
        bool[] left = [.. table.Header.Select((_, column) => table.IsText(column))];
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{(left[i] ? " class=\"text\"" : string.Empty)}>{Text(cell)}</{tag}>"))}</tr>";
        string head = table.Header.Any(heading => heading.Length > 0) ? $"<thead>{Row("th", table.Header)}</thead>" : string.Empty;
        string body = string.Concat(table.Rows.Select(row => Row("td", row)));
        return $"<details{(open ? " open" : string.Empty)}><summary>{Text(table.Title)}</summary>"
            + $"<div class=\"scroll\"><table>{head}<tbody>{body}</tbody></table></div>"
            + $"<p class=\"note\">{Text(table.Note ?? string.Empty)}</p></details>\n";
    }
}
