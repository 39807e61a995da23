using CsCheck;
using static Vpp.Solvers.Scalar;

namespace Vpp.Solvers.Tests;

public class DualTests
{
    [Test]
    public void The_last_lane_has_its_derivative() => Assert.That((3 * Dual.Variable(7, 2))[7], Is.EqualTo(3));

    [Test]
    public void A_variable_beyond_the_lanes_is_an_error([Values(-1, 8)] int lane) =>
        Assert.That(() => Dual.Variable(lane, 2), Throws.TypeOf<ArgumentOutOfRangeException>());

    [Test]
    public void Derivatives_match_their_closed_forms()
    {
        Dual x = Dual.Variable(0, 0.7),
            y = Dual.Variable(7, 1.9);
        Dual f = (Exp(x) * Log(y) / y) + Atan2(y, x);

        Assert.That(f[0], Is.EqualTo((Math.Exp(0.7) * Math.Log(1.9) / 1.9) - (1.9 / 4.1)).Within(1e-14));
        Assert.That(f[7], Is.EqualTo((Math.Exp(0.7) * (1 - Math.Log(1.9)) / (1.9 * 1.9)) + (0.7 / 4.1)).Within(1e-14));
        Assert.That(f[3], Is.Zero);
    }

    [Test]
    public void Every_function_agrees_with_central_differences() =>
        Seeded.Check(
            Gen.Double[-2, 2],
            500,
            x =>
            {
                const double h = 1e-7;
                Assert.That(
                    Mixture(Dual.Variable(2, x))[2],
                    Is.EqualTo((Mixture(new Real(x + h)).Value - Mixture(new Real(x - h)).Value) / (2 * h)).Within(1e-5)
                );
            });

    [Test]
    public void Both_widths_give_the_same_bits() =>
        Seeded.Check(
            Gen.Select(Gen.Double[-2, 2], Gen.Int[0, 7]),
            500,
            pair =>
            {
                (double x, int lane) = pair;
                Dual narrow = Mixture(Dual.Variable(lane, x)),
                    wide = Mixture(WideDual.Variable(lane, x)).Narrowed;

                Assert.That((wide.Value, wide[lane], wide[7 - lane]), Is.EqualTo((narrow.Value, narrow[lane], 0)));
            });

    private static T Mixture<T>(T x)
        where T : struct, IScalar<T> =>
        RoundedAbs(x, 0.5)
        + RoundedRamp(x, 0.3)
        + RoundedMin(x, 1, 0.2)
        + SmoothStep(x, -1, 1)
        + Saturate(x, 0.8)
        + Pow(Square(x), 1.7)
        + Hypot(x, 2 - x)
        - (SinCos(x).Sin * SinCos(-x).Cos);
}
