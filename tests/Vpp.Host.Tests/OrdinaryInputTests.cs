using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Files and calls as people have them.</summary>
public class OrdinaryInputTests
{
    private const double SquareFoot = 0.3048 * 0.3048;

    [TestCase("listing.yaml", 35 * 11.5, 41 * 11.5)]
    [TestCase("sails-without-areas.yaml", 38.25 * 15.67, 44 * 18.33)]
    public void Sails_come_from_the_rigs_triangles_as_estimates(string file, double pe, double ij)
    {
        JsonNode estimated = Ask.AboutCase($"check {file}")["estimated"]!;

        Assert.That(estimated.Number("sails.0.area") / (pe / 2 * SquareFoot), Is.InRange(1.05, 1.25), "the roach");
        Assert.That(estimated.Number("sails.1.area") / (ij / 2 * SquareFoot), Is.InRange(1, 1.5), "the overlap");
    }

    [Test]
    public void One_upwind_area_is_split() =>
        Assert.That(
            Ask.About("mass: 5000\nhull: { loa: 10 }\nsail_area: 55", "check")["estimated"]!
                .Numbers("sails.0.area sails.1.area")
                .Sum(),
            Is.EqualTo(55).Within(1e-6));

    [TestCase("total-sail-area.yaml", 1)]
    [TestCase("merge-list.yaml", 1)]
    [TestCase("cargo-ship.yaml", 1)]
    [TestCase("orc-raw-tab.json", 2)]
    public void Every_boat_of_it_sails(string file, int boats) =>
        Assert.That(
            Ask.Case($"polar {file} --tws 14 --twa 90")
                .Documents.Select(boat => boat.Items("points")[0].Number("speed_kn"))
                .ToArray(),
            Has.Length.EqualTo(boats).And.All.InRange(4, 14));

    [TestCase("polar-one-point-a-line.csv", 10, 150, 5.8)]
    [TestCase("polar-arrays.json", 10, 150, 5.8)]
    [TestCase("polar-timezero.xml", 6, 90, 5.5)]
    [TestCase("polar-transposed.csv", 14, 60, 7.3)]
    [TestCase("polar-negative-in-irons.csv", 10, 10, 0)]
    [TestCase("polar-negative-in-irons.csv", 10, 45, 6)]
    public void A_polar_is_read_in_any_layout(string file, double tws, double twa, double speed) =>
        Assert.That(
            Ask.AboutCase($"convert {file}").Items("points").Select(point => point.Numbers("tws_kn twa_deg speed_kn")),
            Has.One.EqualTo(new[] { tws, twa, speed }));

    [Test]
    public void A_certificate_without_axes_has_the_usual_winds()
    {
        JsonNode[] points = Ask.AboutCase("convert orc-2019-shape.json").Items("points");

        Assert.That(
            points.Select(point => point.Number("tws_kn")).Distinct(), Is.EqualTo(new[] { 6, 8, 10, 12, 14, 16, 20 }));
        Assert.That(points.Select(point => point.Number("twa_deg")), Is.SupersetOf(new double[] { 52, 90, 150 }));
    }

    [TestCase("Alpha", "3342.", "1200.0")]
    [TestCase("\"Alpha\nII\"", "\"3,342\"", "\"1,200.0\"")]
    public void The_csv_download_gives_boat_and_polar(string name, string mass, string beat)
    {
        string download =
            "NAT,SAILNUMB,NAME,LOA,DRAFT,BMAX,DSPL,MAIN,GENOA,UP6,UA6,R906,D6,DA6\n"
            + $"X,1,{name},8.56,1.586,2.92,{mass},18,20,{beat},60,720,900,150\n";

        Assert.That(
            Ask.About(download, "check", file: "d.csv")["given"]!.Numbers("mass hull.loa"),
            Is.EqualTo(new[] { 3342, 8.56 }));
        Assert.That(
            Ask.About(download, "convert", file: "d.csv")
                .Items("points")
                .Take(2)
                .Select(point => point.Number("speed_kn")),
            Is.EqualTo(new[] { 6.0, 5 }).Within(1e-6));
    }

    [Test]
    public void A_download_on_one_long_line_is_no_table([Values("check", "convert", "compare")] string command)
    {
        using var scratch = new Scratch();
        JsonNode boat = JsonNode.Parse(File.ReadAllText(Ask.CaseFile("orc-2019-shape.json")))!["rms"]![0]!;
        string file = scratch.Write(
            "all.json", $"{{\"rms\": [{string.Join(',', Enumerable.Repeat(boat.ToJsonString(), 300))}]}}");

        Assert.That(Run.Ok(command, file, "--boat", "#300", "--json").Out, Does.Contain("EXAMPLE"));
    }

    [Test]
    public void A_real_csv_download_is_validated() =>
        Assert.That(
            Run.Ok("validate", Files.Shared("samples/orc/download.csv"), "--json").Out, Does.Contain("Example 2"));

    [TestCase("ISO-10303-21;\nHEADER;\n", "STEP")]
    [TestCase("hull                                                                    S      1\n", "IGES")]
    [TestCase("\t\0\0\0FREE!ship\0\0\u0001", "FreeShip")]
    [TestCase("%PDF-1.7\n\0\0", "PDF")]
    public void A_file_of_another_kind_is_named(string content, string kind)
    {
        using var scratch = new Scratch();
        Run run = Run.Vpp("hydrostatics", scratch.Write("hull.stl", content), "--mass", "1000");

        run.IsRefusal("export");
        Assert.That(run.Error, Does.Contain(kind).IgnoreCase.And.Not.Contain("damaged"));
    }

    [Test]
    public void Every_error_of_a_file_is_told_in_one_run()
    {
        Run run = Ask.Case("polar three-errors.yaml");

        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(
            run.Error.TrimEnd().Split('\n'),
            Has.Length.EqualTo(3).And.All.Match("^error: .*three-errors.yaml:.*did you mean"));
    }

    [Test]
    public void A_mesh_given_as_a_boat_is_shown_its_boat_file_which_has_hydrostatics_too()
    {
        Run refusal = Ask.Case("stability padded.stl");
        refusal.IsRefusal("is a hull mesh");
        using var scratch = new Scratch();
        File.Copy(Ask.CaseFile("padded.stl"), scratch["padded.stl"]);
        string boat = scratch.Write("b.yaml", refusal.Error[refusal.Error.IndexOf('{', StringComparison.Ordinal)..]);

        Assert.That(
            Run.Ok("hydrostatics", boat, "--json").Json.Number("draft_m"), Is.EqualTo(6500 / 1025.0 / 20).Within(1e-6));
    }

    [Test]
    public void A_wind_speed_may_have_its_unit() =>
        Assert.That(
            Ask.AboutCase("polar cruiser --tws 12kn,6m/s --twa 90")
                .Items("points")
                .Select(point => point.Number("tws_kn")),
            Is.EqualTo(new[] { 12, 11.663 }).Within(0.001));

    [Test]
    public void Short_forms_work_as_expected()
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["x.json"]);
        Run.Ok("polar", scratch["x.json"], "--no-plots", "-o", scratch["here"]);

        Assert.That(JsonNode.Parse(File.ReadAllText(scratch["x.json"]))!["hull"], Is.Not.Null);
        Assert.That(Directory.GetFiles(scratch["here"], "*-polar.csv"), Has.One.Items);
        Assert.That(Run.Ok("help", "polar").Out, Does.Contain("--twa"));
        Run.Vpp("polar", scratch["x.json"], "-q").IsRefusal("-q");
    }
}
