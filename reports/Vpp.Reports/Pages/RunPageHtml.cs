using static Vpp.Reports.Pages.Html;

namespace Vpp.Reports.Pages;

/// <summary>Writes a <see cref="RunPage"/>: what changed, the key figures, and then each job.</summary>
internal static class RunPageHtml
{
    private const int ShownChanges = 5;
    private const int MostChanges = 100;

    /// <summary>The page's own diagram takes the place of the polar's picture, and the card is linked.</summary>
    public static bool Shows(string file) =>
        file.EndsWith(".png", StringComparison.Ordinal) && file is not ("polar.png" or "card.png");

    public static IEnumerable<string> Write(RunPage run)
    {
        int failed = run.Sections.Count(job => job.Failed);
        string status =
            failed > 0 ? Banner("failed", Invariant($"{failed} of {run.Sections.Count} jobs failed.")) : string.Empty;
        string done = failed > 0 ? string.Empty : Invariant($" All {run.Sections.Count} jobs are done.");
        yield return Invariant(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Text(run.Title)}</title><style>{Style("report.css")}</style></head><body>
            <h1 dir="auto">{Text(run.Title)}</h1>
            <p class="muted">Run {run.Number}, {run.When.UtcDateTime:yyyy-MM-dd HH:mm} UTC.{done}</p>
            {status}{Changes(run)}{TrendCards.Write(run)}
            """
        );
        foreach (PageSection job in run.Sections)
        {
            yield return Section(job);
        }

        yield return "\n<p class=\"note\">VppEngine predictions, not ratings or certificates.</p>\n</body></html>\n";
    }

    private static string Banner(string kind, params IEnumerable<string> lines) =>
        $"<div class=\"banner {kind}\">{string.Join("<br>", lines.Select(Text))}</div>\n";

    private static string Changes(RunPage run)
    {
        static string Rows(
            IEnumerable<(string Job, string Figure, double Before, double Now, double Percent)> changes
        ) => $"<table class=\"changes\">{string.Concat(changes.Select(Row))}</table>";
        static string Row((string Job, string Figure, double Before, double Now, double Percent) change) =>
            $"<tr><td class=\"text\">{Text(change.Figure)}<br><span class=\"note\">{Text(change.Job)}</span></td>"
            + $"<td>{Cells.Short(change.Before, 4)} → {Cells.Short(change.Now, 4)}</td>"
            + $"<td><strong>{Cells.Signed(change.Percent, 2)} %</strong></td></tr>";

        // The largest of each job first, since one job's neighbouring cells all say the same.
        var leading = run.Changes.DistinctBy(change => change.Job).Take(ShownChanges).ToArray();
        string rest =
            run.Changes.Count > leading.Length
                ? Fold(
                    Invariant($"The {Math.Min(MostChanges, run.Changes.Count)} largest changes"),
                    Rows(run.Changes.Take(MostChanges)))
                : string.Empty;
        string alarm = run.Alarm is string breach ? Banner("failed", breach) : string.Empty;
        return $"<h2>What changed</h2>{alarm}{string.Concat(run.News.Select(line => $"<p>{Text(line)}</p>"))}"
            + $"{(leading.Length > 0 ? Rows(leading) : string.Empty)}{rest}\n";
    }

    private static string Section(PageSection job) =>
        string.Concat([
            $"<h2 id=\"{Text(job.Id)}\">{Text(job.Title)}</h2>\n",
            job.Errors.Count > 0 ? Banner("failed", job.Errors) : string.Empty,
            job.Warnings.Count > 0
                ? Fold(
                    Count(job.Warnings.Count, "warning"),
                    List(job.Warnings),
                    "banner warned",
                    open: job.Warnings.Count <= 2)
                : string.Empty,
            Links(job),
            "<div class=\"pictures\">",
            job.Polar.Count > 0 ? HoverPolar.Svg(job.Polar) : string.Empty,
            .. job.Files.Where(file => Shows(file.Name)).Select(file => Picture(job, file.Name, file.Content)),
            "</div>",
            .. job.Tables.Select(table => Of(table)),
            job.Notes.Count > 0 ? Fold(Count(job.Notes.Count, "note"), List(job.Notes), "muted") : string.Empty,
        ]);

    private static string Links(PageSection job)
    {
        string Short(string file) =>
            file.StartsWith(job.Id + "-", StringComparison.Ordinal) ? file[(job.Id.Length + 1)..] : file;
        string Link(string file) => $"<a href=\"{Uri.EscapeDataString(file)}\">{Text(Short(file))}</a>";
        string[] links = [.. job.Links.Where(file => Path.GetExtension(file) is not (".png" or ".svg")).Select(Link)];
        return links.Length > 0 ? $"<p class=\"files\">{string.Join(' ', links)}</p>\n" : string.Empty;
    }

    private static string Picture(PageSection job, string name, byte[] content)
    {
        static string Data(byte[] png) => "data:image/png;base64," + Convert.ToBase64String(png);
        string narrow = job.NarrowPictures.FirstOrDefault(picture => picture.Name == name).Content is byte[] png
            ? $"<source media=\"(max-width: 640px)\" srcset=\"{Data(png)}\">"
            : string.Empty;
        return $"<picture>{narrow}<img alt=\"{Text($"{job.Title}: {name[..^4]}")}\" "
            + $"src=\"{Data(content)}\"></picture>\n";
    }
}
