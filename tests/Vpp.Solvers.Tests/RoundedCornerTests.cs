using static Vpp.Solvers.Scalar;

namespace Vpp.Solvers.Tests;

/// <summary>The rounded functions: exact outside their width, and the joining polynomial inside.</summary>
public class RoundedCornerTests
{
    [TestCase(-3, 3)]
    [TestCase(-1, 0.75)]
    [TestCase(0, 0)]
    [TestCase(2, 2)]
    public void The_absolute_value_is_level_at_zero(double x, double y) =>
        Assert.That(RoundedAbs<Real>(x, 2).Value, Is.EqualTo(y).Within(1e-15));

    [Test]
    public void The_series_for_a_small_angle_is_the_sine_and_cosine([Values(-0.4, -0.01, 0, 0.2, 0.4)] double x)
    {
        (Dual sin, Dual cos) = SmallSinCos(Dual.Variable(0, x));

        Assert.That(
            new[] { sin.Value, cos.Value, sin[0], cos[0] },
            Is.EqualTo(new[] { Math.Sin(x), Math.Cos(x), Math.Cos(x), -Math.Sin(x) }).Within(2e-15));
    }

    [TestCase(2, 2)]
    [TestCase(5, 4.5)]
    [TestCase(7, 5)]
    public void The_minimum_passes_a_quarter_of_its_width_under_the_corner(double x, double y) =>
        Assert.That(RoundedMin<Real>(x, 5, 2).Value, Is.EqualTo(y).Within(1e-15));

    [TestCase(0, 0)]
    [TestCase(2, 5 / 32.0)]
    [TestCase(3, 0.5)]
    [TestCase(6, 1)]
    public void The_step_is_hermites_cubic(double x, double y) =>
        Assert.That(SmoothStep<Real>(x, 1, 5).Value, Is.EqualTo(y).Within(1e-15));

    [TestCase(-3, -1)]
    [TestCase(-1, -0.75)]
    [TestCase(1, 0.75)]
    [TestCase(2, 1)]
    public void Saturation_is_odd_and_complete_at_its_width(double x, double y) =>
        Assert.That(Saturate<Real>(x, 2).Value, Is.EqualTo(y).Within(1e-15));
}
