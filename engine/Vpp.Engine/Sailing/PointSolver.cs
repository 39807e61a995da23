using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The outcome at one wind speed and angle. <see cref="Model"/> is set where the boat sails.</summary>
internal readonly record struct Solution(PointStatus Status, ForceModel? Model = null, Balance Balance = default);

/// <summary>
/// The fastest stable balance over all sail sets and trims. Every search starts from a guess that depends on the boat
/// and the wind alone, so a point's answer depends neither on the grid around it nor on the thread count.
/// </summary>
internal static class PointSolver
{
    /// <summary>Less wind than this, in m/s, is a calm.</summary>
    public const double Calm = 0.005;

    public static Solution Solve(ForceModel[] models, double windSpeed, double windAngle)
    {
        var best = new Solution(PointStatus.NoGo);
        if (windSpeed < Calm)
        {
            return best;
        }

        TryEachSet(models, windSpeed, windAngle, ref best);

        // A sail set that failed does not matter if it cannot beat one that came after it.
        if (best is { Status: PointStatus.Failed, Model: not null })
        {
            best = best with { Status = PointStatus.Ok };
            TryEachSet(models, windSpeed, windAngle, ref best);
        }

        return Polished(best, windSpeed);
    }

    /// <summary>The solution with its balance converged.</summary>
    public static Solution Polished(in Solution solution, double windSpeed)
    {
        if (solution.Model is null || solution.Status == PointStatus.Failed)
        {
            return new Solution(solution.Status);
        }

        Balance balance = solution.Balance;
        return new TrimSearch(solution.Model, windSpeed).TryPolish(ref balance)
            ? solution with
            {
                Balance = balance,
            }
            : new Solution(PointStatus.Failed);
    }

    // The likely winners go first, so that the others can often be ruled out unsolved.
    private static void TryEachSet(ForceModel[] models, double windSpeed, double windAngle, ref Solution best)
    {
        bool offWind = windAngle > (windSpeed < 8 ? 85 : 115) * Units.Degree;
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (ForceModel model in models)
            {
                if ((model.Sails.HasSpinnaker == offWind) == (pass == 0) && windSpeed <= model.Sails.MaxWind)
                {
                    KeepIfFaster(new TrimSearch(model, windSpeed), windAngle, ref best);
                }
            }
        }
    }

    private static void KeepIfFaster(TrimSearch search, double windAngle, ref Solution best)
    {
        double floor = best.Model is null ? double.NegativeInfinity : best.Balance.LogSpeed;
        if (best.Model is not null && !search.CouldReach(windAngle, floor))
        {
            return;
        }

        double start = best.Model is null ? search.GuessSpeed(windAngle) : best.Balance.Speed;
        MaximiserExit exit = search.ClimbFrom(
            Goal.Speed, windAngle, start, out Balance balance, out _, new Rival(floor));
        if (exit == MaximiserExit.Futile)
        {
            return;
        }

        // Without ballast a climb can end on a fold, where there is no exact balance, or stalled below a faster one.
        PointStatus status =
            exit == MaximiserExit.Converged
            && (!search.Model.IsUnballasted || (search.TryPolish(ref balance) && !search.IsStalled(balance)))
                ? PointStatus.Ok
                : new SpeedBracket(search, windAngle).Solve(floor, out balance);
        if (status == PointStatus.Ok)
        {
            search.LookElsewhere(ref balance);

            // The climb knows only fixed trims, and the bracket every speed that she can hold: at her limits, or faster
            // than that at which she hangs on a foil.
            if (
                (
                    search.IsPressed(balance)
                    || balance.FoilLift is > FoilBalance.SeparationLift and < FoilBalance.LargestLift)
                && new SpeedBracket(search, windAngle).Solve(balance.LogSpeed + 5e-4, out Balance held)
                    == PointStatus.Ok
                && !search.IsStalled(held))
            {
                balance = held;
            }
        }

        if (status == PointStatus.Failed)
        {
            best = best with { Status = PointStatus.Failed };
        }
        else if (status == PointStatus.Ok && balance.LogSpeed > floor && !search.IsStalled(balance))
        {
            best = new Solution(
                best.Status == PointStatus.Failed ? best.Status : PointStatus.Ok, search.Model, balance);
        }
    }
}
