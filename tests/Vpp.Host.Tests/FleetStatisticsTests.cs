using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Certificates that are made to differ from the prediction by known errors.</summary>
public class FleetStatisticsTests
{
    // In percent: the beat, 90° and the run, each at 6 and at 10 kn.
    private static readonly double[][] Errors = [[1, 2], [-3, 4], [5, -12]];

    [Test]
    public void The_mean_and_the_percentile_are_of_the_size_and_the_bias_keeps_the_sign() =>
        Assert.That(
            Validate(Certificate(11, 6000)).Numbers("cells mean_error_pct p90_error_pct bias_pct"),
            Is.EqualTo(new[] { 6, 4.5, 8.5, -0.5 }).Within(1e-6));

    [TestCase("by_tws", "6", 1)]
    [TestCase("by_tws", "10", -2)]
    [TestCase("by_twa", "beat", 1.5)]
    [TestCase("by_twa", "90", 0.5)]
    [TestCase("by_twa", "run", -3.5)]
    public void Each_cell_counts_in_its_own_wind_and_course(string grouping, string group, double bias) =>
        Assert.That(
            Validate(Certificate(11, 6000)).Items(grouping).Single(row => (string?)row["group"] == group)
                .Number("bias_pct"),
            Is.EqualTo(bias).Within(1e-6));

    [TestCase(7.99, "below 8")]
    [TestCase(8, "8 to 10")]
    [TestCase(12, "12 to 14")]
    [TestCase(17, "from 17")]
    public void A_length_on_the_edge_of_a_band_belongs_to_the_longer_boats(double loa, string band) =>
        Assert.That(Group(Certificate(loa, 4.5 * Math.Pow(loa, 3)), "by_loa"), Is.EqualTo(band));

    [TestCase(5.99, "5.5 to 6")]
    [TestCase(6.01, "6 to 6.5")]
    public void Lightness_is_the_length_overall_over_the_cube_root_of_the_volume(double lightness, string band) =>
        Assert.That(Group(Certificate(11, 1025 * Math.Pow(11 / lightness, 3)), "by_lightness"), Is.EqualTo(band));

    private static string? Group(string certificate, string grouping) =>
        (string?)Validate(certificate).Items(grouping).Single()["group"];

    private static JsonNode Validate(string certificate) => Ask.About(certificate, "validate", file: "fleet.json");

    private static string Certificate(double loa, double mass)
    {
        string boat = Invariant($$"""
            "YachtName": "A", "LOA": {{loa}}, "MB": {{0.3 * loa}}, "Draft": {{0.18 * loa}},
            "Dspl_Measurement": {{mass}}, "Area_Main": {{0.3 * loa * loa}}, "Area_Jib": {{0.25 * loa * loa}}
            """);
        JsonNode polar = Ask.About($"{{{boat}}}", "polar", "--tws 6,10 --twa 90", "boat.json");
        string Seconds(string list, string key, int course) => string.Join(", ", polar.Items(list)
            .Zip(Errors[course], (cell, error) => Invariant($"{3600 * (1 + (error / 100)) / cell.Number(key)}")));
        return $$"""
            { {{boat}}, "Allowances": {
              "WindSpeeds": [6, 10], "WindAngles": [90], "BeatAngle": [44, 40], "GybeAngle": [145, 160],
              "Beat": [{{Seconds("targets", "beat_vmg_kn", 0)}}],
              "R90": [{{Seconds("points", "speed_kn", 1)}}],
              "Run": [{{Seconds("targets", "run_vmg_kn", 2)}}] } }
            """;
    }
}
