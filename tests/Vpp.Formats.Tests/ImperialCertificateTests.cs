using Vpp.Engine.Boats;

namespace Vpp.Formats.Tests;

/// <summary>Certificates that are flagged as not metric.</summary>
public class ImperialCertificateTests
{
    private const string InFeet = """
        {"YachtName": "A", "metric": false, "LOA": 40, "MB": 12.5, "Draft": 7.5, "IMSL": 35, "WSS": 300,
         "Dspl_Measurement": 15000, "CrewWT": 1500, "Age_Year": 2005, "Stability_Index": 120, "Area_Main": 500}
        """;

    [TestCase("hull.loa", 12.192)]
    [TestCase("hull.beam", 3.81)]
    [TestCase("hull.draft", 2.286)]
    [TestCase("hull.sailing_length", 10.668)]
    [TestCase("hull.total_wetted_area", 27.870912)]
    [TestCase("mass", 6803.88555)]
    [TestCase("crew.mass", 680.388555)]
    [TestCase("year", 2005)]
    [TestCase("stability.index", 120)]
    public void Each_figure_is_converted_by_its_own_dimension(string key, double value) =>
        Assert.That(Read(InFeet)[key], Is.EqualTo(value).Within(1e-6));

    [Test]
    public void Sail_areas_are_in_square_feet() =>
        Assert.That(Read(InFeet).Sails.Single().Area, Is.EqualTo(46.45152).Within(1e-6));

    [Test]
    public void Metric_figures_stay_metric_whatever_the_flag_says() =>
        Assert.That(
            Read("""{"metric": false, "LOA": 12, "MB": 3.5, "Draft": 2.5, "Dspl_Measurement": 3000}""")["hull.loa"],
            Is.EqualTo(12));

    private static BoatSpec Read(string certificate)
    {
        using var scratch = new Scratch();
        return BoatFile.Read(scratch.Write("certificate.json", certificate));
    }
}
