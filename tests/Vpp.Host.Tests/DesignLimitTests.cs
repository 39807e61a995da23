using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Where the optimiser must stop, read back from the boat file that it writes.</summary>
public class DesignLimitTests
{
    // In light air more sail and less beam are always faster, so that only a limit stops them.
    private const string Boat = """
        mass: 8200
        hull: { loa: 12, lwl: 10.5, beam: 3.9, draft: 2 }
        sails: [{ type: main, area: 40 }, { type: jib, area: 42 }]
        stability: { gz: { 0: 0, 30: 0.6, 60: 0.8, 90: 0.55, 125: 0, 150: -0.3, 180: 0 } }
        """;

    [Test]
    public void More_sail_stops_at_the_least_stix()
    {
        double stix = Math.Floor(Ask.About(Boat, "stability").Number("stix")) - 1;
        JsonNode best = Best(Invariant($"sail_area=0%:80% --tws 4 --min-stix {stix}"));

        Assert.That(best.Number("stix"), Is.InRange(stix, stix + 0.05));
    }

    [Test]
    public void More_sail_stops_at_the_largest_dellenbaugh_angle()
    {
        double angle = Math.Ceiling(Ask.About(Boat, "stability").Number("dellenbaugh_deg")) + 1;
        JsonNode best = Best(Invariant($"sail_area=0%:80% --tws 4 --max-dellenbaugh {angle}"));

        Assert.That(best.Number("dellenbaugh_deg"), Is.InRange(angle - 0.05, angle));
    }

    [Test]
    public void A_narrower_hull_stops_at_the_least_gm() =>
        Assert.That(Best("hull.beam=-15%:0% --tws 4 --course run --min-gm 1.1").Number("gm_m"), Is.InRange(1.1, 1.105));

    [TestCase("124", 0)]
    [TestCase("126", 1)]
    public void A_design_must_reach_the_least_vanishing_angle(string angle, int status)
    {
        using var scratch = new Scratch();
        string boat = scratch.Write("boat.yaml", Boat);
        Run run = Run.Vpp(
            "optimize", boat, "--vary", "crew.mass=400:500", "--tws", "8", "--min-vanishing-angle", angle, "--json");

        Assert.That(run.Status, Is.EqualTo(status), run.Error);
    }

    [Test]
    public void A_hull_stops_at_the_end_of_the_delft_series()
    {
        // The 2008 regression is linear in Cp, and at Fn 0.3 it falls with it.
        string hull = File.ReadAllText(Files.Boat("delft43"));
        JsonNode best = Ask.About(hull, "optimize", "--vary hull.cp=0.45:0.6 --fn 0.3 --method keuning-2008");

        Assert.That(best["values"]!.Number("hull.cp"), Is.InRange(0.52, 0.521));
    }

    private static JsonNode Best(string options)
    {
        using var scratch = new Scratch();
        string boat = scratch.Write("boat.yaml", Boat);
        Run.Ok(["optimize", boat, "--no-plots", "--out", scratch.Folder, "--vary", .. options.Split(' ')]);
        return Run.Ok("stability", Directory.GetFiles(scratch.Folder, "*-optimized.yaml").Single(), "--json").Json;
    }
}
