namespace Vpp.Solvers.Tests;

public class CurveShapeTests
{
    [Test]
    public void Two_points_with_free_ends_give_their_straight_line([Values(-1, 2, 7)] double x) =>
        Assert.That(Curve.Monotone([1, 5], [2, 10], null, null).At(x), Is.EqualTo(2 * x).Within(1e-12));

    [TestCase(-1, 2)]
    [TestCase(2, 4)]
    [TestCase(6, 7)]
    [TestCase(9, 4)]
    public void Straight_lines_hold_their_end_values(double x, double y) =>
        Assert.That(Curve.Linear([1, 5, 7], [2, 10, 4]).At(x), Is.EqualTo(y).Within(1e-12));
}
