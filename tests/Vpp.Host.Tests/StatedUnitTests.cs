using Vpp.Formats.Polars;
using Vpp.Jobs;

namespace Vpp.Host.Tests;

/// <summary>A unit that a file's title states counts for every number that it applies to.</summary>
public class StatedUnitTests
{
    // A knot is 1.852 km/h. The VMGs are 4 and 5 kn, and the speeds of the grid 7 and 8 kn.
    [Test]
    public void A_polars_targets_are_converted_to_knots_like_its_speeds()
    {
        const string polar = """
            # wind in knots, boat speed in km/h
            TWA,10
            Beat angle,40
            Beat VMG,7.408
            60,12.964
            90,14.816
            Run VMG,9.26
            Run angle,150
            """;
        using var scratch = new Scratch();
        WindCurve curve = new JobRunner().Run(new ConvertRequest(scratch.Write("polar.csv", polar))).Table.Curves[0];

        Assert.That(
            new[] { curve.Beat?.Vmg, curve.At(60), curve.At(90), curve.Run?.Vmg },
            Is.EqualTo(new[] { 4, 7, 8, 5.0 }).Within(1e-5));
    }

    // A box with three stations is two spacings long. A spacing without a unit has that of the table.
    [TestCase("500 cm", "m", 10)]
    [TestCase("10 ft", "m", 6.096)]
    [TestCase("5 m", "ft", 10)]
    [TestCase("5", "ft", 3.048)]
    public void A_station_spacing_has_its_own_unit(string spacing, string unit, double metres)
    {
        string offsets = $"# station spacing {spacing}\nStation,0,1\n0,1,1\n1,1,1\n2,1,1\n";

        Assert.That(
            Ask.About(offsets, "hydrostatics", $"--units {unit} --waterline 0.25", "h.csv").Number("lwl_m"),
            Is.EqualTo(metres).Within(1e-9));
    }
}
