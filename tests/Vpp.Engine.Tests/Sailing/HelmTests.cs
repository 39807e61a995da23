using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Sailing;

public class HelmTests
{
    private static readonly BoatSpec Cruiser = Example("cruiser");
    private static readonly double Balanced = Boat.From(Cruiser).Particulars["rig.lead"]!.Value;

    [Test]
    public void A_boat_without_positions_is_well_balanced([Values("cruiser", "yd41")] string name) =>
        Assert.That(Beat(Example(name)).RudderDegrees, Is.InRange(2, 7));

    [Test]
    public void More_lead_gives_less_weather_helm()
    {
        // The worked example loses 1.45° for 2 % of lead, on a smaller rudder than this boat's.
        double change = Beat(Cruiser.With("rig.lead", Balanced + 2)).RudderDegrees - Beat(Cruiser).RudderDegrees;

        Assert.That(change, Is.InRange(-1.6, -0.3));
    }

    [Test]
    public void Any_two_of_lead_mast_and_keel_fix_the_third()
    {
        Particulars placed = Boat.From(Cruiser.With("rig.lead", 5).With("keel.position", 0.1)).Particulars;
        BoatSpec withMast = Cruiser.With("rig.mast_position", placed["rig.mast_position"]!.Value);

        Assert.That(Boat.From(withMast.With("keel.position", 0.1)).Particulars["rig.lead"], Is.EqualTo(5).Within(1e-9));
        Assert.That(Boat.From(withMast.With("rig.lead", 5)).Particulars["keel.position"], Is.EqualTo(0.1).Within(1e-9));
        Assert.That(
            () => Boat.From(withMast.With("keel.position", 0.1).With("rig.lead", 8)),
            Throws.TypeOf<InputException>().With.Message.Contains("rig.lead"));
    }

    [TestCase("gear", 9000, "gear")]
    [TestCase("rudder.position", 4.7, "well aft")]
    [TestCase("keel.position", 11, "beyond the boat")]
    [TestCase("rudder.count", 1.5, "1 or 2")]
    [TestCase("rudder.cant", 15, "twin rudders")]
    public void An_impossible_layout_is_refused(string key, double value, string why) =>
        Assert.That(
            () => Boat.From(Cruiser.With(key, value)), Throws.TypeOf<InputException>().With.Message.Contains(why));

    [Test]
    public void A_badly_balanced_boat_is_slower_and_says_so([Values(-20, 20)] double off)
    {
        BoatSpec spec = Cruiser.With("rig.lead", Balanced + off);

        Assert.That(Vmg(spec), Is.LessThan(Vmg(Cruiser)));
        Assert.That(Boat.From(spec).Warnings.Single().Text, Does.Contain(off > 0 ? "lee helm" : "weather helm"));
    }

    [Test]
    public void A_mast_that_is_placed_alone_moves_over_a_keel_that_stays()
    {
        Particulars usual = Boat.From(Cruiser).Particulars,
            moved = Boat.From(Cruiser.With("rig.mast_position", usual["rig.mast_position"]!.Value + 1.05)).Particulars;

        Assert.That(
            new[] { moved["keel.position"], moved["rig.lead"] },
            Is.EqualTo(new[] { usual["keel.position"], Balanced + 10 }).Within(1e-9));
    }

    [Test]
    public void A_boat_with_hardly_any_keel_eases_her_sails_and_still_reaches()
    {
        Polar polar = new Predictor(Boat.From(Cruiser.With("hull.draft", 0.8))).Polar([10, 14, 20], [85, 90, 95, 100]);

        Assert.That(polar.Points.Select(point => point.SpeedKnots), Is.All.GreaterThan(4));
    }

    [Test]
    public void Sails_are_eased_before_a_small_rudder_stalls()
    {
        BoatSpec usual = Cruiser.With("rig.lead", Balanced);
        Equilibrium Reach(BoatSpec spec) => new Predictor(Boat.From(spec)).Point(22, 80).Equilibrium!;
        Equilibrium small = Reach(usual.With("rudder.span", 0.7).With("rudder.root_chord", 0.3));

        Assert.That(small.RudderLift, Is.InRange(0.8, 1));
        Assert.That(small.HeelDegrees, Is.LessThan(Reach(usual).HeelDegrees - 2));
    }

    [Test]
    public void A_trim_tab_takes_its_share_of_the_angle_of_attack_off_the_leeway()
    {
        // 0.8 of the theory's 0.55 for each degree, as far as the tab is used.
        double less = Beat(Cruiser).LeewayDegrees - Beat(Cruiser.With("keel.tab_angle", 4)).LeewayDegrees;

        Assert.That(less, Is.InRange(0.4, 0.8 * 0.55 * 4));
    }

    [Test]
    public void Lift_gives_a_keel_a_best_chord()
    {
        double With(double chord) => Vmg(Cruiser.With("keel.root_chord", chord).With("keel.tip_chord", chord));

        Assert.That(With(0.8), Is.GreaterThan(With(0.15)).And.GreaterThan(With(4)));
    }

    private static Equilibrium Beat(BoatSpec spec) => new Predictor(Boat.From(spec)).Targets(14).Beat!.Equilibrium!;

    private static double Vmg(BoatSpec spec) => new Predictor(Boat.From(spec)).Targets(14).BeatVmgKnots;
}
