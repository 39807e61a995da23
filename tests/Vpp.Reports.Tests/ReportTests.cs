using System.Text.Json.Nodes;
using System.Xml.Linq;
using Vpp.Jobs;
using Vpp.Reports.Data;

namespace Vpp.Reports.Tests;

public class ReportTests
{
    private static readonly JobRunner Jobs = new();

    [TestCase("=SUM(A1)", "'=SUM(A1)")]
    [TestCase("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void Text_stays_text_in_csv(string text, string cell) => Assert.That(Csv.Text(text), Is.EqualTo(cell));

    [Test]
    public void A_streamed_sweep_writes_the_same_files_as_a_whole_one()
    {
        using var scratch = new Scratch();
        var request = new SweepRequest(Files.Boat("deep-v"), new Variation("mass", "2000:3000:4"))
        {
            Speeds = [30],
            Detail = Detail.Files,
        };
        var sweep = (PreparedSweep)Jobs.Prepare(request);
        using var printed = new StringWriter();
        using var writer = new SweepWriter(sweep.Plan, scratch["streamed"], printed);
        writer.Finish(sweep.Summarise(chunk => writer.Add(sweep.Chunk(chunk))));
        IReadOnlyList<string> whole = Report.Of(Jobs.Run(request)).Save(scratch.Folder);

        Assert.That(sweep.ChunkCount, Is.EqualTo(2));
        Assert.That(JsonNode.Parse(printed.ToString())!["variants"]!.AsArray(), Has.Count.EqualTo(251));
        Assert.That(writer.Paths.Select(File.ReadAllText), Is.EqualTo(whole.Select(File.ReadAllText)));
        Assert.That(printed.ToString(), Is.EqualTo(File.ReadAllText(whole[1])));
    }

    [TestCase(Detail.Figures, "polar.csv targets.csv card.html polar.json")]
    [TestCase(Detail.Files, "polar.csv targets.csv card.html router.csv router.pol router.txt polar.json")]
    [TestCase(
        Detail.Pictures,
        "polar.png polar.svg trim.png crossover.png card.png polar.csv targets.csv card.html "
            + "router.csv router.pol router.txt polar.json")]
    public void A_report_has_the_files_that_its_request_asked_for(Detail detail, string names)
    {
        var request = new PolarRequest(Files.Boat("cruiser")) { WindSpeeds = [10], Detail = detail };

        Assert.That(Report.Of(Jobs.Run(request)).Files.Select(file => file.Name), Is.EqualTo(names.Split(' ')));
    }

    [Test]
    public void Two_reports_of_one_name_get_files_of_their_own()
    {
        using var scratch = new Scratch();
        var report = Report.Of(Jobs.Run(new CheckRequest(Files.Boat("cruiser"))));

        Assert.That(
            new ReportFolder(scratch.Folder).Save(report, report).Select(Path.GetFileName),
            Is.EqualTo(new[] { "cruiser-12-check.json", "cruiser-12-2-check.json" }));
    }

    [Test]
    public void Names_stay_text_in_the_diagram_of_a_page()
    {
        const string sails = "</svg><b>&\"";
        PageSection section = new("id", "Title")
        {
            Polar = [new PolarMark(10, 90, 7, 12, sails + '\uFFFF', IsTarget: false)],
        };
        string page = new RunPage("Night", 1, DateTimeOffset.UnixEpoch, [section]).ToHtml();
        var svg = XElement.Parse(
            page[page.IndexOf("<svg", StringComparison.Ordinal)..page.LastIndexOf("</div>", StringComparison.Ordinal)]);

        Assert.That(
            svg.Descendants("text").Select(text => text.Value),
            Has.One.EndsWith(sails).And.One.StartsWith("7.00 kn at 90°"));
    }
}
