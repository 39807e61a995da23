using Vpp.Engine.Forces;

namespace Vpp.Engine.Sailing;

/// <summary>
/// The best VMG. It can have several local bests, such as planing high and soaking low. So the best trim is found at
/// several wind angles, and from each that comes near the best so far, the angle is climbed together with the trim.
/// </summary>
internal static class TargetSolver
{
    // The best angle near a usual one may make this much more ground than that angle itself.
    private const double UsualMargin = 0.06;

    // A scan is this close, in degrees, since the local bests of slender hulls lie as little as 5° apart. Between two
    // of its angles a boat may make this much more ground, or what this share of a step gives at the same speed.
    private const int ScanStep = 4;
    private const double LeastScanMargin = 0.01;
    private const double ShareOfScanStep = 0.6;

    // Any boat is scanned where it may be surfing or hardly makes way: where 1 % of drive gives more than this many
    // percent of speed, and in more than this wind, in m/s. So is one that outruns the wind, and makes its own.
    private const double Unsettled = 0.5;
    private const double StrongWind = 10.5;

    // A climb's first step is this share of the usual, which is about half a step of the scan.
    private const double FirstStep = 0.3;

    // The target is the polar's own point at its angle, unless the climb is faster by more than this in ln(speed).
    private const double SameTrim = 1e-4;

    // In degrees. The usual angles are the likeliest first, and then one in each other region.
    private static readonly Side Beat = new(Least: 10, Most: 88, Usual: [42, 31, 49, 60], ScanFrom: 24);
    private static readonly Side Run = new(Least: 92, Most: 180, Usual: [143, 163, 180, 122], ScanFrom: 100);

    /// <summary>No-go where the boat cannot make ground that way at all.</summary>
    public static Solution Solve(ForceModel[] models, double windSpeed, bool upwind)
    {
        (Side side, Climb best) = (upwind ? Beat : Run, default);
        foreach (int degrees in side.Usual)
        {
            ClimbFrom(models, windSpeed, side, degrees, UsualMargin, ref best);
        }

        bool isSettled = best.Sails && best.GainPerDrive <= Unsettled && best.Balance.Speed <= windSpeed;
        if (!isSettled || models[0].HasHumps || windSpeed > StrongWind)
        {
            for (int degrees = side.ScanFrom; degrees <= side.Most; degrees += ScanStep)
            {
                double margin = ShareOfScanStep * ScanStep * Units.Degree * Math.Abs(Math.Tan(degrees * Units.Degree));
                ClimbFrom(models, windSpeed, side, degrees, Math.Max(LeastScanMargin, margin), ref best);
            }
        }

        // Other sails, or another trim, may be faster at the best angle, and then have a best of their own close by.
        while (best.Sails)
        {
            Climb point = PointSolver.BestSails(models, windSpeed, best.Balance.WindAngle);
            double gain = point.ToBeat - best.Balance.LogSpeed;
            if (gain < SameTrim)
            {
                // The boat was seen to sail here, so it is a failure if no balance comes of that.
                Solution found = PointSolver.Finished(gain > -SameTrim ? point : best, windSpeed);
                return found.Equilibrium is null ? new Solution(PointStatus.Failed) : found;
            }

            ClimbFrom(point, windSpeed, side, ref best);
        }

        // The point at the likeliest angle tells whether the boat cannot sail or the solver has failed.
        bool isNoGo = PointSolver.Solve(models, windSpeed, side.Usual[0] * Units.Degree).Status == PointStatus.NoGo;
        return new Solution(isNoGo ? PointStatus.NoGo : PointStatus.Failed);
    }

    private static void ClimbFrom(
        ForceModel[] models, double windSpeed, Side side, int degrees, double margin, ref Climb best)
    {
        double angle = degrees * Units.Degree;
        foreach (ForceModel model in new LikeliestFirst(models, windSpeed, angle))
        {
            double toBeat = best.ToBeat - LogMadeGood(angle) - margin;
            Climb point = PointSolver.BestTrim(model, windSpeed, angle, toBeat);
            if (point.ToBeat > toBeat)
            {
                ClimbFrom(point, windSpeed, side, ref best);
            }
        }
    }

    // The point itself counts too, since a climb may leap over a narrow best.
    private static void ClimbFrom(Climb point, double windSpeed, Side side, ref Climb best)
    {
        var rival = new Rival(best.ToBeat, best.Sails && best.Model == point.Model ? best.Balance : null);
        best.Keep(TrimProblem.Solve(point.Model, windSpeed, point.Balance, side.Room, rival));
        point.Goal += LogMadeGood(point.Balance.WindAngle);
        best.Keep(point);
    }

    private static double LogMadeGood(double windAngle) => Math.Log(Math.Abs(Math.Cos(windAngle)));

    private sealed record Side(int Least, int Most, int[] Usual, int ScanFrom)
    {
        public Room Room => new(Least * Units.Degree, Most * Units.Degree, FirstStep: FirstStep);
    }
}
