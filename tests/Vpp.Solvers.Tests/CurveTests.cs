using CsCheck;

namespace Vpp.Solvers.Tests;

public class CurveTests
{
    [Test]
    public void Rising_points_give_a_rising_C1_curve_through_them() =>
        Seeded.Check(
            Gen.Double[0, 5].Array[2, 9],
            200,
            rises =>
            {
                double[] x = [.. rises.Select((_, i) => i + (0.3 * Math.Sin(i)))],
                    y = [.. rises.Select((_, i) => rises.Take(i + 1).Sum())];
                Curve curve = Curve.Monotone(x, y);

                Assert.That(x.Select(curve.At), Is.EqualTo(y).Within(1e-9));
                Assert.That(
                    Enumerable.Range(-10, 110).Select(i => curve.At(Dual.Variable(0, i / 10.0))[0]),
                    Is.All.GreaterThanOrEqualTo(-1e-9));
                Assert.That(
                    x.Select(knot =>
                        curve.At(Dual.Variable(0, knot + 1e-9))[0] - curve.At(Dual.Variable(0, knot - 1e-9))[0]),
                    Is.All.EqualTo(0).Within(1e-6));
            });

    [Test]
    public void Outside_the_points_it_follows_the_end_slopes()
    {
        Curve curve = Curve.Monotone([0, 1, 2], [0, 1, 4], 0, 3);

        Assert.That(new[] { curve.At(-5), curve.At(4) }, Is.EqualTo(new[] { 0, 10 }).Within(1e-12));
    }
}
