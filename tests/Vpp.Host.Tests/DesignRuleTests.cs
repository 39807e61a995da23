using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>What follows a varied key, against the rules of docs/studies.md in closed form.</summary>
public class DesignRuleTests
{
    private const string Boat = """
        mass: 9000
        hull: { loa: 12, lwl: 10, sailing_length: 10.4, beam: 3.6, bwl: 3, draft: 2.2, canoe_draft: 0.7, freeboard: 1.1,
          canoe_volume: 8.4, waterplane_area: 21, wetted_area: 24, cp: 0.56, cm: 0.714, lcb: -3, lcf: -6 }
        keel: { span: 1.5, root_chord: 1.6, tip_chord: 1.2, mass: 3600, ballast_depth: 1 }
        rig: { p: 13, e: 4.5, i: 13.5, j: 4, boom_height: 1.5, isp: 14, mast_height: 15, mast_diameter: 0.18 }
        sails: [{ type: main, area: 34 }, { type: jib, area: 39 }, { type: spinnaker, area: 78 }]
        crew: { mass: 480, offset: 1.4 }
        stability: { gm: 1.2 }
        """;

    [TestCase("hull.lwl=11", "hull.loa", 13.2)]
    [TestCase("hull.lwl=11", "hull.sailing_length", 11.44)]
    [TestCase("hull.lwl=11", "hull.canoe_draft", 0.7 / 1.1)]
    [TestCase("hull.lwl=11", "hull.waterplane_area", 23.1)]
    [TestCase("hull.beam=3.96", "hull.bwl", 3.3)]
    [TestCase("hull.beam=3.96", "hull.canoe_draft", 0.7 / 1.1)]
    [TestCase("hull.canoe_draft=0.77", "hull.bwl", 3 / 1.1)]
    [TestCase("hull.cp=0.588", "hull.canoe_draft", 0.7 / 1.05)]
    public void A_change_of_shape_keeps_the_displacement(string variation, string key, double value) =>
        Assert.That(Moved(variation, key), Is.EqualTo(value).Within(1e-6));

    [Test]
    public void The_keel_takes_up_the_draft_that_the_canoe_body_gives() =>
        Assert.That(Moved("hull.beam=3.96", "keel.span"), Is.EqualTo(2.2 - (0.7 / 1.1)).Within(1e-6));

    [Test]
    public void The_crew_moves_out_with_the_beam() =>
        Assert.That(Moved("hull.beam=3.96", "crew.offset"), Is.EqualTo(1.54).Within(1e-6));

    [Test]
    public void The_wetted_area_follows_the_delft_formula() =>
        Assert.That(
            Moved("hull.beam=3.96", "hull.wetted_area"),
            Is.EqualTo(24 * (1.97 + (0.171 * 1.21 * 3 / 0.7)) / (1.97 + (0.171 * 3 / 0.7))).Within(1e-6));

    [Test]
    public void A_wider_hull_gains_gm_as_its_metacentre_rises_above_the_water() =>
        Assert.That(
            Moved("hull.beam=3.96", "stability.gm"),
            Is.EqualTo(1.2 + Km(10, 3.3, 0.7 / 1.1) - (0.7 / 1.1) - (Km(10, 3, 0.7) - 0.7)).Within(1e-6));

    [Test]
    public void A_deeper_keel_lowers_its_ballast_in_proportion()
    {
        Assert.That(Moved("hull.draft=2.5", "keel.ballast_depth"), Is.EqualTo(1.2).Within(1e-6));
        Assert.That(Moved("hull.draft=2.5", "stability.gm"), Is.EqualTo(1.2 + (3600 * 0.2 / 9000)).Within(1e-6));
    }

    [Test]
    public void Lower_ballast_lowers_g_by_its_share_of_the_mass() =>
        Assert.That(
            Moved("keel.ballast_depth=1.25", "stability.gm"), Is.EqualTo(1.2 + (3600 * 0.25 / 9000)).Within(1e-6));

    [Test]
    public void More_ballast_comes_out_of_the_hull_at_the_sheer() =>
        Assert.That(
            Moved("keel.mass=4050 keel.ballast_depth=1", "stability.gm"),
            Is.EqualTo(1.2 + (450 * (1.1 + 0.7 + 1) / 9000)).Within(1e-6));

    [TestCase("", 1.1)]
    [TestCase(" --mass-at -0.3", -0.3)]
    [TestCase(" --mass-at 10ft", 3.048)]
    [TestCase(" keel.ballast_depth=1 --mass-at ballast", -1.7)]
    public void More_mass_goes_in_where_the_user_says(string place, double height)
    {
        Func<string, double> after = Variant("mass=10000" + place);

        Assert.That(
            GravityAboveKeel(after),
            Is.EqualTo(((9000 * (Km(10, 3, 0.7) - 1.2)) + (1000 * (0.7 + height))) / 10_000).Within(1e-6));
    }

    [Test]
    public void Mass_in_the_ballast_is_ballast() =>
        Assert.That(Moved("mass=10000 --mass-at ballast", "keel.mass"), Is.EqualTo(4600).Within(1e-6));

    [Test]
    public void The_waterplane_of_a_heavier_hull_stiffens_as_on_the_mesh_of_Delft_model_1()
    {
        double Inertia(string mass) =>
            Run.Ok(
                    "hydrostatics",
                    Files.Shared("samples/hulls/SYSSER01_Z0WL.stl"),
                    "--units",
                    "mm",
                    "--mass",
                    mass,
                    "--json")
                .Json.Numbers("bmt_m volume_m3")
                .Aggregate((a, b) => a * b);
        Func<string, double> after = Variant("hull.canoe_volume=10%");

        Assert.That(
            after("hull.lwl") / 10 * Math.Pow(after("hull.bwl") / 3, 3),
            Is.EqualTo(Inertia("42.24") / Inertia("38.4")).Within(0.002));
    }

    [Test]
    public void A_taller_mast_weighs_more_at_its_own_height()
    {
        // A tenth taller and √1.1 as thick, it weighs 1.21 times 400 × 0.18² × 15 kg.
        const double mast = 194.4;
        Func<string, double> after = Variant("rig.mast_height=16.5");
        double moment = (1.21 * mast * (1.8 + (0.42 * 16.5))) - (mast * (1.8 + (0.42 * 15)));

        Assert.That(after("mass"), Is.EqualTo(9000 + (0.21 * mast)).Within(1e-6));
        Assert.That(
            GravityAboveKeel(after),
            Is.EqualTo(((9000 * (Km(10, 3, 0.7) - 1.2)) + moment) / after("mass")).Within(1e-6));
    }

    [Test]
    public void A_deeper_keel_keeps_its_area_unless_a_chord_is_varied()
    {
        Func<string, double> deeper = Variant("hull.draft=2.5");

        Assert.That(
            deeper("keel.span") * (deeper("keel.root_chord") + deeper("keel.tip_chord")) / 2,
            Is.EqualTo(2.1).Within(1e-9));
        Assert.That(
            () => Moved("hull.draft=2.5 keel.root_chord=0%", "keel.tip_chord"), Throws.InvalidOperationException);
    }

    [Test]
    public void Lead_that_a_smaller_fin_cannot_hold_goes_into_a_bulb()
    {
        // Half the chords leave a quarter of the volume.
        const double fin = 0.6865 * 0.12 * 1.5 * ((1.6 * 1.6) + (1.6 * 1.2) + (1.2 * 1.2)) / 3;
        Func<string, double> after = Variant("keel.root_chord=-50% keel.tip_chord=-50%");

        Assert.That(
            0.55 * Math.PI / 4 * Math.Pow(after("bulb.diameter"), 2) * after("bulb.length"),
            Is.EqualTo(0.75 * fin).Within(1e-9));
        Assert.That(after("keel.ballast_depth"), Is.InRange(1.1, 1.5));
    }

    [Test]
    public void The_keel_goes_with_the_centre_of_buoyancy() =>
        Assert.That(Moved("hull.lcb=-5", "keel.position"), Is.EqualTo(0.3 - 0.2).Within(1e-9));

    [Test]
    public void More_crew_lengthens_her_and_sits_further_out()
    {
        Func<string, double> after = Variant("crew.mass=960");

        Assert.That(after("hull.sailing_length"), Is.InRange(10.43, 10.5));
        Assert.That(
            after("crew.offset"),
            Is.EqualTo(1.4 * (0.475 - (0.125 * 178 / 960)) / (0.475 - (0.125 * 178 / 480))).Within(1e-9));
    }

    [Test]
    public void The_order_of_the_keys_does_not_matter() =>
        Assert.That(
            Moved("hull.draft=2.4 mass=9900 sail_area=10%", "stability.gm"),
            Is.EqualTo(Moved("sail_area=10% mass=9900 hull.draft=2.4", "stability.gm")));

    [Test]
    public void A_hull_that_sinks_loses_as_much_freeboard_as_it_gains_draft() =>
        Assert.That(
            Moved("mass=10000", "hull.freeboard") + Moved("mass=10000", "hull.draft"), Is.EqualTo(3.3).Within(1e-6));

    [Test]
    public void A_righting_moment_is_held_as_gm() =>
        Assert.That(Moved("stability.rm1=200", "stability.gm"), Is.EqualTo(200 * 180 / Math.PI / 9000).Within(1e-6));

    [Test]
    public void A_higher_centre_of_gravity_takes_as_much_off_gm() =>
        Assert.That(Moved("stability.vcg=0.2", "stability.gm"), Is.EqualTo(Km(10, 3, 0.7) - 0.7 - 0.2).Within(1e-6));

    [TestCase("sails.main.area=41.14", "rig.p", 14.3)]
    [TestCase("sails.main.area=41.14", "rig.e", 4.95)]
    [TestCase("rig.e=4.95", "sails.0.area", 37.4)]
    [TestCase("rig.j=4.4", "sails.1.area", 42.9)]
    [TestCase("rig.isp=13.3", "sails.2.area", 74.1)]
    [TestCase("rig.i=14.85", "rig.isp", 15.4)]
    [TestCase("sail_area=88.33", "sails.2.area", 78 * 1.21)]
    public void Sails_and_spars_keep_their_proportions(string variation, string key, double value) =>
        Assert.That(Moved(variation, key), Is.EqualTo(value).Within(1e-6));

    [TestCase("rig.p=14.3", 14.3 + 1.5)]
    [TestCase("rig.isp=16", 16)]
    public void The_mast_grows_with_whatever_stands_highest(string variation, double top) =>
        Assert.That(Moved(variation, "rig.mast_height"), Is.EqualTo(15 * top / 14.5).Within(1e-6));

    // Morrish's KB and the BM of a power-law waterline, for this boat's Cw of 0.7.
    private static double Km(double lwl, double bwl, double draft, double volume = 8.4) =>
        (draft * ((5.0 / 6) - (volume / (lwl * bwl * draft) / (3 * 0.7))))
        + (lwl * Math.Pow(0.7 * bwl, 3) / (2 * 1.7 * 2.4 * volume));

    private static double GravityAboveKeel(Func<string, double> boat) =>
        Km(boat("hull.lwl"), boat("hull.bwl"), boat("hull.canoe_draft"), boat("hull.canoe_volume"))
        - boat("stability.gm");

    private static double Moved(string variation, string key) => Variant(variation)(key);

    private static Func<string, double> Variant(string variation)
    {
        JsonNode[] moved = Ask.About(Boat, "sweep", "--tws 10 --twa 90 --vary " + variation).Items("moved");
        return key => moved.Single(row => (string?)row["key"] == key).Number("max");
    }
}
