using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using static Vpp.Host.Tests.ByHand.Fleet;

namespace Vpp.Host.Tests.ByHand;

/// <summary>Solved points against forces that are worked out from the published formulas, without the engine.</summary>
public class WholeBalanceTests
{
    // Both sides interpolate by monotone cubics. What is left is the last digit of the keel's published figures and the
    // quadrature of the wave spectrum. The sloop's points stay clear of the corner that the product rounds in the drag
    // of a heeled keel, under 2° of heel.
    private const double Percent = 0.05;

    private static readonly ConcurrentDictionary<string, JsonNode> Solved = [];

    private static readonly Dictionary<string, (Sailboat Boat, double Tws, double Twa)> Points = new()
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
        ["catamaran, beat, below Fn 0.3"] = (Catamaran, 7, 48),
        ["catamaran, beat"] = (Catamaran, 12, 48),
        ["catamaran, beat, in waves"] = (Catamaran with { WaveHeight = 0.8 }, 16, 60),
        ["catamaran, beat, depowered"] = (Catamaran, 26, 50),
        ["catamaran, reach, board raised"] = (Catamaran, 18, 105),
        ["catamaran, run, board raised"] = (Catamaran with { Headsail = "asymmetric" }, 18, 140),
        ["catamaran, run, in waves"] = (Catamaran with { Headsail = "asymmetric", WaveHeight = 0.8 }, 16, 130),
        ["catamaran with keels, beat"] = (KeelCatamaran, 16, 52),
        ["catamaran with keels, reach, in waves"] = (KeelCatamaran with { WaveHeight = 0.8 }, 18, 80),
        ["catamaran with keels, run"] = (KeelCatamaran with { Headsail = "spinnaker" }, 20, 145),
        ["trimaran, beat"] = (Trimaran, 11, 46),
        ["trimaran, beat, in waves"] = (Trimaran with { WaveHeight = 0.6 }, 14, 60),
        ["trimaran, beat, depowered"] = (Trimaran, 22, 50),
        ["trimaran, reach, past Fn 1"] = (Trimaran with { LoadLimit = 0.85 }, 26, 100),
        ["trimaran, run, board raised"] = (Trimaran with { Headsail = "asymmetric" }, 16, 135),
        ["trimaran, run, bows pressed"] = (Trimaran with { Headsail = "asymmetric", LoadLimit = 0.4 }, 24, 140),
        ["trimaran with small floats, reach"] = (SmallFloats, 12, 80),
        ["dinghy, beat, crew half out"] = (Dinghy, 8, 45),
        ["dinghy, beat, depowered"] = (Dinghy, 18, 45),
        ["dinghy, beat, heeled"] = (Dinghy with { FormStability = 0.5 }, 18, 52),
        ["dinghy, beat, in waves"] = (Dinghy with { WaveHeight = 0.3 }, 14, 40),
        ["dinghy, reach, board raised"] = (Dinghy, 12, 100),
        ["dinghy, run, board raised"] = (Dinghy with { Headsail = "spinnaker" }, 12, 140),
        ["dinghy, run, in waves"] = (Dinghy with { Headsail = "spinnaker", WaveHeight = 0.3 }, 10, 125),
    };

    private static IEnumerable<string> Names => Points.Keys;

    [TestCaseSource(nameof(Names))]
    public void The_reported_speed_heel_and_leeway_are_a_balance(string name)
    {
        Dictionary<string, double> hand = new Forces(Points[name].Boat, State.Of(Solve(name))).Totals;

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
        var hand = new Forces(Points[name].Boat, State.Of(point));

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
        var hand = new Forces(Points[name].Boat, State.Of(Solve(name)));

        Assert.That(
            hand.YawMoment, Is.Zero.Within(Percent / 100 * hand.Totals["aero_side_n"] * Points[name].Boat.Hull.L));
    }

    [Test]
    public void A_boat_that_is_a_little_too_fast_slows_down([Values("beat", "beat, reefed", "Hazen, beat")] string name)
    {
        State state = State.Of(Solve(name));
        var hand = new Forces(Points[name].Boat, state with { Speed = 1.02 * state.Speed });

        Assert.That(hand.Totals["drive_n"], Is.LessThan(hand.Totals["resistance_n"]));
    }

    [TestCase("beat, flattened, with a backstay", "flat", 0, 0.9)]
    [TestCase("beat, reefed", "reef", 0, 0.9)]
    [TestCase("reach, spinnaker reefed", "reef", 0, 0.95)]
    [TestCase("Hazen, beat, reefed", "reef", 0, 0.9)]
    [TestCase("beat, canted", "cant_deg", 5, 30)]
    [TestCase("beat, tanks full", "ballast_moment_nm", 1000, 10_000)]
    [TestCase("beat", "crew_out", 1, 1)]
    [TestCase("catamaran, beat", "board_down", 0.9, 1)]
    [TestCase("catamaran, beat, depowered", "flying_share", 0.599, 0.601)]
    [TestCase("catamaran, reach, board raised", "board_down", 0.26, 0.9)]
    [TestCase("catamaran, run, board raised", "board_down", 0.25, 0.7)]
    [TestCase("trimaran, beat", "board_down", 0.9, 1)]
    [TestCase("trimaran, beat, depowered", "flying_share", 0.599, 0.601)]
    [TestCase("trimaran, reach, past Fn 1", "speed_kn", 20, 30)]
    [TestCase("trimaran, run, board raised", "board_down", 0.25, 0.7)]
    [TestCase("trimaran, run, bows pressed", "pitchpole_share", 0.399, 0.401)]
    [TestCase("dinghy, beat, crew half out", "crew_out", 0.3, 0.7)]
    [TestCase("dinghy, beat, depowered", "flat", 0, 0.9)]
    [TestCase("dinghy, beat, heeled", "heel_deg", 3, 6.01)]
    [TestCase("dinghy, beat, in waves", "board_down", 0.9, 1)]
    [TestCase("dinghy, reach, board raised", "board_down", 0.26, 0.9)]
    [TestCase("dinghy, run, board raised", "board_down", 0.25, 0.7)]
    public void A_point_is_trimmed_as_its_name_says(string name, string key, double least, double most) =>
        Assert.That(Solve(name).Number(key), Is.InRange(least, most));

    // Off the wind a wave may slow the boat to Fn 0.3, which fills its sails. The product counts the last 1.5 % as the
    // limit, and finds the wind to an eighth of a knot.
    [TestCase(50, "flying")]
    [TestCase(150, "pitchpole")]
    public void A_catamaran_must_reef_in_the_wind_that_takes_it_to_its_load_limit(double twa, string limit)
    {
        JsonNode reef = Ask.About(Catamaran.Text, "polar", "--tws 10 --twa 90")
            .Items("reefing")
            .Single(row => row.Number("twa_deg") == twa);
        State state = State.Of(Catamaran.Solve(reef.Number("tws_kn"), twa));
        double speed = limit == "flying" ? state.Speed : 0.3 * Math.Sqrt(Constants.G * Catamaran.Hull.L);

        Assert.That((string?)reef["limit"], Is.EqualTo(limit));
        Assert.That(
            new Forces(Catamaran, state with { Speed = speed }).Totals[limit + "_share"] / Catamaran.LoadLimit,
            Is.InRange(0.98, 1.001));
    }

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

    private static JsonNode Solve(string name) =>
        Solved.GetOrAdd(name, _ => Points[name].Boat.Solve(Points[name].Tws, Points[name].Twa));
}
