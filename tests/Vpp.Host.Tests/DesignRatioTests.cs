namespace Vpp.Host.Tests;

public class DesignRatioTests
{
    // She displaces 8 m³, and her triangles are 29.25 and 27 m².
    private const string Boat = """
        mass: 8200
        hull: { loa: 12, lwl: 10, beam: 3.6, bwl: 3.2, draft: 2, canoe_draft: 0.625, freeboard: 1.1,
          total_wetted_area: 30 }
        keel: { mass: 3280 }
        rig: { p: 13, e: 4.5, i: 13.5, j: 4 }
        sails: [{ type: main, area: 34 }, { type: jib, area: 39 }]
        """;

    [TestCase("length_displacement", 5)]
    [TestCase("displacement_length", 8200 / 1016.0469 / (0.32808399 * 0.32808399 * 0.32808399))]
    [TestCase("lwl_bwl", 3.125)]
    [TestCase("lwl_canoe_draft", 16)]
    [TestCase("lwl_draft", 5)]
    [TestCase("loa_lwl", 1.2)]
    [TestCase("freeboard_pct", 11)]
    [TestCase("ballast_pct", 40)]
    [TestCase("sail_area_displacement", 56.25 / 4)]
    [TestCase("sail_area_wetted", 56.25 / 30)]
    public void Each_ratio_follows_its_definition(string key, double value) =>
        Assert.That(Ask.About(Boat, "check")["ratios"]!.Number(key), Is.EqualTo(value).Within(1e-4).Percent);
}
