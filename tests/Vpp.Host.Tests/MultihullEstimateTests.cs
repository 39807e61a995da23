using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>What is estimated for a multihull whose file does not give it.</summary>
public class MultihullEstimateTests
{
    // The table of docs/other-boats.md runs from a cruiser, whose Lwl / volume^(1/3) is 8 for half its displacement, to
    // a racer at 11. Half the displacement is 1 m³ here, so that ratio is the length.
    [TestCase("catamaran", 1, 8, 0.13, 0.22, 0.15, 0.5)]
    [TestCase("catamaran", 1, 8.75, 0.11625, 0.19, 0.23, 0.6)]
    [TestCase("catamaran", 1, 11, 0.075, 0.1, 0.47, 0.7)]
    [TestCase("trimaran", 2, 8, 0.13, 0.176, 0.15, 0.5)]
    [TestCase("trimaran", 2, 9.5, 0.1025, 0.128, 0.31, 0.7)]
    [TestCase("trimaran", 2, 11, 0.075, 0.08, 0.47, 0.7)]
    public void Proportions_run_from_a_cruisers_to_a_racers(
        string type, double volume, double length, double freeboard, double cabin, double crew, double loadLimit)
    {
        string boat = Invariant(
            $"type: {type}\nhull: {{ loa: {length}, lwl: {length}, beam: 6, canoe_volume: {volume} }}\nsail_area: 50");

        Assert.That(
            Ask.About(boat, "check")["estimated"]!.Numbers(
                "hull.freeboard hull.cabin_height crew.offset stability.load_limit"),
            Is.EqualTo(new[] { freeboard * length, cabin * length, crew * 6, loadLimit }).Within(1e-9));
    }

    // Two boxes of 10 by 0.8 m, 4 m apart, float at 0.4 m. KB is 0.2 m, BM is 2 × (10 × 0.8³/12 + 8 × 2²)/6.4, and G
    // is 0.4 + 1 m above the keel.
    [Test]
    public void A_wall_sided_catamarans_righting_moment_is_that_of_its_metacentre()
    {
        const string boat = """
            type: catamaran
            mass: 6560
            gear: 0
            crew: { mass: 0 }
            hull: { loa: 10, lwl: 10, bwl: 0.8, canoe_draft: 0.4, canoe_volume: 3.2, waterplane_area: 8, spacing: 4 }
            stability: { vcg: 1 }
            sail_area: 70
            """;
        const double gm = 0.2 + (2 * ((10 * 0.512 / 12) + 32) / 6.4) - 1.4;
        JsonNode point = Ask.About(boat, "point", "--tws 16 --twa 60");

        Assert.That(point.Number("heel_deg"), Is.InRange(2, 8));
        Assert.That(
            point.Number("hull_moment_nm"),
            Is.EqualTo(6560 * 9.81 * gm * double.SinPi(point.Number("heel_deg") / 180)).Within(0.01).Percent);
    }
}
