using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>The wind angle of the best VMG, found by optimising the angle together with the trim.</summary>
internal static class TargetSolver
{
    // VMG can have several local bests, such as planing high and soaking low, so the search starts from each region.
    private static readonly double[] BeatStarts =
    [
        42 * Units.Degree, 31 * Units.Degree, 58 * Units.Degree, 68 * Units.Degree,
    ];
    private static readonly double[] RunStarts = [143 * Units.Degree, 163 * Units.Degree, Math.PI, 122 * Units.Degree];

    /// <summary>No-go where the boat cannot make ground that way at all.</summary>
    public static Solution Solve(ForceModel[] models, double windSpeed, bool upwind)
    {
        if (windSpeed < PointSolver.Calm)
        {
            return Best.None.Solution;
        }

        var best = Best.None;
        double bestStalled = double.NegativeInfinity;
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (ForceModel model in models)
            {
                if ((model.Sails.HasSpinnaker != upwind) == (pass == 0) && windSpeed <= model.Sails.MaxWind)
                {
                    ClimbFromEach(
                        new TrimSearch(model, windSpeed), upwind ? BeatStarts : RunStarts, ref best, ref bestStalled);
                }
            }
        }

        if (
            models[0].IsUnballasted
            || models[0].Hydro.Options.Sea is { HeightMetres: > 0 }
            || new TrimSearch(models[0], windSpeed).HasBumps)
        {
            ClimbFromPoints(models, windSpeed, upwind, ref best);
        }

        if (bestStalled >= best.LogVmg)
        {
            return SearchAngles(models, windSpeed, upwind).Solution;
        }

        if (
            (
                (upwind && best.Angle > 55 * Units.Degree)
                || new TrimSearch(best.Solution.Model!, windSpeed).IsPressed(best.Solution.Balance))
            && SearchAngles(models, windSpeed, upwind) is var held
            && held.LogVmg > best.LogVmg)
        {
            return held.Solution;
        }

        // A sail set that found no balance at any start may still win at the best angle, and then has a best of its own
        // close by.
        Solution point = PointSolver.Solve(models, windSpeed, best.Angle);
        if (point.Model is not null && point.Model != best.Solution.Model)
        {
            Climb(new TrimSearch(point.Model, windSpeed), best.Angle, point.Balance.Speed, ref best, ref bestStalled);
            point = PointSolver.Solve(models, windSpeed, best.Angle);
        }

        // The target is the polar's own point at that angle, unless the climb has found a better trim there.
        return point.Model is not null && point.Balance.LogSpeed > best.Solution.Balance.LogSpeed - 1e-4 ? point
            : PointSolver.Polished(best.Solution, windSpeed) is { Model: not null } climbed ? climbed
            : SearchAngles(models, windSpeed, upwind).Solution;
    }

    private static void ClimbFromEach(TrimSearch search, double[] starts, ref Best best, ref double bestStalled)
    {
        // The best angle near a start may make a few percent more ground than the start itself.
        const double margin = 0.06;
        foreach (double angle in starts)
        {
            if (
                best.Solution.Model is null
                || search.CouldReach(angle, best.LogVmg - Math.Log(Math.Abs(Math.Cos(angle))) - margin))
            {
                Climb(search, angle, search.GuessSpeed(angle), ref best, ref bestStalled);
            }
        }
    }

    // A light boat has further bests, on the other side of her hump or where she is reefed. So has any
    // boat in waves, or by bumpy tables.
    private static void ClimbFromPoints(ForceModel[] models, double windSpeed, bool upwind, ref Best best)
    {
        var stuck = Best.None;
        for (int degrees = upwind ? 38 : 104; degrees <= (upwind ? 80 : 180); degrees += degrees < 158 ? 6 : 22)
        {
            (Solution point, double logVmg) = PointAt(models, windSpeed, degrees * Units.Degree);
            if (point.Model is not null && logVmg > best.LogVmg - 0.06)
            {
                var search = new TrimSearch(point.Model, windSpeed);
                Balance balance = point.Balance;
                bool climbed =
                    search.Climb(Goal.Vmg, ref balance, out double reached)
                        is MaximiserExit.Converged
                            or MaximiserExit.Stalled
                    && reached > logVmg
                    && search.IsInsideLimits(balance)
                    && !search.IsStalled(balance);
                Best found = climbed ? new(point with { Balance = balance }, reached) : new(point, logVmg);
                best = best.Or(found);
                bool stayed = climbed && Math.Abs(balance.WindAngle - point.Balance.WindAngle) < 9 * Units.Degree;
                stuck = stayed ? stuck : stuck.Or(new(point, logVmg));

                if (degrees < 180 && logVmg > best.LogVmg - 0.005)
                {
                    LookBeside(models, windSpeed, degrees * Units.Degree, ref best);
                }
            }
        }

        // No climb leaves a point that is on a cliff or is held by the sheet, and one may leap over a narrow best.
        if (stuck.LogVmg > best.LogVmg - 0.06)
        {
            best = best.Or(Narrowed(models, windSpeed, stuck, 3 * Units.Degree, 1e-3));
        }

        if (best.Solution.Model is not null && best.Angle < 170 * Units.Degree)
        {
            LookBeside(models, windSpeed, best.Angle, ref best);
        }
    }

    // Where VMG is flat, another best may lie between two angles.
    private static void LookBeside(ForceModel[] models, double windSpeed, double angle, ref Best best)
    {
        const double half = 3 * Units.Degree;
        Best beside = PointAt(models, windSpeed, angle - half).Or(PointAt(models, windSpeed, angle + half));
        best =
            beside.LogVmg > best.LogVmg && beside.Angle < Math.PI / 2 == angle < Math.PI / 2
                ? Narrowed(models, windSpeed, beside, half / 2, 1e-3)
                : best;
    }

    private static void Climb(TrimSearch search, double angle, double speed, ref Best best, ref double bestStalled)
    {
        if (
            search.ClimbFrom(
                Goal.Vmg,
                angle,
                speed,
                out Balance balance,
                out double logVmg,
                new Rival(best.LogVmg, best.Solution.Model == search.Model ? best.Solution.Balance : null))
                is MaximiserExit.Converged
                    or MaximiserExit.Stalled
            && search.IsInsideLimits(balance))
        {
            bool stalled = search.IsStalled(balance);
            bestStalled = stalled ? Math.Max(bestStalled, logVmg) : bestStalled;
            best =
                !stalled && logVmg > best.LogVmg
                    ? new Best(new Solution(PointStatus.Ok, search.Model, balance), logVmg)
                    : best;
        }
    }

    // In a gale or a big sea no start balances, she hardly points, a hull is flown, or the best beat lies where the
    // keel stalls. VMG has a cliff there, so whole points are compared instead: every four degrees, and then in ever
    // smaller steps around the best.
    private static Best SearchAngles(ForceModel[] models, double windSpeed, bool upwind)
    {
        var best = Best.None;
        for (int degrees = upwind ? 24 : 96; degrees <= (upwind ? 88 : 180); degrees += 4)
        {
            best = best.Or(PointAt(models, windSpeed, degrees * Units.Degree));
        }

        return Narrowed(models, windSpeed, best, 2 * Units.Degree, 1e-4);
    }

    private static Best Narrowed(ForceModel[] models, double windSpeed, Best best, double firstStep, double lastStep)
    {
        for (double step = firstStep; step > lastStep && best.Solution.Model is not null; step /= 2)
        {
            double centre = best.Angle;
            foreach (double angle in (ReadOnlySpan<double>)[centre - step, centre + step])
            {
                best =
                    angle <= Math.PI && angle < Math.PI / 2 == centre < Math.PI / 2
                        ? best.Or(PointAt(models, windSpeed, angle))
                        : best;
            }
        }

        return best;
    }

    private static Best PointAt(ForceModel[] models, double windSpeed, double angle) =>
        PointSolver.Solve(models, windSpeed, angle) is { Model: not null } point
            ? new Best(point, point.Balance.LogSpeed + Math.Log(Math.Abs(Math.Cos(angle))))
            : Best.None;

    private readonly record struct Best(Solution Solution, double LogVmg)
    {
        public static Best None => new(new Solution(PointStatus.NoGo), double.NegativeInfinity);

        public double Angle => Solution.Balance.WindAngle;

        public Best Or(in Best other) => other.LogVmg > LogVmg ? other : this;
    }
}
