using MathNet.Numerics.RootFinding;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// The fallback where Newton's method finds no balance. It brackets the highest speed at which the best trim still has
/// drive to spare, and so also tells a boat that cannot make way from a solver that failed.
/// </summary>
internal sealed class SpeedBracket(TrimSearch search, double windAngle)
{
    private const double Rung = 0.2;
    private const int Rungs = 18;
    private const double Hopeless = -100;

    private Balance last;

    /// <summary>Looks above <paramref name="floor"/> only, where that ln(speed) is finite.</summary>
    public PointStatus Solve(double floor, out Balance balance)
    {
        balance = default;
        double low = double.IsFinite(floor) ? (Surplus(floor) > 0 ? floor : double.NaN) : FindSustainable();
        if (double.IsNaN(low))
        {
            return PointStatus.NoGo;
        }

        for (int i = 0; i < Rungs && Surplus(low + Rung) > 0; i++)
        {
            low += Rung;
        }

        if (!Brent.TryFindRoot(Surplus, low, low + Rung, 1e-7, 60, out double root))
        {
            // The heel limit can end the range of speeds before the drive does. Nothing balances there.
            return PointStatus.NoGo;
        }

        Surplus(root);
        balance = last;
        return search.TryPolish(ref balance) ? PointStatus.Ok : PointStatus.Failed;
    }

    // Steps down from well above any likely speed. Where no rung is sustainable, a narrow range may lie beside the best.
    private double FindSustainable()
    {
        double top = Math.Log(1.5 * search.GuessSpeed(windAngle));
        double best = double.NaN, most = Hopeless;
        for (int i = 0; i < Rungs; i++)
        {
            double rung = top - (i * Rung);
            double surplus = search.CouldReach(windAngle, rung) ? Surplus(rung) : Hopeless;
            if (surplus > 0)
            {
                return rung;
            }

            (best, most) = surplus > most ? (rung, surplus) : (best, most);
        }

        for (double step = Rung / 2; step > 0.002 && most is > -0.2 and <= 0; step /= 2)
        {
            double above = Surplus(best + step), below = Surplus(best - step);
            (best, most) = above > Math.Max(most, below) ? (best + step, above) : below > most ? (best - step, below) : (best, most);
        }

        return most > 0 ? best : double.NaN;
    }

    private double Surplus(double logSpeed)
    {
        last = search.Guess(windAngle, Math.Exp(logSpeed));
        MaximiserExit exit = search.Climb(Goal.Surplus, ref last, out double surplus);
        return exit is MaximiserExit.Converged or MaximiserExit.Stalled && last.Heel <= search.Model.HeelLimit ? surplus : Hopeless;
    }
}
