using static Vpp.Reports.Cells;
using static Vpp.Reports.Pages.Html;

namespace Vpp.Reports.Pages;

/// <summary>Each job's key figures, with a small line over the past runs.</summary>
internal static class TrendCards
{
    private const double Width = 84;
    private const double Height = 22;

    // A change of less than this share of the figure is not blown up to the whole height.
    private const double SmallestSpan = 0.01;

    public static string Write(RunPage run)
    {
        string span =
            run.Runs.Count > 1
                ? Invariant($"<p class=\"note\">The lines show runs {run.Runs[0]} to {run.Runs[^1]}.</p>")
                : string.Empty;
        string cards = string.Concat(run.Sections.Select(job => Card(job, run)));
        return $"<h2>Key figures</h2>{span}<div class=\"cards\">\n{cards}</div>\n";
    }

    private static string Card(PageSection job, RunPage run)
    {
        string remark =
            job.Failed ? "<span class=\"tag failed\">failed</span>"
            : job.Warnings.Count > 0 ? $"<span class=\"tag warned\">{Count(job.Warnings.Count, "warning")}</span>"
            : string.Empty;
        string rows = string.Concat(
            job.Trends.Select(trend =>
                $"<tr><td class=\"text\">{Text(trend.Label)}</td><td>{Line(trend)}</td>"
                + $"<td><strong>{Short(trend.Values[^1])}</strong> {Text(trend.Unit)}</td></tr>"));
        var history = new Table(
            "Run by run",
            ["Run", .. job.Trends.Select(trend => trend.Label)],
            run.Runs.Index()
                .Reverse()
                .Select(one =>
                    job.Trends.Select(trend => Short(trend.Values.ElementAtOrDefault(one.Index)))
                        .Prepend(Invariant($"{one.Item}"))));
        return $"<div class=\"card\"><a href=\"#{Text(job.Id)}\">{Text(job.Title)}</a> {remark}<table>{rows}</table>"
            + $"{(run.Runs.Count > 1 && job.Trends.Count > 0 ? Of(history) : string.Empty)}</div>\n";
    }

    private static string Line(PageTrend trend)
    {
        (int Index, double Value)[] known =
        [
            .. trend.Values.Index().Where(one => one.Item is not null).Select(one => (one.Index, one.Item!.Value)),
        ];
        if (known.Length < 2)
        {
            return string.Empty;
        }

        (double least, double most) = (known.Min(one => one.Value), known.Max(one => one.Value));
        double span = Math.Max(most - least, Math.Max(SmallestSpan * Math.Abs(most), 1e-12));
        (double X, double Y)[] points = Array.ConvertAll(
            known,
            one =>
                (
                    3 + ((Width - 6) * one.Index / (trend.Values.Count - 1)),
                    (Height / 2) - ((Height - 6) * (one.Value - ((least + most) / 2)) / span)));
        string line = string.Join(' ', points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")));
        return Invariant($"<svg class=\"trend\" width=\"{Width}\" height=\"{Height}\" aria-hidden=\"true\">")
            + Invariant($"<polyline points=\"{line}\"/><circle cx=\"{points[^1].X:0.#}\" ")
            + Invariant($"cy=\"{points[^1].Y:0.#}\" r=\"2.5\"/></svg>");
    }
}
