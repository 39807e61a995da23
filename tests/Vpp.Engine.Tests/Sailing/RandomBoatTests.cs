using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

public class RandomBoatTests
{
    [Test]
    public void No_point_fails_on_2000_boats() =>
        AssertNoFaults(Enumerable.Range(0, 2000).Select(seed => (RandomBoats.Fin, seed)));

    [Test]
    public void No_point_fails_on_500_boats_of_each_other_kind(
        [ValueSource(typeof(RandomBoats), nameof(RandomBoats.Kinds))] string kind
    ) => AssertNoFaults(Enumerable.Range(0, 500).Select(seed => (kind, seed)));

    [Test]
    [Explicit("It takes some minutes.")]
    public void No_point_fails_on_100000_boats() =>
        AssertNoFaults(Enumerable.Range(0, 100_000).Select(seed => (RandomBoats.KindOf(seed), seed)));

    // Each of these has had a failed point, a false no-go or a target that a point beat.
    [TestCase("fin", 347, 351, 541, 556, 929, 1006, 1381, 1418, 2055, 2439, 3067, 3136, 3224)]
    [TestCase("fin", 3718, 3804, 4005, 4191, 4759, 4815, 5244, 6156, 7068, 7127, 8339, 9717, 10268)]
    [TestCase("fin", 10746, 10847, 11819, 13868, 15646, 17148, 17747, 17776, 18118, 18857, 20228, 20817, 21199)]
    [TestCase("fin", 22007, 22547, 23526, 24137, 24366, 24529, 24947, 25039, 25298, 25429, 25936, 26188, 26349)]
    [TestCase("fin", 27096, 27309, 27597, 28488, 29157, 34628, 39746, 40207, 53808, 65436, 83496, 85727, 86678)]
    [TestCase("fin", 87438, 91318)]
    [TestCase("dinghy", 58, 83, 802, 44072, 83682, 89412)]
    [TestCase("catamaran", 22730, 67040, 69300, 78840, 81450, 86480)]
    [TestCase("trimaran", 42311, 49721, 61561, 63761, 91801, 98201, 99131)]
    [TestCase("fin", 21816, 26867)]
    [TestCase("dinghy", 68802, 87732, 89492)]
    [TestCase("trimaran", 93691, 2281)]
    [TestCase("fin", 1906, 4739, 9158, 11966, 26368, 31986, 57788, 63449, 64216, 68459, 83046, 83289)]
    [TestCase("catamaran", 27480, 70110)]
    [TestCase("long", 10013, 11963, 44673)]
    [TestCase("twin", 4334, 10144)]
    public void No_point_fails_on_the_hardest_of_those(string kind, params int[] seeds) =>
        AssertNoFaults(seeds.Select(seed => (kind, seed)));

    [Test]
    public void A_tender_centreboarder_finds_her_balance_at_much_leeway() =>
        Assert.That(RandomBoats.Next(new Random(1277), "centreboard").Point(18.2, 40).SpeedKnots, Is.InRange(4, 5.5));

    [Test]
    public void Speeds_are_within_a_thousandth_of_the_reference_solver() =>
        CompareWithReference(60, mostAbove: 0.001, RandomBoats.Next);

    [Test]
    public void Other_kinds_are_no_slower_than_the_reference_solver(
        [ValueSource(typeof(RandomBoats), nameof(RandomBoats.Kinds))] string kind) =>
        CompareWithReference(8, mostAbove: 0.01, random => RandomBoats.Next(random, kind));

    // Among so many, a few best trims lie in a gap of the reference's grid, and there the product is the faster.
    [Test]
    [Explicit("It takes some minutes.")]
    public void No_speed_is_a_thousandth_below_the_reference_solver_on_a_large_sample() =>
        CompareWithReference(400, mostAbove: double.PositiveInfinity, RandomBoats.Next);

    private static void AssertNoFaults(IEnumerable<(string Kind, int Seed)> boats)
    {
        string[] faults = Survey.FaultsOf(boats);

        Assert.That(
            faults, Is.Empty, () => Invariant($"{faults.Length} faults:\n") + string.Join('\n', faults.Take(40)));
    }

    private static void CompareWithReference(int boats, double mostAbove, Func<Random, Predictor> next)
    {
        (double Gap, string Case)[] gaps = new Work(Threads: null).Map(
            [.. Enumerable.Range(0, boats)],
            (int seed) =>
            {
                var random = new Random(seed);
                Predictor predictor = next(random);
                PolarPoint point = predictor.Point(random.Between(3, 32), random.Between(30, 180));
                double speed = point.SpeedKnots!.Value,
                    reference = ReferenceSolver.Speed(predictor, point.TwsKnots, point.TwaDegrees);
                return (
                    speed == reference ? 0 : (speed / reference) - 1,
                    Invariant($"seed {seed}, {point.TwsKnots:F2} kn, {point.TwaDegrees:F2} deg: ")
                        + Invariant($"{speed:F4} against {reference:F4}, flat {point.Equilibrium?.Flat:F3}, ")
                        + Invariant($"reef {point.Equilibrium?.Reef:F3}, heel {point.Equilibrium?.HeelDegrees:F1}"));
            });
        TestContext.Out.WriteLine(
            Invariant($"figure: on {boats} boats the speed is from {100 * gaps.Min().Gap:F4} % to ")
                + Invariant($"{100 * gaps.Max().Gap:F4} % of the reference's, ")
                + Invariant($"and {gaps.Count(pair => Math.Abs(pair.Gap) > 0.001)} differ by over 0.1 %"));

        string[] misses =
        [
            .. gaps.Where(pair => pair.Gap < -0.001 || pair.Gap > mostAbove).Select(pair => pair.Case),
        ];
        Assert.That(misses, Is.Empty, () => string.Join('\n', misses));
    }
}
