using MathNet.Numerics.RootFinding;
using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// The fallback where Newton's method finds no balance. It brackets the highest speed at which the best trim still has
/// drive to spare, and so also tells a boat that cannot make way from a solver that failed.
/// </summary>
internal sealed class SpeedBracket(TrimSearch search, double windAngle)
{
    private const double LogSpeedStep = 0.2;
    private const int MostSteps = 18;

    // Stands for the surplus at a speed where no trim balances the boat; below any real one.
    private const double NoBalance = -100;

    // The last state that had drive to spare.
    private Balance? sustained;

    // Under a spinnaker a dinghy may be able to hold a speed at which she planes, and none below it.
    private bool MayOnlyPlane =>
        search.Model is { Boat.Type: BoatType.Dinghy, Sails.HasSpinnaker: true, Hydro.BoardDown: 1 };

    /// <summary>Looks above <paramref name="floor"/> only, where that ln(speed) is finite.</summary>
    public PointStatus Solve(double floor, out Balance balance)
    {
        PointStatus status = Close(floor, out balance);
        if (status == PointStatus.Ok || sustained is not Balance start)
        {
            return status;
        }

        // The surplus may jump from one trim to another and leave no root, or the root lie on a fold. With drive to
        // spare she speeds up to a balance, or else her crew eases the sails.
        foreach (double faster in (ReadOnlySpan<double>)[0, 0.1, 0.3])
        {
            balance = start with { Unknowns = start.Unknowns with { LogSpeed = start.LogSpeed + faster } };
            if (
                search.Climb(Goal.Speed, ref balance, out _) is MaximiserExit.Converged or MaximiserExit.Stalled
                && Holds(ref balance))
            {
                return PointStatus.Ok;
            }
        }

        balance = start;
        return search.Model.IsUnballasted && TryEase(ref balance) && Holds(ref balance) ? PointStatus.Ok : status;
    }

    // At her speed, takes flat and reef towards their least until no drive is left over.
    private bool TryEase(ref Balance balance)
    {
        (Balance full, Balance eased) = (balance, balance);
        double Spare(double share)
        {
            eased = full;
            eased.Controls[Variables.Flat] = double.Lerp(
                full.Controls[Variables.Flat], search.Model.Sails.LeastFlatAt(windAngle), share);
            eased.Controls[Variables.Reef] = double.Lerp(
                full.Controls[Variables.Reef], search.Model.Sails.LeastReef, share);
            var equations = new BalanceEquations(search.Model, search.WindSpeed)
            {
                Controls = eased.Controls,
                HeldLogSpeed = full.LogSpeed,
            };
            return equations.TrySolve(ref eased.Unknowns, 1e-11, out _) ? equations.Surplus.Value : NoBalance;
        }

        bool isFound = Brent.TryFindRoot(Spare, 0, 1, 1e-12, 100, out double root) && Math.Abs(Spare(root)) < 1e-9;
        balance = eased with { IsExact = isFound };
        return isFound;
    }

    private bool Holds(ref Balance balance) =>
        search.TryPolish(ref balance) && search.CanHold(balance) && !search.IsStalled(balance);

    private PointStatus Close(double floor, out Balance balance)
    {
        balance = default;

        double low =
            double.IsFinite(floor) && Surplus(floor) > 0 ? floor
            : !double.IsFinite(floor) || MayOnlyPlane ? FindSustainable(floor)
            : double.NaN;
        if (double.IsNaN(low))
        {
            return PointStatus.NoGo;
        }

        for (int i = 0; i < MostSteps && Surplus(low + LogSpeedStep) > 0; i++)
        {
            low += LogSpeedStep;
        }

        if (!Brent.TryFindRoot(Surplus, low, low + LogSpeedStep, 1e-7, 60, out double root))
        {
            // The heel limit can end the range of speeds before the drive does. Nothing balances there.
            return PointStatus.NoGo;
        }

        Surplus(root, out balance);
        bool stalled = search.IsStalled(balance) || EndsAtHerLimits(root);
        if (!search.TryPolish(ref balance))
        {
            // At the edge of the no-go zone a trim that falls just short has no balance, but one with drive to spare
            // has.
            balance = sustained!.Value;
            if (stalled || !search.TryPolish(ref balance))
            {
                return stalled ? PointStatus.NoGo : PointStatus.Failed;
            }
        }

        // Where the bracket closed on a jump of the surplus, polishing slides off to a balance that she could not hold.
        return search.CanHold(balance) ? PointStatus.Ok : PointStatus.NoGo;
    }

    private bool EndsAtHerLimits(double logSpeed) =>
        Surplus(logSpeed + 0.02, out Balance beyond) == NoBalance && !search.IsInsideLimits(beyond);

    // Steps down from well above any likely speed. Where no step is sustainable, a narrow range may lie beside the
    // best.
    private double FindSustainable(double floor)
    {
        double top = Math.Log((MayOnlyPlane ? 2.2 : 1.5) * search.GuessSpeed(windAngle));
        double best = double.NaN,
            most = NoBalance;
        for (int i = 0; i < MostSteps && top - (i * LogSpeedStep) > floor; i++)
        {
            double logSpeed = top - (i * LogSpeedStep);
            double surplus = search.CouldReach(windAngle, logSpeed) ? Surplus(logSpeed) : NoBalance;
            if (surplus > 0)
            {
                return logSpeed;
            }

            (best, most) = surplus > most ? (logSpeed, surplus) : (best, most);
        }

        for (double step = LogSpeedStep / 2; step > 0.002 && most is > -0.2 and <= 0; step /= 2)
        {
            double above = Surplus(best + step),
                below = Surplus(best - step);
            (best, most) =
                above > Math.Max(most, below) ? (best + step, above)
                : below > most ? (best - step, below)
                : (best, most);
        }

        return most > 0 ? best : double.NaN;
    }

    private double Surplus(double logSpeed) => Surplus(logSpeed, out _);

    private double Surplus(double logSpeed, out Balance balance)
    {
        balance = search.Guess(windAngle, Math.Exp(logSpeed));
        MaximiserExit exit = search.Climb(Goal.Surplus, ref balance, out double surplus);
        if (exit == MaximiserExit.UndefinedAtStart)
        {
            balance = search.ReefedGuess(windAngle, Math.Exp(logSpeed));
            exit = search.Climb(Goal.Surplus, ref balance, out surplus);
        }

        // Her speed was held, so she is in no balance yet.
        (balance.LastStep, balance.FoilLift) = (0, 0);
        bool holds = exit is MaximiserExit.Converged or MaximiserExit.Stalled && search.IsInsideLimits(balance);
        sustained = holds && surplus > 0 ? balance : sustained;
        return holds ? surplus : NoBalance;
    }
}
