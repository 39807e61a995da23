using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class SailingCommandTests
{
    private static readonly string Yd41 = Files.Boat("yd41");

    [Test]
    [SetCulture("de-DE")]
    public void Polar_json_has_the_promised_keys_in_any_locale()
    {
        JsonNode polar = Run.Ok("polar", Yd41, "--tws", "7.5", "--twa", "0,90", "--json").Json;
        JsonNode[] points = polar.Items("points");

        Assert.That(polar.Keys(), Is.SupersetOf(new[] { "name", "warnings", "points", "targets", "estimated" }));
        Assert.That(
            points[1].Keys(),
            Is.SupersetOf(
                (
                    "tws_kn twa_deg status speed_kn vmg_kn heel_deg leeway_deg aws_kn awa_deg flat reef sails "
                    + "drive_n resistance_n aero_side_n hydro_side_n heeling_moment_nm righting_moment_nm").Split(' '))
        );
        Assert.That(
            polar.Items("targets")[0].Keys(),
            Is.SupersetOf("tws_kn beat_twa_deg beat_vmg_kn run_twa_deg run_vmg_kn".Split(' ')));
        Assert.That(
            ((string?)points[0]["status"], points[0].Number("speed_kn"), (string?)points[1]["status"]),
            Is.EqualTo(("no-go", 0.0, "ok")));
        Assert.That(
            points[1].Number("aws_kn"), Is.EqualTo(double.Hypot(7.5, points[1].Number("speed_kn"))).Within(1e-9));
    }

    [Test]
    [SetCulture("de-DE")]
    public void Polar_prints_its_tables_and_writes_its_files()
    {
        using var scratch = new Scratch();
        Run run = Run.Ok("polar", Yd41, "--tws", "7.5,14", "--out", scratch.Folder);

        Assert.That(run.Out, Does.Contain("7.5 kn").And.Contain("Best VMG").And.Not.Match(@"\d,\d"));
        Assert.That(
            Directory.GetFiles(scratch.Folder).Select(path => Path.GetFileName(path)["yd-41-".Length..]),
            Is.EquivalentTo(
                (
                    "polar.png polar.svg trim.png crossover.png card.png card.html polar.csv "
                    + "targets.csv polar.json router.csv router.pol router.txt").Split(' ')));
    }

    [Test]
    public void Output_is_the_same_for_any_thread_count() =>
        Assert.That(
            Run.Ok("polar", Yd41, Files.Boat("brochure"), "--json", "--threads", "1").Out,
            Is.EqualTo(Run.Ok("polar", Yd41, Files.Boat("brochure"), "--json", "--threads", "4").Out));

    [Test]
    public void Point_explains_a_balance()
    {
        using var scratch = new Scratch();
        JsonNode point = Run.Ok("point", Yd41, "--tws", "12", "--twa", "45", "--json", "--out", scratch.Folder).Json;

        Assert.That(
            point["resistance_parts"]!.AsObject().Sum(part => part.Value!.GetValue<double>()),
            Is.EqualTo(point.Number("drive_n")).Within(1e-6));
        Assert.That(
            point.Number("hull_moment_nm") + point.Number("crew_moment_nm"),
            Is.EqualTo(point.Number("heeling_moment_nm")).Within(1e-4));
        Assert.That(scratch["yd-41-forces.png"], Does.Exist);
    }

    [Test]
    public void Resistance_gives_the_course_exercise()
    {
        using var scratch = new Scratch();
        JsonNode point = Run.Ok(
                "resistance",
                Files.Boat("delft43"),
                "--fn",
                "0.35",
                "--method",
                "gerritsma-1992",
                "--json",
                "--out",
                scratch.Folder)
            .Json.Items("points")[0];

        Assert.That(
            "wetted_area_m2 residuary_n friction_n total_n".Split(' ').Select(point.Number),
            Is.EqualTo(new[] { 26.859, 690.27, 441.92, 1132.19 }).Within(0.1).Percent);
        Assert.That(Directory.GetFiles(scratch.Folder, "*.png"), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_new_delft_hull_checks_as_that_model_and_is_never_overwritten()
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["hull.yaml"], "--delft", "25", "--lwl", "12");

        Assert.That(Run.Ok("check", scratch["hull.yaml"], "--json").Json.Number("nearest_delft_model"), Is.EqualTo(25));
        Run.Vpp("new", scratch["hull.yaml"]).IsRefusal("exists already");
        Run.Vpp("polar", scratch["hull.yaml"], "--json").IsRefusal("sails: missing");
    }

    [Test]
    public void A_new_boat_sails_with_its_comments_filled_in()
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["boat.yaml"]);
        scratch.Write(
            "full.yaml", File.ReadAllText(scratch["boat.yaml"]).Replace("\n  # ", "\n  ", StringComparison.Ordinal));
        double Speed(string file) =>
            Run.Ok("point", scratch[file], "--tws", "12", "--twa", "60", "--json").Json.Number("speed_kn");

        Assert.That(Speed("full.yaml"), Is.EqualTo(Speed("boat.yaml")).Within(0.05).Percent);
    }

    [TestCase("polr", "did you mean 'polar'?")]
    [TestCase("polar", "Required argument missing")]
    [TestCase("polar BOAT --tsw 6", "did you mean '--tws'?")]
    [TestCase("polar BOAT --tws -4", "--tws: expected a number from 0 to 100 kn")]
    [TestCase("polar BOAT --twa 30:200:10", "--twa: expected a number from 0 to 180")]
    [TestCase("polar BOAT --method keuning-2009", "did you mean 'keuning-2008'?")]
    [TestCase("polar BOAT --threads 0", "--threads")]
    [TestCase("polar absent.yaml", "absent.yaml: there is no such file")]
    [TestCase("point BOAT --tws 12", "--twa: missing")]
    [TestCase("resistance BOAT --fn 0.3 --speed 6", "--fn")]
    [TestCase("new x.yaml --delft 40", "no Delft model 40")]
    public void Bad_usage_gets_one_message_and_status_2(string line, string message) =>
        Run.Vpp([.. line.Split(' ').Select(word => word == "BOAT" ? Yd41 : word)]).IsRefusal(message);

    [Test]
    public void A_folder_that_cannot_be_written_gives_a_message()
    {
        using var scratch = new Scratch();
        Run run = Run.Vpp("check", Yd41, "--out", scratch.Write("a-file", "text"));

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Error, Does.Contain("error: cannot write"));
    }

    [Test]
    public void Every_help_has_an_example_that_parses()
    {
        foreach (VppCommand command in Cli.Commands())
        {
            Assert.That(Run.Ok(command.Name, "--help").Out, Does.Contain($"Examples:\n  vpp {command.Name}"));
            Assert.That(
                command.Examples.SelectMany(example => command.Parse(example[$"vpp {command.Name}".Length..]).Errors),
                Is.Empty);
        }
    }
}
