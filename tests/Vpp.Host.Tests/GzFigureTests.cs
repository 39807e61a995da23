using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>What is read from a GZ curve of two half sine waves, whose figures all have closed forms.</summary>
public class GzFigureTests
{
    // The triangles are 29.25 m² at 1.5 + 13/3 m and 27 m² at 4.5 m above the sheer.
    private const double SailArea = 56.25, SailHeight = 1.1 + (((29.25 * (1.5 + (13 / 3.0))) + (27 * 4.5)) / 56.25);

    // The profile is a parabola of 14/3 m² at 0.28 m, a keel of 2.25 m² at 0.7 + 2/3 m and a rudder of 0.6 m² at 0.6 m.
    private const double LateralDepth =
        ((14 / 3.0 * 0.28) + (2.25 * (0.7 + (2 / 3.0))) + (0.6 * 0.6)) / ((14 / 3.0) + 2.25 + 0.6);

    [Test]
    public void The_top_the_vanishing_angle_and_both_areas_are_read_from_the_curve() =>
        Assert.That(
            Stability().Numbers(
                "max_gz_m max_gz_angle_deg vanishing_angle_deg positive_area_m_deg negative_area_m_deg"),
            Is.EqualTo(new[] { 0.8, 60, 120, 0.8 * 240 / Math.PI, 0.3 * 120 / Math.PI }).Within(0.01).Percent);

    [Test]
    public void A_boat_that_is_stable_upside_down_does_not_right_herself() =>
        Assert.That((bool?)Stability()["self_righting"], Is.False);

    [Test]
    public void The_dellenbaugh_arm_reaches_from_the_underwater_profile_to_the_sails() =>
        Assert.That(
            Stability().Number("dellenbaugh_deg"),
            Is.EqualTo(279 * SailArea * (SailHeight + LateralDepth) / (9000 * 1.2)).Within(0.02).Percent);

    [Test]
    public void The_winds_heeling_arm_falls_with_the_square_of_the_cosine()
    {
        // In 8 m/s the upright arm is GM times the Dellenbaugh angle.
        double heel = Stability(options: "--wind 32").Items("wind_heeling")[0].Number("heel_deg");
        double upright = 279 * SailArea * (SailHeight + LateralDepth) / 9000 * Math.PI / 180;
        double wind = 32 * 1852 / 3600.0 / 8;

        Assert.That(Gz(heel), Is.EqualTo(upright * Math.Pow(wind * double.CosPi(heel / 180), 2)).Within(0.01).Percent);
    }

    [TestCase(60, "gz_to_windward_m", (480 * 1.4 * 0.5) + (600 * 1.5 * 0.5))]
    [TestCase(60, "gz_to_leeward_m", -600 * 1.5 * 0.5)]
    [TestCase(120, "gz_to_windward_m", -600 * 1.5 * 0.5)]
    public void The_crew_counts_only_to_windward_and_until_the_deck_is_vertical(int heel, string key, double moment) =>
        Assert.That(
            Stability(options: Invariant($"--heel {heel}")).Items("gz")[0].Number(key),
            Is.EqualTo(Gz(heel) + (moment / 9000)).Within(1e-6));

    [TestCase(80, 1.5)]
    [TestCase(150, 2)]
    public void Stix_takes_the_area_up_to_downflooding_or_the_vanishing_angle(int flooding, double oneLessCosine) =>
        Assert.That(
            Factor("fds", Invariant($"downflooding: {flooding},")),
            Is.EqualTo(0.8 * 120 / Math.PI * oneLessCosine / (15.81 * Math.Sqrt(12))).Within(0.01).Percent);

    [Test]
    public void Stix_takes_the_boat_with_two_crew() =>
        Assert.That(Factor("fir"), Is.EqualTo(120 / (125 - (9150 / 1600.0))).Within(1e-6));

    [Test]
    public void Stix_takes_gz_at_90_degrees_against_the_sails_height_above_the_water() =>
        Assert.That(
            Factor("fkr"), Is.EqualTo(0.875 + (0.0833 * Gz(90) * 9150 / (2 * SailArea * SailHeight))).Within(1e-6));

    // 1.15 times 9,150 kg is the boat with her crew of 480 kg and 1,042.5 kg more.
    [TestCase(1040, "is not assessed")]
    [TestCase(1045, "the lower one counts")]
    public void Full_load_is_assessed_where_it_is_over_15_percent_heavier(int payload, string words) =>
        Assert.That(
            Stability(Invariant($"payload: {payload},"))["stix_assumptions"]!.ToJsonString(), Does.Contain(words));

    [Test]
    public void A_full_load_that_raises_the_index_does_not_count() =>
        Assert.That(Stability("payload: 3000,").Number("stix"), Is.EqualTo(Stability().Number("stix")));

    [Test]
    public void A_boat_that_floats_flooded_gains_five() =>
        Assert.That(
            Stability("floats_flooded: yes,").Number("stix") - Stability().Number("stix"), Is.EqualTo(5).Within(1e-6));

    private static double Gz(double heel) =>
        heel <= 120 ? 0.8 * double.SinPi(heel / 120) : -0.3 * double.SinPi((heel - 120) / 60);

    private static double Factor(string symbol, string keys = "") => Stability(keys)["stix_factors"]!.Number(symbol);

    private static JsonNode Stability(string keys = "", string options = "")
    {
        string table = string.Join(", ", Enumerable.Range(0, 181).Select(heel => Invariant($"{heel}: {Gz(heel):F9}")));
        string boat = $$"""
            mass: 9000
            hull: { loa: 12, lwl: 10, beam: 3.6, bwl: 3, draft: 2.2, canoe_draft: 0.7, freeboard: 1.1 }
            keel: { span: 1.5, root_chord: 2, tip_chord: 1 }
            rudder: { span: 1.2, root_chord: 0.5, tip_chord: 0.5 }
            rig: { p: 13, e: 4.5, i: 13.5, j: 4, boom_height: 1.5 }
            sails: [{ type: main, area: 34 }, { type: jib, area: 39 }]
            crew: { mass: 480, offset: 1.4 }
            water_ballast: { mass: 600, offset: 1.5, height: 0 }
            stability: { {{keys}} gz: { {{table}} } }
            """;
        return Ask.About(boat, "stability", options);
    }
}
