using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Sails seeded random boats in a light, a fresh and a strong wind, and lists what cannot be right.</summary>
internal static class Survey
{
    public const string Fin = "fin";

    /// <summary>Four in ten have a fin, and the rest are of each other kind in turn.</summary>
    public static string KindOf(int seed) => RandomBoats.Kinds.ElementAtOrDefault(seed % 10) ?? Fin;

    public static string[] FaultsOf(IEnumerable<(string Kind, int Seed)> boats) =>
        [
            .. new Work(Threads: null)
                .Map(
                    [.. boats],
                    boat =>
                        Faults(PolarOf(boat.Kind, boat.Seed))
                            .Select(fault => Invariant($"{boat.Kind} {boat.Seed}: {fault}"))
                            .ToArray())
                .SelectMany(found => found),
        ];

    public static Polar PolarOf(string kind, int seed)
    {
        var random = new Random(seed);
        Predictor predictor = kind == Fin ? RandomBoats.Next(random) : RandomBoats.Next(random, kind);
        return predictor.Polar(
            [random.Between(2, 8), random.Between(8, 20), random.Between(20, 40)],
            [0, .. Enumerable.Range(1, 8).Select(i => (20 * i) + random.Between(0, 20)), 180],
            1);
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
                { Status: PointStatus.NoGo } when point.TwaDegrees > targets.Beat?.TwaDegrees =>
                    "no-go, though she beats closer",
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
