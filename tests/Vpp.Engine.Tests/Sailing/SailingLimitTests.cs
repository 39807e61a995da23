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

    [TestCase(100.01, 90)]
    [TestCase(-0.01, 90)]
    [TestCase(10, 180.01)]
    [TestCase(10, -0.01)]
    public void A_wind_outside_its_range_is_refused(double tws, double twa) =>
        Assert.That(() => new Predictor(Boat.From(Cruiser)).Point(tws, twa), Throws.TypeOf<InputException>());

    [Test]
    public void The_strongest_wind_dead_astern_is_still_sailed() =>
        Assert.That(new Predictor(Boat.From(Cruiser)).Point(100, 180).Status, Is.EqualTo(PointStatus.Ok));
}
