using CsCheck;

namespace Vpp.Solvers.Tests;

public class BoundedMaximiserTests
{
    [Test]
    public void The_nearest_point_of_a_box_is_the_clamped_target() =>
        Seeded.Check(
            Gen.Double[-3, 3].Array[5],
            200,
            target =>
            {
                (MaximiserExit exit, double[] point) = Maximise(new Nearest(target, RadiusSquared: 100));

                Assert.That(exit, Is.EqualTo(MaximiserExit.Converged));
                Assert.That(point, Is.EqualTo(target.Select(value => Math.Clamp(value, -1, 1))).Within(1e-3));
            });

    [Test]
    public void The_nearest_point_of_a_ball_lies_towards_the_target() =>
        Seeded.Check(
            Gen.Double[0.5, 2].Array[5],
            200,
            target =>
            {
                (MaximiserExit exit, double[] point) = Maximise(new Nearest(target, RadiusSquared: 0.64));
                double distance = Math.Sqrt(target.Sum(value => value * value));

                Assert.That(exit, Is.EqualTo(MaximiserExit.Converged));
                Assert.That(point, Is.EqualTo(target.Select(value => 0.8 * value / distance)).Within(1e-3));
            });

    [Test]
    public void An_impossible_constraint_is_reported() =>
        Assert.That(
            Maximise(new Nearest([1, 1, 1, 1, 1], RadiusSquared: -1)).Exit, Is.Not.EqualTo(MaximiserExit.Converged));

    // The best is at (1, 1, 1, 1, 1), where the objective is −5.
    [TestCase(-5.01, false)]
    [TestCase(-4.9, true)]
    public void A_search_is_given_up_only_where_the_best_would_not_do(double wanted, bool isGivenUp) =>
        Assert.That(
            Maximise(new Nearest([2, 2, 2, 2, 2], RadiusSquared: 100, wanted)).Exit,
            Is.EqualTo(isGivenUp ? MaximiserExit.Futile : MaximiserExit.Converged));

    [Test]
    public void The_last_word_is_had_by_an_exact_sample()
    {
        double[] target = [0.3, -0.2, 0.5, 0, 0.1];
        var objective = new RoughAtFirst(new Nearest(target, RadiusSquared: 100));

        Assert.That(Maximise(objective).Point, Is.EqualTo(target).Within(1e-3));
    }

    private static (MaximiserExit Exit, double[] Point) Maximise<TObjective>(TObjective objective)
        where TObjective : struct, IObjective
    {
        SmallVector ones = SmallVector.Of(1, 1, 1, 1, 1),
            point = SmallVector.Of(0.9, -0.9, 0.2, 0, 1);
        MaximiserExit exit = BoundedMaximiser.Maximise(
            ref objective, new Box { Lower = SmallVector.Of(-1, -1, -1, -1, -1), Upper = ones }, ones, ones, ref point);
        return (exit, [.. point]);
    }

    // A new point is sampled without its slope, which looks like a maximum.
    private record struct RoughAtFirst(Nearest Exact) : IObjective
    {
        private double[]? last;

        public readonly bool IsFutile(double ceiling) => false;

        public readonly void Accept() => Exact.Accept();

        public bool TryEvaluate(in SmallVector point, out Sample sample)
        {
            Exact.TryEvaluate(point, out sample);
            double[] here = [.. point];
            sample = last?.SequenceEqual(here) == true ? sample : sample with { Gradient = default, Roughness = 1e-3 };
            last = here;
            return true;
        }
    }

    // Maximises −|x − target|² with |x|² ≤ radius².
    private readonly record struct Nearest(
        double[] Target, double RadiusSquared, double Wanted = double.NegativeInfinity) : IObjective
    {
        public bool IsFutile(double ceiling) => ceiling < Wanted;

        public void Accept()
        {
            // It keeps no state.
        }

        public bool TryEvaluate(in SmallVector point, out Sample sample)
        {
            sample = new Sample { Constraint = SmallVector.Dot(point, point) - RadiusSquared };
            for (int i = 0; i < SmallVector.Size; i++)
            {
                sample.Objective -= Math.Pow(point[i] - Target[i], 2);
                sample.Gradient[i] = -2 * (point[i] - Target[i]);
                sample.ConstraintGradient[i] = 2 * point[i];
            }

            return true;
        }
    }
}
