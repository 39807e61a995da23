using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Boats;

public class EstimateTests
{
    private static readonly BoatSpec Brochure = CheckBoat.Example("brochure");

    [Test]
    public void A_given_value_always_wins_and_is_not_listed()
    {
        foreach (
            (string key, double estimate) in Boat.From(Brochure)
                .Estimated.Where(pair => !pair.Key.StartsWith("propeller", StringComparison.Ordinal)))
        {
            var boat = Boat.From(Brochure.With(key, estimate * 1.02));
            Assert.That(boat.Estimated.Keys, Does.Not.Contain(key));
            Assert.That(boat.Particulars[key], Is.EqualTo(estimate * 1.02));
        }
    }

    [Test]
    public void Typing_the_estimates_in_changes_nothing()
    {
        BoatSpec filled = Boat.From(Brochure)
            .Estimated.Aggregate(Brochure, (spec, pair) => spec.With(pair.Key, pair.Value));

        Assert.That(Speed(filled, 12, 50), Is.EqualTo(Speed(Brochure, 12, 50)).Within(1e-6));
    }

    [Test]
    public void The_estimated_boat_floats_at_its_mass()
    {
        var boat = Boat.From(Brochure);

        Assert.That(1025 * (boat.Hull.Volume + boat.Appendages!.Volume), Is.EqualTo(boat.Mass).Within(1e-3));
        Assert.That(boat.Warnings, Is.Empty);
    }

    [TestCase("hull.loa", 11.5, 16, 90, 1)]
    [TestCase("mass", 6500, 6, 135, -1)]
    [TestCase("hull.draft", 2.4, 14, 45, 1)]
    [TestCase("hull.beam", 3.9, 6, 150, -1)]
    [TestCase("year", 1975, 16, 90, -1)]
    [TestCase("hull.sailing_length", 10.3, 16, 90, 1)]
    [TestCase("hull.total_wetted_area", 31, 6, 90, -1)]
    [TestCase("stability.index", 135, 18, 50, 1)]
    [TestCase("crew.mass", 150, 18, 50, -1)]
    public void Each_input_moves_the_speed_the_right_way(string key, double value, double tws, double twa, int sign) =>
        Assert.That(
            sign * (Speed(Brochure.With(key, value), tws, twa) - Speed(Brochure, tws, twa)), Is.GreaterThan(0.02));

    [Test]
    public void More_mass_sinks_a_hull_that_is_given_in_full()
    {
        BoatSpec yd41 = CheckBoat.Example("yd41");

        Assert.That(Speed(yd41.With("mass", 7500), 10, 135), Is.LessThan(0.99 * Speed(yd41, 10, 135)));
        Assert.That(
            Diagnostic.Texts(Boat.From(yd41.With("mass", 7500)).Warnings),
            Has.One.Contains("floated at the given mass"));
    }

    private static double Speed(BoatSpec spec, double tws, double twa) =>
        new Predictor(Boat.From(spec)).Point(tws, twa).SpeedKnots!.Value;
}
