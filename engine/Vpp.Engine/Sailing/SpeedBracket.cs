using MathNet.Numerics.RootFinding;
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
    private Balance sustained;

    /// <summary>Looks above <paramref name="floor"/> only, where that ln(speed) is finite.</summary>
    public PointStatus Solve(double floor, out Balance balance)
    {
        balance = default;
        double low = double.IsFinite(floor) ? (Surplus(floor) > 0 ? floor : double.NaN) : FindSustainable();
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
        bool stalled = search.IsStalled(balance) || (search.Model.IsUnballasted && EndsAtHerLimits(root));
        if (!search.TryPolish(ref balance))
        {
            // At the edge of the no-go zone a trim that falls just short has no balance, but one with drive to spare
            // has.
            balance = sustained;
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
    private double FindSustainable()
    {
        double top = Math.Log(1.5 * search.GuessSpeed(windAngle));
        double best = double.NaN,
            most = NoBalance;
        for (int i = 0; i < MostSteps; i++)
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
        bool holds = exit is MaximiserExit.Converged or MaximiserExit.Stalled && search.IsInsideLimits(balance);
        sustained = holds && surplus > 0 ? balance : sustained;
        return holds ? surplus : NoBalance;
    }
}
