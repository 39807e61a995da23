using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Hydro;

/// <summary>On the Wigley hull, of 10 by 1 by 0.625 m.</summary>
public class MichellTests
{
    private static readonly HullOffsets Shape = new(
        Loft.Through([
            .. Enumerable.Range(0, 161)
                .Select(i =>
                    Enumerable.Range(0, 42)
                        .Select(j => Math.Min(j / 40.0, 1.5) - 1)
                        .Select(z => new Vector3D(
                            i / 16.0,
                            0.5 * (1 - Math.Pow((i / 80.0) - 1, 2)) * (1 - Math.Pow(Math.Min(z, 0), 2)),
                            0.625 * z))
                        .ToArray()),
        ]),
        0,
        10,
        0,
        0.625);

    private static readonly ThinHull Wigley = new(10, 0.625, 4 / 9.0 * 10 * 0.625);

    // The value at Fn 0.35 is that of Doctors and Beck 1987, and the others are from an independent quadrature.
    [TestCase(0.25, 1.0639)]
    [TestCase(0.30, 2.1417)]
    [TestCase(0.35, 1.2486)]
    [TestCase(0.40, 2.7339)]
    [TestCase(0.50, 4.5172)]
    [TestCase(0.60, 3.9184)]
    [TestCase(0.80, 2.5953)]
    public void One_hull(double froude, double thousandths) =>
        Assert.That(
            1000 * Waves(froude, Wigley) / (0.5 * 1025 * froude * froude * 98.1 * 14.8791),
            Is.EqualTo(thousandths).Within(0.5).Percent);

    [TestCase(0.25, 0.876)]
    [TestCase(0.35, 1.104)]
    [TestCase(0.40, 1.413)]
    [TestCase(0.50, 1.160)]
    [TestCase(0.80, 0.966)]
    public void A_pair_over_two_single_hulls(double froude, double ratio) =>
        Assert.That(
            Waves(froude, Wigley with { Y = 2 }, Wigley with { Y = -2 }) / (2 * Waves(froude, Wigley)),
            Is.EqualTo(ratio).Within(0.5).Percent);

    [Test]
    public void A_main_hull_with_staggered_floats()
    {
        var side = new ThinHull(5, 0.3125, Wigley.Volume / 8, -2.5, 3);

        Assert.That(
            new[] { Waves(0.5, Wigley), Waves(0.5, Wigley, side), Waves(0.5, Wigley, side, side with { Y = -3 }) },
            Is.EqualTo(new[] { 844.80, 1069.67, 1294.97 }).Within(0.5).Percent);
    }

    [Test]
    public void A_hull_makes_the_same_waves_going_astern()
    {
        static HullOffsets Wedge(double aft, double fore) =>
            new(
                Loft.Through([
                    [new(0, aft, -0.5), new(0, aft, 0.5)],
                    [new(10, fore, -0.5), new(10, fore, 0.5)],
                ]),
                0,
                10,
                0,
                0.5);
        double Of(HullOffsets shape) => Michell.Resistance(shape, [new(10, 0.5, 2.5)], 6, 1025);

        Assert.That(Of(Wedge(0.5, 0)), Is.EqualTo(Of(Wedge(0, 0.5))).Within(0.01).Percent.And.GreaterThan(100));
    }

    private static double Waves(double froude, params ThinHull[] hulls) =>
        Michell.Resistance(Shape, hulls, froude * Math.Sqrt(98.1), 1025);
}
