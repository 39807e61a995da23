namespace Vpp.Formats.Tests;

/// <summary>Every unit against its legal definition.</summary>
public class UnitConversionTests
{
    [TestCase("hull.loa", "1200 cm", 12)]
    [TestCase("hull.loa", "12000 mm", 12)]
    [TestCase("hull.loa", "500 in", 12.7)]
    [TestCase("stability.vcg", "-1 ft 6 in", -0.4572)]
    [TestCase("propeller.area", "500 cm2", 0.05)]
    [TestCase("propeller.area", "100 in2", 0.064516)]
    [TestCase("hull.canoe_volume", "8000 l", 8)]
    [TestCase("hull.canoe_volume", "100 ft3", 2.8316846592)]
    [TestCase("mass", "4500 g", 4.5)]
    [TestCase("mass", "10 long tons", 10_160.469088)]
    [TestCase("mass", "10 short tons", 9071.8474)]
    [TestCase("keel.sweep", "0.5 rad", 28.64788976)]
    [TestCase("engine.power", "5000 W", 5)]
    [TestCase("engine.power", "100 PS", 73.549875)]
    [TestCase("engine.power", "100 hp", 74.569987)]
    [TestCase("water.density", "1.025 t/m3", 1025)]
    [TestCase("water.density", "64 lb/ft3", 1025.181656)]
    [TestCase("stability.rm1", "1000 ft lb", 138.254954)]
    public void A_value_is_converted_to_its_keys_unit(string key, string text, double value) =>
        Assert.That(BoatFile.Parse($"{key}: {text}")[key], Is.EqualTo(value).Within(1e-5).Percent);

    [Test]
    public void A_moment_in_newton_metres_is_divided_by_gravity() =>
        Assert.That(BoatFile.Parse("stability.rm1: 981 Nm")["stability.rm1"], Is.EqualTo(100).Within(1e-9));

    [TestCase("10 m/s", 19.438445)]
    [TestCase("37.04 km/h", 20)]
    [TestCase("25 mph", 21.724406)]
    public void A_speed_is_converted_to_knots(string text, double knots) =>
        Assert.That(
            BoatFile.Parse($"sails: [{{ type: jib, area: 30, max_tws: {text} }}]").Sails[0].MaxWindKnots,
            Is.EqualTo(knots).Within(1e-6));
}
