using System.Text.Json.Nodes;
using Vpp.Host.Tests.ByHand;

namespace Vpp.Host.Tests;

/// <summary>
/// The rules of docs/fitting.md: which speeds count, when a boat matches, and how far a quantity may move. Each polar
/// is the boat's own, changed so that the boat's error in each cell is known beforehand.
/// </summary>
public class FitRuleTests
{
    // Everything that a fit may move is given, so the error after the fit is the error before it.
    private static readonly string Given =
        Fleet.Sloop.Text
        + "\nstability.vcg: 0\nhull.friction_factor: 1"
        + "\nrig.lift_factor: 1\nrig.downwind_factor: 1\nrig.windage_factor: 1";

    [Test]
    public void An_error_is_a_share_of_the_known_speed() =>
        Assert.That(
            Fit(Given, (tws, _) => tws < 12 ? 25 : -10).Numbers("error_before_pct error_after_pct bias_after_pct"),
            Is.EqualTo(new[] { 17.5, 17.5, 7.5 }).Within(1e-3));

    [Test]
    public void The_other_winds_are_those_from_6_to_20_knots_that_were_not_fitted()
    {
        // The error in percent is the wind speed in knots.
        JsonNode fit = Fit(Given, (tws, _) => tws, "--tws 6,14");

        Assert.That(
            fit.Numbers("error_before_pct other_winds_before_pct other_winds_after_pct"),
            Is.EqualTo(new[] { (6 + 14) / 2.0, (10 + 20) / 2.0, (10 + 20) / 2.0 }).Within(1e-3));
    }

    [Test]
    public void Speeds_inside_the_beat_and_beyond_the_run_do_not_count() =>
        Assert.That(
            Fit(Given, (_, twa) => twa is < 45 or > 150 ? 100 : 1, angles: "38,45,60,90,120,150,170")
                .Number("error_before_pct"),
            Is.EqualTo(1).Within(1e-3));

    [TestCase(1.4, 1.4, true)]
    [TestCase(-1.4, -1.4, true)]
    [TestCase(1.6, 1.6, false)]
    [TestCase(-1.6, -1.6, false)]
    [TestCase(2.4, -2.4, true)]
    [TestCase(2.6, -2.6, false)]
    public void A_match_needs_both_a_small_bias_and_a_small_mean_error(double light, double strong, bool matched) =>
        Assert.That((bool?)Fit(Given, (tws, _) => tws < 12 ? light : strong)["matched"], Is.EqualTo(matched));

    [Test]
    public void A_yachts_quantities_have_the_documented_bounds()
    {
        const string yacht = "mass: 6000\nhull: { loa: 11, beam: 3.6, draft: 2 }\nsail_area: 60";
        JsonNode estimated = Ask.About(yacht, "check")["estimated"]!;
        Dictionary<string, double[]> bounds = Bounds(yacht, out JsonNode fit);
        double[] Around(string key, double least, double most) =>
            [least * estimated.Number(key), most * estimated.Number(key)];
        double vcg = estimated.Number("stability.vcg"),
            gm = Ask.About(yacht, "stability", "--heel 1").Number("gm_m"),
            bwl = fit.Items("fitted").Single(value => (string?)value["key"] == "hull.bwl").Number("value"),
            box = estimated.Number("hull.lwl") * bwl;

        AssertBounds(
            bounds,
            new()
            {
                ["hull.sailing_length"] = Around("hull.sailing_length", 0.92, 1.1),
                ["hull.bwl"] = Around("hull.bwl", 0.85, 1.15),
                ["hull.cp"] = [0.52, 0.6],
                ["hull.cm"] = [0.65, 0.79],
                ["hull.waterplane_area"] = [0.62 * box, 0.77 * box],
                ["stability.vcg"] = [vcg - (0.4 * gm), vcg + (0.35 * gm)],
                ["rig.i"] = [0.85 * estimated.Number("rig.i"), estimated.Number("rig.mast_height")],
                ["hull.friction_factor"] = [0.85, 1.2],
                ["rig.downwind_factor"] = [0.85, 1.2],
                ["rig.lift_factor"] = [0.85, 1.15],
                ["rig.windage_factor"] = [0.6, 1.6],
            });
    }

    [Test]
    public void A_multihulls_quantities_have_the_documented_bounds()
    {
        const string catamaran = """
            type: catamaran
            mass: 10000
            hull: { loa: 12.5, sailing_length: 12.2, draft: 1.2 }
            rig: { i: 15, lift_factor: 1, downwind_factor: 1, windage_factor: 1 }
            sail_area: 95
            """;
        double chord = Ask.About(catamaran, "check")["estimated"]!.Number("keel.root_chord");

        AssertBounds(
            Bounds(catamaran, out _),
            new()
            {
                ["gear"] = [0, 3500],
                ["hull.cabin_height"] = [0.8 * 0.22 * 12.5, 1.2 * 0.22 * 12.5],
                ["keel.root_chord"] = [0.7 * chord, 1.4 * chord],
                ["hull.friction_factor"] = [0.8, 1.4],
            });
    }

    private static void AssertBounds(Dictionary<string, double[]> found, Dictionary<string, double[]> expected)
    {
        Assert.That(found.Keys, Is.EquivalentTo(expected.Keys));
        using (Assert.EnterMultipleScope())
        {
            foreach ((string key, double[] bounds) in expected)
            {
                Assert.That(found[key], Is.EqualTo(bounds).Within(1e-6), key);
            }
        }
    }

    private static Dictionary<string, double[]> Bounds(string boat, out JsonNode fit)
    {
        fit = Fit(boat, (_, _) => 2, "--tws 10");
        return fit.Items("fitted").ToDictionary(value => (string)value["key"]!, value => value.Numbers("min max"));
    }

    // Fits the boat to a polar that it is faster than by so many percent, by wind speed and angle.
    private static JsonNode Fit(
        string boat, Func<double, double, double> percent, string flags = "", string angles = "55,70,90,110,130,150")
    {
        double Known(JsonNode point) =>
            point.Number("speed_kn") / (1 + (percent(point.Number("tws_kn"), point.Number("twa_deg")) / 100));
        IEnumerable<string> rows = Ask.About(boat, "polar", $"--tws 4,6,10,14,20,24 --twa {angles}")
            .Items("points")
            .GroupBy(point => point.Number("twa_deg"))
            .Select(row =>
                string.Join(' ', row.Select(Known).Prepend(row.Key).Select(cell => Invariant($"{cell:F6}"))));
        using var scratch = new Scratch();
        string polar = scratch.Write("known.pol", string.Join('\n', rows.Prepend("TWA 4 6 10 14 20 24")));
        string[] rest = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Run.Ok(["fit", scratch.Write("boat.yaml", boat), "--to", polar, "--json", .. rest]).Json;
    }
}
