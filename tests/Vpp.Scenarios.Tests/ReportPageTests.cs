using System.Text.RegularExpressions;

namespace Vpp.Scenarios.Tests;

public partial class ReportPageTests
{
    [Test]
    public void The_page_leads_with_the_input_that_changed_and_shows_past_runs()
    {
        using var nights = new Nights();
        ScenarioResult[] runs = [nights.Run(), nights.Run(mass: "8000"), nights.Run(mass: "9000")];
        string page = File.ReadAllText(nights.Scratch["out/s/report.html"]);

        Assert.That(runs[^1].Changes.Summary, Has.One.Contains("mass from 8000 kg to 9000 kg"));
        Assert.That(
            page, Does.Match("(?s)What changed.*mass from 8000 kg to 9000 kg.*Key figures.*runs 1 to 3.*<h2 id="));
        Assert.That(
            TrendLine()
                .Match(page)
                .Groups[1]
                .Value.Split(' ')
                .Select(point => -Files.Number(point.Split(',')[1]))
                .ToArray(),
            Has.Length.EqualTo(3).And.Ordered.And.Unique,
            "her resistance rises");
    }

    [Test]
    public void Its_links_lead_to_the_files_from_both_of_its_places()
    {
        using var nights = new Nights();
        nights.Run("boats: { a: a.yaml }\njobs: [{ type: polar, tws: 10, no_plots: true }]\n");
        string[] pages = Directory.GetFiles(nights.Scratch["out/s"], "report.html", SearchOption.AllDirectories);
        string[] links =
        [
            .. from page in pages
            from link in Link().Matches(File.ReadAllText(page))
            select Path.Combine(Path.GetDirectoryName(page)!, Uri.UnescapeDataString(link.Groups[1].Value)),
        ];

        Assert.That(links, Has.Some.EndsWith("polar.csv").And.Some.EndsWith("router.pol"));
        Assert.That(links.Where(link => !File.Exists(link)), Is.Empty);
    }

    [GeneratedRegex("<polyline points=\"([^\"]+)\"")]
    private static partial Regex TrendLine();

    [GeneratedRegex("href=\"([^\"#]+)\"")]
    private static partial Regex Link();
}
