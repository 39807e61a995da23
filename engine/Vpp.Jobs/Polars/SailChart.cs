using Vpp.Engine;
using Vpp.Engine.Sailing;

namespace Vpp.Jobs;

/// <summary>A range of wind angles over which the same sails are fastest, at one wind speed.</summary>
/// <param name="TwsKnots">The true wind speed.</param>
/// <param name="FromDegrees">The first angle.</param>
/// <param name="ToDegrees">The last angle.</param>
/// <param name="Sails">The sails; null where the boat cannot make way.</param>
/// <param name="IsReefed">Whether they are reefed.</param>
public sealed record SailRange(double TwsKnots, double FromDegrees, double ToDegrees, string? Sails, bool IsReefed);

/// <summary>Which sails are fastest at each wind speed and angle, and where they are reefed.</summary>
public sealed class SailChart
{
    private const double Reefed = 0.98;

    // Every so many angles are solved, and those between only where the sails change. A narrower band may be missed.
    private const int Stride = 4;

    internal SailChart(Polar smooth, Work work)
    {
        LowestWindKnots = Math.Min(4, Math.Max(1, smooth.WindSpeeds[0]));
        HighestWindKnots = Math.Max(24, smooth.WindSpeeds[^1]);
        int steps = (int)(60 / (smooth.WindAngles[1] - smooth.WindAngles[0]));
        WindStepKnots = (HighestWindKnots - LowestWindKnots) / steps;
        double[] winds = [.. Enumerable.Range(0, steps + 1).Select(step => LowestWindKnots + (step * WindStepKnots))];
        double[] angles = [.. smooth.WindAngles];
        Polar coarse = smooth.Predictor.Polar(
            winds, [.. angles.Where((_, i) => i % Stride == 0 || i == angles.Length - 1)], work);
        (Targets, Warnings) = (coarse.Targets, coarse.Diagnostics);
        Ranges =
        [
            .. (work with { Progress = null })
                .Map([.. Enumerable.Range(0, winds.Length)], wind => Row(coarse, wind, angles))
                .SelectMany(row => row),
        ];
    }

    /// <summary>The first wind speed.</summary>
    public double LowestWindKnots { get; }

    /// <summary>The last wind speed.</summary>
    public double HighestWindKnots { get; }

    /// <summary>From one wind speed to the next.</summary>
    public double WindStepKnots { get; }

    /// <summary>By rising wind speed, and then by rising angle.</summary>
    public IReadOnlyList<SailRange> Ranges { get; }

    /// <summary>The best beat and run at each wind speed.</summary>
    public IReadOnlyList<VmgTargets> Targets { get; }

    /// <summary>Each way in which the chart leaves a method's range.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    private static SailRange At(PolarPoint point) =>
        new(
            point.TwsKnots,
            point.TwaDegrees,
            point.TwaDegrees,
            point.Equilibrium?.Sails,
            point.Equilibrium?.Reef < Reefed);

    private static bool IsSame(SailRange first, SailRange second) =>
        first.Sails == second.Sails && first.IsReefed == second.IsReefed;

    private static List<SailRange> Row(Polar coarse, int wind, double[] angles)
    {
        List<SailRange> ranges = [At(coarse[wind, 0])];

        // Carries the ranges on from the angle at one place to that at another, whose sails are known.
        void Reach(int from, int to, SailRange end)
        {
            if (IsSame(ranges[^1], end))
            {
                ranges[^1] = ranges[^1] with { ToDegrees = end.ToDegrees };
            }
            else if (to == from + 1)
            {
                ranges.Add(end);
            }
            else
            {
                int middle = (from + to) / 2;
                Reach(from, middle, At(coarse.Predictor.Point(end.TwsKnots, angles[middle])));
                Reach(middle, to, end);
            }
        }

        for (int i = 1; i < coarse.WindAngles.Count; i++)
        {
            Reach((i - 1) * Stride, Math.Min(i * Stride, angles.Length - 1), At(coarse[wind, i]));
        }

        return ranges;
    }
}
