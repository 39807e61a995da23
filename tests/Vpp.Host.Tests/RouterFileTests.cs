namespace Vpp.Host.Tests;

/// <summary>The speeds that are filled in for a router, by the rules of docs/polar-files.md.</summary>
public class RouterFileTests
{
    private const string Polar = "TWA;6;10\n50;4;6\n90;6;8\n120;5;7\n";

    [Test]
    public void Past_the_last_angle_the_boat_gybes_at_the_same_vmg() =>
        Assert.That(
            Converted(Polar, "csv", "--twa", "150,180")[1..],
            Is.EqualTo(new[] { "150;0.00;2.89;4.04", "180;0.00;2.50;3.50" }));

    [Test]
    public void Ahead_of_the_first_angle_no_better_beat_is_invented()
    {
        IEnumerable<double> vmg = Converted(Polar, "csv", "--twa", "0:50:5,180")[1..^1]
            .Select(line => Array.ConvertAll(line.Split(';'), Files.Number))
            .Select(row => row[2] * double.CosPi(row[0] / 180));

        Assert.That(vmg.Max(), Is.EqualTo(4 * double.CosPi(50 / 180.0)).Within(1e-9));
    }

    [Test]
    public void A_polar_that_ends_before_120_degrees_is_not_filled_in()
    {
        using var scratch = new Scratch();
        string polar = scratch.Write("old.csv", Polar.Replace("120", "119", StringComparison.Ordinal));
        Run run = Run.Ok("convert", polar, "--to", "csv", "--out", scratch["out"]);

        Assert.That(File.ReadLines(scratch["out/old-router.csv"]).Last(), Is.EqualTo("119;0.00;5.00;7.00"));
        Assert.That(run.Error, Does.Contain("ends at 119 deg"));
    }

    [Test]
    public void An_expedition_line_keeps_the_best_beat_and_run_among_its_fifteen_pairs()
    {
        // At one speed for every angle, the best VMG is at the angles nearest to the wind's axis.
        string polar =
            "TWA;6;10\n" + string.Concat(Enumerable.Range(0, 29).Select(i => Invariant($"{33 + (5 * i)};5;6\n")));
        string[] angles = [.. Converted(polar, "expedition")[1].Split('\t').Where((_, i) => i % 2 == 1)];

        Assert.That(angles, Has.Length.EqualTo(15).And.SupersetOf(new[] { "0", "33", "173", "180" }));
    }

    [TestCase("Beat VMG", 6)]
    [TestCase("Beat speed", 3)]
    public void A_target_row_is_a_vmg_unless_it_is_called_a_speed(string label, double speed) =>
        Assert.That(
            Ask.About($"TWS;6;10\nBeat angle;60;60\n{label};3;4\n90;7;8\n150;5;6\n", "convert", file: "old.csv")
                .Items("points")[0]
                .Numbers("twa_deg speed_kn"),
            Is.EqualTo(new[] { 60, speed }).Within(1e-9));

    [Test]
    public void Signal_k_gets_a_row_for_each_beat_and_run_with_bare_zeros_elsewhere()
    {
        const string polar = "TWS;6;10\nBeat angle;43.1;40\nBeat speed;5.31;6.5\n60;6;7\n90;7;8\n150;5;6\n180;3;4\n";

        Assert.That(
            Converted(polar, "signalk")[^4..],
            Is.EqualTo(new[] { "43.1;0;5.31;0", "150;0;5.00;0", "40;0;0;6.50", "150;0;0;6.00" }));
        Assert.That(Converted(polar, "csv").Skip(1).SelectMany(line => line.Split(';').Skip(1)), Does.Not.Contain("0"));
    }

    [Test]
    public void Rows_start_at_zero_and_are_whole_degrees_around_a_target() =>
        Assert.That(
            Converted("TWS;6\nBeat angle;40.7\nBeat speed;5\n90;7\n150;5\n", "csv")
                .Skip(1)
                .Select(line => line.Split(';')[0]),
            Is.EqualTo("0 5 10 15 20 25 30 35 40 41 90 150 180".Split(' ')));

    private static string[] Converted(string polar, string format, params string[] options)
    {
        using var scratch = new Scratch();
        Run.Ok(["convert", scratch.Write("old.csv", polar), "--to", format, "--out", scratch.Folder, .. options]);
        return File.ReadAllLines(Directory.GetFiles(scratch.Folder, "*-router.*").Single());
    }
}
