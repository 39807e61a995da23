using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class ResistanceCommandTests
{
    private static readonly string DeepV = Files.Boat("deep-v");

    [Test]
    public void A_planing_boat_defaults_to_savitsky_and_goes_on_past_a_speed_with_no_solution()
    {
        using var scratch = new Scratch();
        JsonNode boat = Run.Ok(
            "resistance",
            DeepV,
            Files.Boat("double-chine"),
            "--speed",
            "0,30",
            "--json",
            "--out",
            scratch.Folder).Documents[0];
        JsonNode[] points = boat.Items("points");

        Assert.That(
            ((string?)boat["method"], (string?)points[0]["status"], points[0]["total_n"]),
            Is.EqualTo(("savitsky", "no-solution", (JsonNode?)null)));
        Assert.That(
            new[] { points[1].Number("trim_deg"), points[1].Number("friction_n") + points[1].Number("residuary_n") },
            Is.EqualTo(new[] { 5.042, 4752 }).Within(0.02).Percent);
        Assert.That(scratch["resistance-compared.png"], Does.Exist);
    }

    [Test]
    public void Power_comes_in_the_unit_asked_for()
    {
        using var scratch = new Scratch();

        Assert.That(
            Run.Ok(
                "resistance", DeepV, "--speed", "30", "--power-unit", "ps", "--no-plots", "--out", scratch.Folder).Out,
            Does.Contain("PS").And.Contain("99.7"));
    }

    [TestCase("deep-v", "savitsky", "boat,speed_kn,resistance_n,trim_deg\nother,9,1,1\nDeep-V,30,4320,5\n")]
    [TestCase("deep-v", "savitsky", "Tank run 4\nSpeed (m/s);Total resistance (kN)\n15,4333;4,32\n")]
    [TestCase("delft43", "gerritsma-1992", "fn,resistance_n\n0.35,1029.4\n")]
    public void Measured_points_give_their_deviation(string boat, string method, string table)
    {
        using var scratch = new Scratch();
        JsonNode result = Run.Ok(
            "resistance",
            Files.Boat(boat),
            "--method",
            method,
            "--measured",
            scratch.Write("tank.csv", table),
            "--json",
            "--out",
            scratch.Folder).Json;

        Assert.That(result.Items("measured").Single().Number("deviation_pct"), Is.EqualTo(10).Within(0.02));
    }

    [TestCase("speed_kn,resistance_n\n10,much\n", "tank.csv:2: expected a number in cell 2, but got 'much'")]
    [TestCase("speed_kn;resistance_n\n10;6,234\n", "ambiguous")]
    [TestCase("a,b\n1,2\n", "expected columns named")]
    public void A_bad_table_of_measurements_is_refused(string table, string message)
    {
        using var scratch = new Scratch();
        Run.Vpp("resistance", DeepV, "--measured", scratch.Write("tank.csv", table), "--json").IsRefusal(message);
    }

    [Test]
    public void A_planing_method_needs_a_planing_hull() =>
        Run.Vpp("resistance", Files.Boat("yd41"), "--method", "savitsky", "--json")
            .IsRefusal("planing.chine_beam: missing");
}
