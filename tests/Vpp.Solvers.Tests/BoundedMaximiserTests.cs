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

    // From (2, 2, 0, 0, 0) the nearest point with x + 2y ≤ 1 and 2x + y ≤ 1 is their corner, (⅓, ⅓). There the
    // objective's slope, 10/3 in each, is 10/9 of each constraint's. The third constraint does not bind.
    [Test]
    public void Two_constraints_bind_at_their_corner_with_their_multipliers()
    {
        var problem = new Nearest([2, 2, 0, 0, 0], 100) { Walls = [[1, 2, 0, 0, 0], [2, 1, 0, 0, 0], [1, 0, 1, 0, 0]] };

        (MaximiserExit exit, double[] point) = Maximise(problem, out PerConstraint<double> multipliers);

        Assert.That(exit, Is.EqualTo(MaximiserExit.Converged));
        Assert.That(point, Is.EqualTo(new[] { 1 / 3.0, 1 / 3.0, 0, 0, 0 }).Within(1e-3));
        Assert.That(multipliers[..4].ToArray(), Is.EqualTo(new[] { 0, 10 / 9.0, 10 / 9.0, 0 }).Within(1e-3));
    }

    // The problem is convex, so a point is its answer if no feasible point near it is better.
    [Test]
    public void No_feasible_neighbour_beats_the_answer_under_many_constraints() =>
        Seeded.Check(
            Gen.Select(Gen.Double[-3, 3].Array[5], Gen.Double[-2, 2].Array[5].Array[8], Gen.Int),
            300,
            given =>
            {
                (double[] target, double[][] walls, int seed) = given;
                (MaximiserExit exit, double[] point) = Maximise(new Nearest(target, 2) { Walls = walls });
                double Distance(double[] x) => x.Zip(target, (a, b) => (a - b) * (a - b)).Sum();
                double Excess(double[] x) =>
                    walls.Select(wall => wall.Zip(x, (a, b) => a * b).Sum() - 1)
                        .Append(x.Sum(value => value * value) - 2)
                        .Append(x.Max(Math.Abs) - 1)
                        .Max();
                var random = new Random(seed);
                IEnumerable<double[]> neighbours = Enumerable.Range(0, 300)
                    .Select(_ => Array.ConvertAll(point, value => (0.99 * value) + random.Between(-0.03, 0.03)));

                Assert.That(exit, Is.EqualTo(MaximiserExit.Converged));
                Assert.That(Excess(point), Is.LessThan(1e-6));
                Assert.That(
                    neighbours.Where(x => Excess(x) <= 0).Select(Distance), Is.All.GreaterThan(Distance(point) - 1e-6));
            });

    [Test]
    public void An_impossible_constraint_is_reported() =>
        Assert.That(
            Maximise(new Nearest([1, 1, 1, 1, 1], RadiusSquared: -1)).Exit, Is.EqualTo(MaximiserExit.Infeasible));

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

    private static SmallVector Vector(params double[] values) =>
        values.Select((value, i) => value * SmallVector.Unit(i)).Aggregate((sum, next) => sum + next);

    private static (MaximiserExit Exit, double[] Point) Maximise<TProblem>(TProblem problem)
        where TProblem : struct, IProblem => Maximise(problem, out _);

    // The sixth variable is held at 0.
    private static (MaximiserExit Exit, double[] Point) Maximise<TProblem>(
        TProblem problem, out PerConstraint<double> multipliers)
        where TProblem : struct, IProblem
    {
        SmallVector ones = Vector(1, 1, 1, 1, 1, 0),
            point = Vector(0.9, -0.9, 0.2, 0, 1, 0);
        var variables = new Variables
        {
            Bounds = new Box { Lower = -1 * ones, Upper = ones },
            Curvature = ones,
            Reach = ones,
            FirstStep = 1,
            Tolerance = 1,
        };
        multipliers = default;
        MaximiserExit exit = BoundedMaximiser.Maximise(ref problem, variables, ref point, ref multipliers);
        return (exit, Values(point));
    }

    private static double[] Values(SmallVector point) => [.. Enumerable.Range(0, 5).Select(i => point[i])];

    // A new point is sampled without its slope, which looks like a maximum.
    private record struct RoughAtFirst(Nearest Exact) : IProblem
    {
        private double[]? last;

        public readonly bool IsFutile(double expected, double ceiling, in PerConstraint<double> multipliers) => false;

        public readonly void Accept() => Exact.Accept();

        public bool TryEvaluate(in SmallVector point, ref Sample sample)
        {
            Exact.TryEvaluate(point, ref sample);
            if (last?.SequenceEqual(Values(point)) != true)
            {
                (sample.Objective.Slope, sample.Roughness) = (default, 1e-3);
            }

            last = Values(point);
            return true;
        }
    }

    // Maximises −|x − target|² with |x|² ≤ radius², and wall·x ≤ 1 for each wall.
    private readonly record struct Nearest(
        double[] Target, double RadiusSquared, double Wanted = double.NegativeInfinity) : IProblem
    {
        public double[][] Walls { get; init; } = [];

        public bool IsFutile(double expected, double ceiling, in PerConstraint<double> multipliers) => ceiling < Wanted;

        public void Accept()
        {
            // It keeps no state.
        }

        public bool TryEvaluate(in SmallVector point, ref Sample sample)
        {
            SmallVector away = point - Vector(Target);
            sample = new Sample { Objective = new() { Value = -SmallVector.Dot(away, away), Slope = -2 * away } };
            sample.Constraints[sample.Count++] =
                new Tangent { Value = SmallVector.Dot(point, point) - RadiusSquared, Slope = 2 * point };
            foreach (SmallVector wall in Walls.Select(wall => Vector(wall)))
            {
                sample.Constraints[sample.Count++] = new() { Value = SmallVector.Dot(wall, point) - 1, Slope = wall };
            }

            return true;
        }
    }
}
