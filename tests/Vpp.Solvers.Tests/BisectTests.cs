namespace Vpp.Solvers.Tests;

public class BisectTests
{
    [Test]
    public void A_crossing_is_found_from_either_sign([Values(1, -1)] int sign) =>
        Assert.That(Bisect.Crossing(x => sign * (2 - (x * x)), 0, 3, 1e-9), Is.EqualTo(Math.Sqrt(2)).Within(0.5e-9));

    [Test]
    public void A_jump_counts_as_a_crossing() =>
        Assert.That(Bisect.Crossing(x => x < 0.3 ? 1 : -1, 0, 1, 1e-9), Is.EqualTo(0.3).Within(0.5e-9));

    [Test]
    public void Without_a_crossing_the_answer_is_exactly_the_far_end() =>
        Assert.That(Bisect.Crossing(_ => 1, 0, 3, 1e-3), Is.EqualTo(3));
}
