using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The wind angle of the best VMG, found by optimising the angle together with the trim.</summary>
internal static class TargetSolver
{
    // Downwind a light boat has two local bests, planing high and soaking low, so the search starts from each.
    private static readonly double[] RunStarts = [140 * Units.Degree, 172 * Units.Degree];
    private static readonly double[] BeatStarts = [42 * Units.Degree];
    private static readonly double[] StormStarts = [55 * Units.Degree, 68 * Units.Degree, 80 * Units.Degree, 86 * Units.Degree];

    private static readonly double[] RunProbes = [180 * Units.Degree, 165 * Units.Degree, 150 * Units.Degree, 135 * Units.Degree];
    private static readonly double[] BeatProbes = [32 * Units.Degree, 42 * Units.Degree, 52 * Units.Degree, 64 * Units.Degree];

    /// <summary>Null where the boat cannot make ground that way at all.</summary>
    public static double? BestAngle(ForceModel[] models, double windSpeed, bool upwind)
    {
        var best = new Best(null, double.NegativeInfinity);
        for (int pass = 0; pass < 2 && windSpeed >= PointSolver.Calm; pass++)
        {
            foreach (ForceModel model in models)
            {
                var search = new TrimSearch(model, windSpeed);
                if ((model.Sails.HasSpinnaker != upwind) == (pass == 0) && windSpeed <= model.Sails.MaxWind && CouldBeat(search, upwind, best))
                {
                    Challenge(search, upwind, ref best);
                }
            }
        }

        return best.Angle;
    }

    private static bool CouldBeat(TrimSearch search, bool upwind, Best best)
    {
        foreach (double angle in upwind ? BeatProbes : RunProbes)
        {
            if (best.Angle is null || search.CouldReach(angle, best.LogVmg - Math.Log(Math.Abs(Math.Cos(angle)))))
            {
                return true;
            }
        }

        return false;
    }

    private static void Challenge(TrimSearch search, bool upwind, ref Best best)
    {
        bool found = false;
        foreach (double angle in upwind ? BeatStarts : RunStarts)
        {
            found |= TryClimb(search, search.Guess(angle, search.GuessSpeed(angle)), ref best);
        }

        // In a gale or a big sea the usual close-hauled angle is out of reach.
        for (int i = 0; upwind && !found && i < StormStarts.Length; i++)
        {
            found = new SpeedBracket(search, StormStarts[i]).Solve(double.NegativeInfinity, out Balance start) == PointStatus.Ok
                && TryClimb(search, start, ref best);
        }
    }

    private static bool TryClimb(TrimSearch search, Balance balance, ref Best best)
    {
        if (search.Climb(Goal.Vmg, ref balance, out double logVmg) is not (MaximiserExit.Converged or MaximiserExit.Stalled)
            || Math.Abs(balance.Leeway) > PointSolver.LargestLeeway)
        {
            return false;
        }

        best = logVmg > best.LogVmg ? new Best(balance.Controls[Control.WindAngle], logVmg) : best;
        return true;
    }

    private readonly record struct Best(double? Angle, double LogVmg);
}
