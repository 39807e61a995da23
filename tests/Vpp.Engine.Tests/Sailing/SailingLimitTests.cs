using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>The bounds that docs/model.md sets on a balance.</summary>
public class SailingLimitTests
{
    private static readonly BoatSpec Cruiser = BoatFile.Read(Files.Boat("cruiser"));

    [TestCase(SailModel.Orc, 0.42)]
    [TestCase(SailModel.Hazen, 0.6)]
    public void Sails_flatten_no_further_than_their_model_allows(SailModel model, double least)
    {
        Polar polar = new Predictor(Boat.From(Cruiser), new ModelOptions { Sails = model }).Polar(
            [20, 24, 28, 32], [.. Enumerable.Range(28, 20).Select(angle => (double)angle)]);

        Assert.That(polar.Points.Min(point => point.Equilibrium?.Flat), Is.EqualTo(least).Within(1e-9));
    }

    [Test]
    public void A_boat_makes_way_until_her_keel_stalls()
    {
        BoatSpec stub = Cruiser
            .With("hull.draft", 1.3)
            .With("keel.root_chord", 0.3)
            .With("keel.tip_chord", 0.3)
            .With("rudder.span", 0.5);
        Polar polar = new Predictor(Boat.From(stub)).Polar([14], [.. Enumerable.Range(100, 260).Select(i => i / 4.0)]);

        Assert.That(polar.Points.Max(point => point.Equilibrium?.KeelLift), Is.InRange(0.85, 1));
    }

    [Test]
    public void A_spinnaker_is_held_to_its_own_heel_limit()
    {
        BoatSpec kite = Cruiser with { Sails = [Cruiser.Sails[0], Cruiser.Sails[2]] };
        Equilibrium boat = new Predictor(Boat.From(kite.With("stability.gm", 0.8))).Point(18, 110).Equilibrium!;

        Assert.That(boat.HeelDegrees, Is.EqualTo(Calibration.Fitted[Constant.SpinnakerHeelLimit]).Within(0.01));
    }

    [Test]
    public void A_point_names_the_heel_limit_exactly_where_it_heels_that_far()
    {
        Equilibrium[] all = Sailing(Cruiser, new ModelOptions { MaxHeelDegrees = 15 });

        Assert.That(all.Select(boat => string.Concat(boat.Limits)).Distinct(), Is.EquivalentTo(new[] { "", "heel" }));
        Assert.That(
            all.Where(boat => boat.Limits is ["heel"]).Select(boat => boat.HeelDegrees), Is.All.InRange(14.998, 15));
        Assert.That(all.Where(boat => boat.Limits is []).Select(boat => boat.HeelDegrees), Is.All.LessThan(14.9986));
    }

    [Test]
    public void A_short_GZ_table_is_a_limit_of_its_own()
    {
        BoatSpec spec = BoatFile.Parse(
            "mass: 6000\nhull: { loa: 11 }\nsail_area: 70\nstability: { gz: { 0: 0, 6: 0.13, 12: 0.25 } }");
        Equilibrium boat = new Predictor(Boat.From(spec)).Point(20, 60).Equilibrium!;

        Assert.That(boat.Limits, Is.EqualTo(new[] { "gz-curve" }));
        Assert.That(boat.HeelDegrees, Is.InRange(11.999, 12));
    }

    [Test]
    public void A_multihull_is_held_exactly_on_both_of_its_limits_at_once()
    {
        BoatSpec spec = BoatFile.Read(Files.Boat("trimaran"));
        Equilibrium[] all = Sailing(spec, new ModelOptions());
        Equilibrium[] both = Array.FindAll(all, boat => boat.Limits is ["flying-hull", "pitchpole"]);

        // The file's load limit is 0.6.
        Assert.That(both, Is.Not.Empty);
        Assert.That(both.Select(boat => boat.FlyingShare), Is.All.InRange(0.5999, 0.6));
        Assert.That(both.Select(boat => boat.PitchpoleShare), Is.All.InRange(0.5999, 0.6));
        Assert.That(all.Max(boat => Math.Max(boat.FlyingShare!.Value, boat.PitchpoleShare!.Value)), Is.AtMost(0.6));
    }

    [TestCase("yd41", "Flat Reef Crew")]
    [TestCase("centreboarder", "Flat Reef Crew Board")]
    [TestCase("catamaran", "Flat Reef")]
    [TestCase("dinghy", "Flat Reef Board")]
    public void A_boat_has_only_the_controls_that_it_can_use(string name, string controls)
    {
        string[] names = ["Flat", "Reef", "Crew", "Cant", "Board"];
        var predictor = new Predictor(Boat.From(BoatFile.Read(Files.Boat(name))));

        Assert.That(
            string.Join(' ', predictor.Models[0].Controls.Select(range => names[range.Control])), Is.EqualTo(controls));
    }

    [Test]
    public void A_board_comes_up_by_degrees_as_the_boat_bears_away()
    {
        var boat = Boat.From(BoatFile.Read(Files.Boat("centreboarder")));
        double[] board =
        [
            .. new Predictor(boat, new ModelOptions { NoFlyingSails = true })
                .Polar([8], [.. Enumerable.Range(45, 136).Select(angle => (double)angle)])
                .Points.Select(point => point.Equilibrium!.BoardDown!.Value),
        ];

        Assert.That((board[0], board[^1]), Is.EqualTo((1, 0.25)));
        Assert.That(board.Select(down => Math.Round(down, 1)).Distinct().Count(), Is.AtLeast(8));
    }

    [TestCase(100.01, 90)]
    [TestCase(-0.01, 90)]
    [TestCase(10, 180.01)]
    [TestCase(10, -0.01)]
    public void A_wind_outside_its_range_is_refused(double tws, double twa) =>
        Assert.That(() => new Predictor(Boat.From(Cruiser)).Point(tws, twa), Throws.TypeOf<InputException>());

    [Test]
    public void The_strongest_wind_dead_astern_is_still_sailed() =>
        Assert.That(new Predictor(Boat.From(Cruiser)).Point(100, 180).Status, Is.EqualTo(PointStatus.Ok));

    private static Equilibrium[] Sailing(BoatSpec spec, ModelOptions options) =>
        [
            .. new Predictor(Boat.From(spec), options)
                .Polar([10, 20, 30], [.. Enumerable.Range(20, 71).Select(i => 2.0 * i)])
                .Points.Select(point => point.Equilibrium)
                .OfType<Equilibrium>(),
        ];
}
