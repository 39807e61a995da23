using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Sails seeded random boats in a light, a fresh and a strong wind, and lists what cannot be right.</summary>
internal static class Survey
{
    public static string[] FaultsOf(IEnumerable<(string Kind, int Seed)> boats) =>
        [
            .. new Work(Threads: null)
                .Map(
                    [.. boats],
                    boat =>
                        Faults(RandomBoats.PolarOf(boat.Kind, boat.Seed))
                            .Select(fault => Invariant($"{boat.Kind} {boat.Seed}: {fault}"))
                            .ToArray())
                .SelectMany(found => found),
        ];

    // At a fixed trim a faster boat must lack drive. Otherwise the crew must be holding it on a limit with the sheet.
    private static bool CanBeHeld(Equilibrium boat) =>
        TrimProblem.SampleAt(boat.Model, boat.State.WindSpeed, boat.Balance).Constraints[TrimProblem.Drive].Slope[0] > 0
        || boat.Limits.Count > 0;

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
                    when Math.Max(Math.Abs(boat.KeelLift), Math.Abs(boat.RudderLift)) > 1 => "stalled",
                { Equilibrium: Equilibrium boat } when !CanBeHeld(boat) => "unstable",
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
