using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

public class RandomBoatTests
{
    [Test]
    public void No_point_fails_on_2000_boats() => AssertNoFaults(2000, RandomBoats.Next);

    [Test]
    public void No_point_fails_on_500_boats_of_each_other_kind(
        [ValueSource(typeof(RandomBoats), nameof(RandomBoats.Kinds))] string kind
    ) => AssertNoFaults(500, random => RandomBoats.Next(random, kind));

    [Test]
    public void A_tender_centreboarder_finds_her_balance_at_much_leeway() =>
        Assert.That(RandomBoats.Next(new Random(1277), "centreboard").Point(18.2, 40).SpeedKnots, Is.InRange(4, 5.5));

    [Test]
    public void Speeds_are_within_a_thousandth_of_the_reference_solver() =>
        CompareWithReference(60, mostAbove: 0.001, RandomBoats.Next);

    // Where both of a multihull's limits bind, the rounded corner between them holds her up to 0.6 % of a moment
    // inside.
    [Test]
    public void Other_kinds_are_no_slower_than_the_reference_solver(
        [ValueSource(typeof(RandomBoats), nameof(RandomBoats.Kinds))] string kind) =>
        CompareWithReference(
            8,
            mostAbove: 0.01,
            random => RandomBoats.Next(random, kind),
            mostBelow: kind is "catamaran" or "trimaran" ? 0.005 : 0.001);

    // Among so many, a few best trims lie in a gap of the reference's grid, and there the product is the faster.
    [Test]
    [Explicit("It takes some minutes.")]
    public void No_speed_is_a_thousandth_below_the_reference_solver_on_a_large_sample() =>
        CompareWithReference(400, mostAbove: double.PositiveInfinity, RandomBoats.Next);

    private static void AssertNoFaults(int boats, Func<Random, Predictor> next)
    {
        string[] faults =
        [
            .. new Work(Threads: null)
                .Map(
                    [.. Enumerable.Range(0, boats)],
                    (int seed) =>
                    {
                        var random = new Random(seed);
                        Predictor predictor = next(random);
                        Polar polar = predictor.Polar(
                            [random.Between(2, 8), random.Between(8, 20), random.Between(20, 40)],
                            [0, .. Enumerable.Range(1, 8).Select(i => (20 * i) + random.Between(0, 20)), 180],
                            1);
                        return Faults(polar).Select(fault => Invariant($"seed {seed}: {fault}"));
                    })
                .SelectMany(found => found),
        ];

        Assert.That(
            faults, Is.Empty, () => Invariant($"{faults.Length} faults:\n") + string.Join('\n', faults.Take(40)));
    }

    private static IEnumerable<string> Faults(Polar polar)
    {
        foreach (PolarPoint point in polar.Points)
        {
            VmgTargets targets = polar.Targets.Single(target => target.TwsKnots == point.TwsKnots);
            string? fault = point switch
            {
                { Status: PointStatus.Failed } => "failed",
                { Equilibrium: Equilibrium boat } when Residuals.Largest(boat) > 1e-6 => "not in balance",
                { Equilibrium: Equilibrium boat } when boat.HeelDegrees > polar.Predictor.Options.MaxHeelDegrees =>
                    "heeled too far",
                { Equilibrium: Equilibrium boat }
                    when !new TrimSearch(boat.Model, point.TwsKnots * Units.Knot).CanHold(boat.Balance) => "unstable",
                { Status: PointStatus.NoGo, TwaDegrees: > 110 }
                    when ReferenceSolver.Speed(polar.Predictor, point.TwsKnots, point.TwaDegrees) > 0 =>
                    "no-go, but the reference sails",
                _ when point.VmgKnots > 1.001 * targets.BeatVmgKnots => Invariant(
                    $"VMG {point.VmgKnots} beats the beat target {targets.BeatVmgKnots} at {targets.Beat?.TwaDegrees}"),
                _ when -point.VmgKnots > 1.001 * targets.RunVmgKnots => Invariant(
                    $"VMG {point.VmgKnots} beats the run target {targets.RunVmgKnots} at {targets.Run?.TwaDegrees}"),
                _ => null,
            };
            if (fault is not null)
            {
                yield return Invariant($"{point.TwsKnots:F2} kn, {point.TwaDegrees:F2} deg: {fault}");
            }
        }
    }

    private static void CompareWithReference(
        int boats, double mostAbove, Func<Random, Predictor> next, double mostBelow = 0.001)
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
            .. gaps.Where(pair => pair.Gap < -mostBelow || pair.Gap > mostAbove).Select(pair => pair.Case),
        ];
        Assert.That(misses, Is.Empty, () => string.Join('\n', misses));
    }
}

internal static class Residuals
{
    /// <summary>
    /// Dead downwind a side force may vanish, so it is measured against a millionth of the drive at least.
    /// </summary>
    public static double Largest(Equilibrium boat) =>
        new[]
        {
            (boat.Drive, boat.Resistance),
            (boat.AeroSideForce, boat.HydroSideForce),
            (boat.HeelingMoment, boat.RightingMoment),
        }.Max(pair => Math.Abs(pair.Item1 - pair.Item2) / Math.Max(Math.Abs(pair.Item1), 1e-6 * boat.Drive));
}
