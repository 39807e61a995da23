using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Sailing;

public class HeavyAirTests
{
    private static readonly BoatSpec Cruiser = Example("cruiser");
    private static readonly double[] Winds = [.. Enumerable.Range(1, 20).Select(i => 2.0 * i)];
    private static readonly double[] Angles = [.. Enumerable.Range(11, 26).Select(i => 5.0 * i)];

    [Test]
    public void A_family_cruiser_sails_every_course_in_a_gale_and_never_passes_13_knots() =>
        Assert.That(
            new Predictor(Boat.From(Cruiser)).Polar(Winds, Angles).Points.Select(point => point.SpeedKnots),
            Is.All.InRange(0.5, 13));

    [TestCase(null, 26, true)]
    [TestCase(null, 26.1, false)]
    [TestCase(18, 18.1, false)]
    [TestCase(35, 30, true)]
    public void Flying_sails_come_down_in_a_wind_that_the_user_can_change(double? limit, double tws, bool flying)
    {
        var boat = Boat.From(limit is double knots ? Cruiser.With("rig.flying_max_tws", knots) : Cruiser);

        Assert.That(new Predictor(boat).Point(tws, 160).Equilibrium!.Sails.Contains("Spinnaker"), Is.EqualTo(flying));
    }

    [Test]
    public void Reefs_stop_at_storm_sails_and_at_the_smallest_spinnaker()
    {
        Equilibrium[] all =
        [
            .. new Predictor(
                Boat.From(
                    Cruiser with
                    {
                        Sails = [Cruiser.Sails[0], Cruiser.Sails[1] with { MaxWindKnots = 20 }, Cruiser.Sails[2]],
                    }))
                .Polar([.. Winds, 60, 90], Angles)
                .Points.Select(point => point.Equilibrium)
                .OfType<Equilibrium>(),
        ];

        Assert.That(all.Min(point => point.Reef), Is.InRange(0.4, 0.55));
        Assert.That(
            all.Where(point => point.Sails.Contains("Spinnaker")).Min(point => point.Reef), Is.InRange(0.8, 0.9));
    }

    [Test]
    public void Without_flying_sails_she_is_the_boat_that_has_none()
    {
        var bagged = new Predictor(Boat.From(Cruiser), new ModelOptions { NoFlyingSails = true });
        var without = new Predictor(Boat.From(Cruiser with { Sails = [.. Cruiser.Sails.Take(2)] }));

        Assert.That(
            bagged.Polar().Points.Select(point => point.SpeedKnots),
            Is.EqualTo(without.Polar().Points.Select(point => point.SpeedKnots)));
        Assert.That(bagged.Point(10, 130).Equilibrium!.Sails, Is.EqualTo("Main + Genoa set downwind"));
    }

    [TestCase(3.9, true)]
    [TestCase(4, false)]
    [TestCase(24, false)]
    [TestCase(24.1, true)]
    public void Winds_beyond_the_certificates_are_marked(double tws, bool beyond)
    {
        Polar polar = new Predictor(Boat.From(Cruiser)).Polar([tws], [90]);

        Assert.That(polar.Points[0].IsBeyondValidation, Is.EqualTo(beyond));
        Assert.That(polar.Diagnostics.Any(warning => warning.Code == DiagnosticCode.Unvalidated), Is.EqualTo(beyond));
    }

    [Test]
    public void The_range_is_wider_for_an_unusual_boat_and_for_one_with_little_given()
    {
        double Range(BoatSpec spec) => new Predictor(Boat.From(spec)).Polar().UncertaintyPercent!.Value;
        double usual = Range(Cruiser);

        Assert.That(Range(Cruiser.With("hull.total_wetted_area", 36)), Is.LessThan(usual));
        Assert.That(
            new[]
            {
                Range(Cruiser.Without(Keys.Lwl, Keys.Beam, Keys.Draft)),
                Range(Cruiser.With("mass", 2500)),
                Range(Cruiser.With("hull.beam", 2.5)),
            },
            Is.All.GreaterThan(1.15 * usual));
    }
}
