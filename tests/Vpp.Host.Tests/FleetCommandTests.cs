using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class FleetCommandTests
{
    private const string Boat = """
        {"YachtName": "NAME", "LOA": 11, "MB": 3.6, "Draft": 2, "Dspl_Measurement": 6000, "IMSL": 9.8,
          "Area_Main": 36, "Area_Jib": 32,
         "Allowances": {"WindSpeeds": [6, 10], "WindAngles": [90], "R90": [600, 480], "Beat": [1000, 750],
           "Run": [1100, 720], "BeatAngle": [44, 40], "GybeAngle": [145, 160]}}
        """;

    [Test]
    public void One_bad_boat_is_reported_and_the_rest_go_on_in_order([Values("polar", "validate")] string command)
    {
        using var scratch = new Scratch();
        Run run = Run.Vpp(
            command,
            Fleet(scratch, Named("A"), Named("B").Replace("3.6", "36", StringComparison.Ordinal), Named("C")),
            "--json");
        IEnumerable<string?> names =
            command == "polar"
                ? run.Documents.Select(boat => (string?)boat["name"])
                : run.Json.Items("by_boat").Select(boat => (string?)boat["group"]);

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(names, Is.EqualTo(new[] { "A", "C" }));
        Assert.That(run.Error, Does.Contain("hull.beam").And.Contain("(in B)"));
    }

    [Test]
    public void A_prediction_does_not_read_the_certificates_polar()
    {
        using var scratch = new Scratch();
        string with = Run.Ok("polar", Fleet(scratch, Boat), "--json").Out;

        Assert.That(
            Run.Ok(
                "polar", Fleet(scratch, Boat.Replace("Allowances", "Other", StringComparison.Ordinal)), "--json").Out,
            Is.EqualTo(with));
    }

    [Test]
    public void A_boat_file_made_from_a_certificate_sails_the_same()
    {
        using var scratch = new Scratch();
        string fleet = Fleet(scratch, Named("A"), Named("B"));
        Run.Ok("new", scratch["b.yaml"], "--from", fleet, "--boat", "B");

        Assert.That(
            Run.Ok("polar", scratch["b.yaml"], "--json").Out,
            Is.EqualTo(Run.Ok("polar", fleet, "--boat", "#2", "--json").Out));
    }

    [Test]
    public void Compare_takes_any_mix_and_gives_knots_and_seconds_per_mile()
    {
        using var scratch = new Scratch();
        string polar = scratch.Write("rival.dat", "TWA;6;10\n60;4;6\n90;5;8\n");
        JsonNode comparison = Run.Ok(
            "compare", Fleet(scratch, Boat), polar, Files.Boat("yd41"), "--json", "--out", scratch.Folder).Json;
        JsonNode point = comparison.Items("points").First(row => (string?)row["course"] == "90");

        Assert.That(comparison.Items("sides"), Has.Length.EqualTo(3));
        Assert.That(
            new[] { point.Number("difference_kn"), point.Number("difference_s_per_nm") },
            Is.EqualTo(new[] { -1, 120 }).Within(1e-9));
        Assert.That(Directory.GetFiles(scratch.Folder, "*.png"), Has.Length.EqualTo(2));
    }

    [Test]
    public void Convert_resamples_on_request_and_never_extrapolates_the_wind()
    {
        using var scratch = new Scratch();
        string polar = scratch.Write("old.txt", "6 40 4 90 6 180 3\n10 40 6 90 8 180 5\n");
        Run.Ok("convert", polar, "--to", "csv", "--tws", "8", "--twa", "65,180", "--out", scratch.Folder);

        Assert.That(
            File.ReadAllText(scratch["old-router.csv"]), Is.EqualTo("twa/tws;0;8\n65;0.00;6.00\n180;0.00;4.00\n"));
        Run.Vpp("convert", polar, "--tws", "12", "--json").IsRefusal("outside the polar's wind speeds");
    }

    private static string Named(string name) => Boat.Replace("NAME", name, StringComparison.Ordinal);

    private static string Fleet(Scratch scratch, params string[] boats) =>
        scratch.Write("fleet.json", $"{{\"rms\": [{string.Join(',', boats)}]}}");
}
