using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The outcome at one wind speed and angle, with the balance where the boat sails.</summary>
internal readonly record struct Solution(PointStatus Status, Equilibrium? Equilibrium = null);

/// <summary>
/// The fastest balance at one wind angle: each way to sail the boat is climbed from each of its starts. No start
/// depends on another point, so an answer depends neither on the grid around it nor on the thread count.
/// </summary>
internal static class PointSolver
{
    /// <summary>Less wind than this, in m/s, is a calm.</summary>
    public const double Calm = 0.005;

    // The forces of a result are made to agree to the first share, and must agree to the second.
    private const double Aim = 5e-10;
    private const double Tolerance = 1e-7;

    // On a sharp bend the climb's slopes are too far off to correct its end. There it is repeated with this share of
    // its tolerances: first with the trim held closely, since the error goes with the square of the step, and last
    // free.
    private const double Strict = 1e-2;
    private static readonly double[] Nudges = [1e-4, 1e-7, 1e-2, 1];

    public static Solution Solve(ForceModel[] models, double windSpeed, double windAngle) =>
        Finished(BestSails(models, windSpeed, windAngle), windSpeed);

    /// <summary>The best trim of the best model.</summary>
    public static Climb BestSails(ForceModel[] models, double windSpeed, double windAngle)
    {
        Climb best = default;
        foreach (ForceModel model in new LikeliestFirst(models, windSpeed, windAngle))
        {
            Climb trim = BestTrim(model, windSpeed, windAngle, best.ToBeat);
            if (trim.Exit == MaximiserExit.Stalled)
            {
                // No start gave a verdict on these sails, and they might have been the fastest.
                return trim;
            }

            best.Keep(trim);
        }

        return best;
    }

    /// <summary>The best trim of one model, unless it is seen that none reaches this ln(speed).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Climb BestTrim(ForceModel model, double windSpeed, double windAngle, double toBeat)
    {
        Climb best = default, last = default;
        var starts = new Starts(model, windSpeed, windAngle);
        double speed = double.IsFinite(toBeat) ? Math.Exp(toBeat) : starts.UsualSpeed;
        if (double.IsFinite(toBeat) && !model.MayReach(toBeat, windSpeed, windAngle))
        {
            return best;
        }

        foreach (Start start in model.Starts)
        {
            if (starts.At(start, speed, best, last) is Balance from)
            {
                var rival = new Rival(Math.Max(toBeat, best.ToBeat), best.Sails ? best.Balance : null);
                last = TrimProblem.Solve(model, windSpeed, from, starts.RoomOf(start), rival);
                best.Keep(last);
            }
        }

        return best;
    }

    /// <summary>The end of a climb as a result. Nothing is one until its forces are seen to balance.</summary>
    public static Solution Finished(Climb climb, double windSpeed)
    {
        if (!climb.Sails)
        {
            return new Solution(climb.Exit == MaximiserExit.Stalled ? PointStatus.Failed : PointStatus.NoGo);
        }

        (Equilibrium found, Climb again) = (Corrected(climb, windSpeed), climb);
        for (int i = 0; !(found.Error <= Tolerance); i++)
        {
            if (i == Nudges.Length)
            {
                // At the very edge of the no-go zone, what seemed a balance can prove to be just short of one.
                return new Solution(again.Exit == MaximiserExit.Infeasible ? PointStatus.NoGo : PointStatus.Failed);
            }

            Room room = climb.Room with { Nudge = Nudges[i], Tolerance = Strict };
            again = TrimProblem.Solve(climb.Model, windSpeed, climb.Balance, room, Rival.None);
            found = Corrected(again, windSpeed);
        }

        return new Solution(PointStatus.Ok, found);
    }

    // The end of a climb, corrected for as long as that halves its error.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Equilibrium Corrected(in Climb climb, double windSpeed)
    {
        var found = new Equilibrium(climb.Model, windSpeed, climb.Balance);
        while (found.Error > Aim
            && new Equilibrium(climb.Model, windSpeed, climb.Chord.Corrected(found)) is var next
            && next.Error < found.Error / 2)
        {
            found = next;
        }

        return found;
    }
}

/// <summary>
/// The models whose sails can be set in a wind, and none in a calm. The likely winners go first, so that the others can
/// often be ruled out unsolved.
/// </summary>
internal struct LikeliestFirst(ForceModel[] models, double windSpeed, double windAngle)
{
    // A spinnaker usually pays from 85°, and from 115° once it blows 8 m/s.
    private readonly bool wantsSpinnaker = windAngle > (windSpeed < 8 ? 85 : 115) * Units.Degree;
    private int step = -1;

    public readonly ForceModel Current => models[step < models.Length ? step : step - models.Length];

    public readonly LikeliestFirst GetEnumerator() => this;

    public bool MoveNext()
    {
        while (windSpeed >= PointSolver.Calm && ++step < 2 * models.Length)
        {
            bool isLikely = Current.Sails.HasSpinnaker == wantsSpinnaker;
            if (isLikely == step < models.Length && windSpeed <= Current.Sails.MaxWind)
            {
                return true;
            }
        }

        return false;
    }
}
