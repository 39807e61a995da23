using System.Text.Json.Nodes;

namespace Vpp.Host.Tests.ByHand;

/// <summary>Solved points against forces that are worked out from the published formulas, without the engine.</summary>
public class WholeBalanceTests
{
    // Both sides interpolate by monotone cubics. What is left is the last digit of the keel's published figures and the
    // quadrature of the wave spectrum. The points stay clear of the corners that the product rounds: under 2° of heel,
    // above Fn 0.45, an apparent wind within a tenth of the true wind of abeam, and a jib between 125° and 145°.
    private const double Percent = 0.05;

    private static readonly Yacht Sloop = new();

    private static readonly Dictionary<string, (Yacht Yacht, double Tws, double Twa)> Points = new()
    {
        ["beat"] = (Sloop, 10, 45),
        ["beat, as published"] = (Sloop with { AsPublished = true }, 14, 45),
        ["beat, flattened, with a backstay"] = (Sloop with { Controls = "backstay" }, 20, 42),
        ["beat, with a fully adjustable rig"] = (Sloop with { Controls = "full" }, 12, 42),
        ["beat, reefed"] = (Sloop with { MaxHeel = 14 }, 32, 60),
        ["beat, canted"] = (Sloop with { MaxCant = 30 }, 20, 60),
        ["beat, tanks full"] = (Sloop with { Tank = 600 }, 20, 50),
        ["beat, in waves"] = (Sloop with { WaveHeight = 0.5 }, 14, 60),
        ["reach"] = (Sloop, 12, 85),
        ["reach, code 0"] = (Sloop with { Headsail = "code0" }, 10, 80),
        ["reach, spinnaker reefed"] = (Sloop with { Headsail = "spinnaker", MaxHeel = 14 }, 16, 95),
        ["run, jib blanketed"] = (Sloop, 28, 158),
        ["run, jib set downwind"] = (Sloop, 20, 138),
        ["run, spinnaker"] = (Sloop with { Headsail = "spinnaker" }, 21, 143),
        ["run, asymmetric on a pole"] = (Sloop with { Headsail = "asymmetric, tack: pole" }, 22, 145),
        ["run, asymmetric on a bowsprit"] = (Sloop with { Headsail = "asymmetric, tack: bowsprit" }, 22, 145),
        ["Hazen, beat"] = (Sloop with { Hazen = true, AsPublished = true }, 10, 42),
        ["Hazen, beat, reefed"] = (Sloop with { Hazen = true, MaxHeel = 15 }, 24, 38),
        ["Hazen, run, spinnaker"] = (Sloop with { Hazen = true, Headsail = "spinnaker" }, 18, 140),
    };

    private static IEnumerable<string> Names => Points.Keys;

    [TestCaseSource(nameof(Names))]
    public void The_reported_speed_heel_and_leeway_are_a_balance(string name)
    {
        Dictionary<string, double> hand = new Forces(Points[name].Yacht, State.Of(Solve(name))).Totals;

        Assert.That(
            new[] { hand["drive_n"], hand["aero_side_n"], hand["heeling_moment_nm"] },
            Is.EqualTo(new[] { hand["resistance_n"], hand["hydro_side_n"], hand["righting_moment_nm"] })
                .Within(Percent)
                .Percent);
    }

    [TestCaseSource(nameof(Names))]
    public void Each_reported_force_and_moment_follows_the_published_formulas(string name)
    {
        JsonNode point = Solve(name);
        var hand = new Forces(Points[name].Yacht, State.Of(point));

        using (Assert.EnterMultipleScope())
        {
            foreach ((string key, double value) in hand.Totals)
            {
                Assert.That(point.Number(key), Is.EqualTo(value).Within(Percent).Percent, key);
            }

            foreach ((string key, double value) in hand.Parts)
            {
                // The helm's part is the small difference of two induced drags, and is as exact as they are.
                double size = Math.Abs(value) + (key == "helm_n" ? hand.Parts["induced_n"] : 0);
                Assert.That(
                    point["resistance_parts"]!.Number(key), Is.EqualTo(value).Within(Percent / 100 * size), key);
            }
        }
    }

    [TestCaseSource(nameof(Names))]
    public void The_reported_rudder_angle_holds_the_course(string name)
    {
        var hand = new Forces(Points[name].Yacht, State.Of(Solve(name)));

        Assert.That(hand.YawMoment, Is.Zero.Within(Percent / 100 * hand.Totals["aero_side_n"] * Yacht.L));
    }

    [Test]
    public void A_boat_that_is_a_little_too_fast_slows_down([Values("beat", "beat, reefed", "Hazen, beat")] string name)
    {
        State state = State.Of(Solve(name));
        var hand = new Forces(Points[name].Yacht, state with { Speed = 1.02 * state.Speed });

        Assert.That(hand.Totals["drive_n"], Is.LessThan(hand.Totals["resistance_n"]));
    }

    [TestCase("beat, flattened, with a backstay", "flat", 0, 0.9)]
    [TestCase("beat, reefed", "reef", 0, 0.9)]
    [TestCase("reach, spinnaker reefed", "reef", 0, 0.95)]
    [TestCase("Hazen, beat, reefed", "reef", 0, 0.9)]
    [TestCase("beat, canted", "cant_deg", 5, 30)]
    [TestCase("beat, tanks full", "ballast_moment_nm", 1000, 10_000)]
    [TestCase("beat", "crew_out", 1, 1)]
    public void A_point_is_trimmed_as_its_name_says(string name, string key, double least, double most) =>
        Assert.That(Solve(name).Number(key), Is.InRange(least, most));

    [Test]
    public void The_apparent_wind_is_the_true_wind_less_the_velocity([Values("beat", "run, spinnaker")] string name)
    {
        JsonNode point = Solve(name);
        (double sin, double cos) = double.SinCosPi(Points[name].Twa / 180);
        double ahead = (Points[name].Tws * cos) + point.Number("speed_kn"),
            abeam = Points[name].Tws * sin;

        Assert.That(
            point.Numbers("aws_kn awa_deg"),
            Is.EqualTo(new[] { double.Hypot(ahead, abeam), 180 * double.Atan2Pi(abeam, ahead) }).Within(1e-6));
    }

    [Test]
    public void The_coefficient_tables_are_the_published_ones()
    {
        string reference = Files.Shared("reference/sailing");
        string[] both =
        [
            .. Directory.GetFiles(Published.Folder)
                .Select(path => Path.GetFileName(path))
                .Where(name => File.Exists(Path.Combine(reference, name))),
        ];
        string[] Lines(string folder) => [.. both.SelectMany(name => File.ReadLines(Path.Combine(folder, name)))];

        Assert.That(Lines(Published.Folder), Is.Not.Empty.And.EqualTo(Lines(reference)));
    }

    private static JsonNode Solve(string name) => Points[name].Yacht.Solve(Points[name].Tws, Points[name].Twa);
}
