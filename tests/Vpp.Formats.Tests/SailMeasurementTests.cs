namespace Vpp.Formats.Tests;

public class SailMeasurementTests
{
    [TestCase("type: jib, luff: 14, lp: 5.5", 38.5)]
    [TestCase("type: spinnaker, luff: 13, foot: 7.2, mid_width: 7.2", 78)]
    [TestCase("type: asymmetric, luff: 15, leech: 13, foot: 8, mid_width: 7", 84)]
    [TestCase("type: main, luff: 13, foot: 4.5, widths: [3.8, 2.9, 1.75, 1.0, 0.15]", 35.1)]
    public void A_sailmakers_measurements_give_the_orcs_area(string sail, double area) =>
        Assert.That(BoatFile.Parse($"sails: [{{ {sail} }}]").Sails[0].Area, Is.EqualTo(area).Within(1e-9));
}
