using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Two small polar files, compared by hand.</summary>
public class ComparisonTests
{
    private const string First = "TWA;6;10\n45;4;6\n60;5;7\n90;6;8\n135;5;7\n180;3;6\n";
    private const string Second = "TWA;4;12\n45;2;6\n60;4;8\n90;4;12\n135;3;7\n180;1;5\n";

    [Test]
    public void Speeds_are_linear_between_angles_and_between_wind_speeds() =>
        Assert.That(
            At(Compare(Second, "--tws", "7", "--twa", "70"), 7, "70").Numbers("reference_kn speed_kn"),
            Is.EqualTo(new[] { 5.5 + (1 / 3.0), 5.5 + (1.5 / 3) }).Within(1e-9));

    [Test]
    public void The_beat_is_the_best_vmg_to_windward_of_each_polar() =>
        Assert.That(
            At(Compare(Second), 6, "beat").Number("reference_kn"), Is.EqualTo(4 * Math.Sqrt(0.5)).Within(1e-9));

    [TestCase(6, 3.5355339)]
    [TestCase(10, 6)]
    public void The_run_is_the_best_vmg_to_leeward_of_each_polar(double tws, double vmg) =>
        Assert.That(At(Compare(Second), tws, "run").Number("reference_kn"), Is.EqualTo(vmg).Within(1e-6));

    [TestCase("45", "151", "beat run")]
    [TestCase("46", "151", "run")]
    [TestCase("45", "150", "beat")]
    public void A_polar_that_stops_short_of_a_target_has_none(string first, string last, string targets) =>
        Assert.That(
            Compare($"TWA;6;10\n{first};4;6\n90;6;8\n{last};4;6\n")
                .Where(point => point["twa_deg"] is null).Select(point => (string?)point["course"]).Distinct(),
            Is.EqualTo(targets.Split(' ')));

    [Test]
    public void The_usual_wind_speeds_are_compared_as_far_as_both_polars_reach() =>
        Assert.That(Compare(Second).Select(point => point.Number("tws_kn")).Distinct(), Is.EqualTo(new[] { 6, 8, 10 }));

    [Test]
    public void Polars_that_share_no_usual_wind_speed_are_compared_at_those_of_the_first()
    {
        using var scratch = new Scratch();
        string first = scratch.Write("a.csv", "TWA;22;25;30\n60;6;7;7\n90;7;8;8\n");
        string second = scratch.Write("b.csv", "TWA;24;30\n60;6;7\n90;7;8\n");
        JsonNode[] points = Run.Ok("compare", first, second, "--json").Json.Items("points");

        Assert.That(points.Select(point => point.Number("tws_kn")).Distinct(), Is.EqualTo(new[] { 25, 30 }));
    }

    private static JsonNode At(JsonNode[] points, double tws, string course) =>
        points.Single(point => point.Number("tws_kn") == tws && (string?)point["course"] == course);

    private static JsonNode[] Compare(string second, params string[] options)
    {
        using var scratch = new Scratch();
        string[] sides = [scratch.Write("a.csv", First), scratch.Write("b.csv", second)];
        return Run.Ok(["compare", .. sides, "--json", .. options]).Json.Items("points");
    }
}
