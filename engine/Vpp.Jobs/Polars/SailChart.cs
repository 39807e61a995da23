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

    internal SailChart(Polar smooth, Work work)
    {
        LowestWindKnots = Math.Min(4, Math.Max(1, smooth.WindSpeeds[0]));
        HighestWindKnots = Math.Max(24, smooth.WindSpeeds[^1]);
        int steps = (int)(60 / (smooth.WindAngles[1] - smooth.WindAngles[0]));
        WindStepKnots = (HighestWindKnots - LowestWindKnots) / steps;
        double[] winds = [.. Enumerable.Range(0, steps + 1).Select(step => LowestWindKnots + (step * WindStepKnots))];
        Polar map = smooth.Predictor.Polar(winds, smooth.WindAngles, work);
        (Ranges, Targets, Warnings) = (Join(map.Points), map.Targets, map.Diagnostics);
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

    private static List<SailRange> Join(IEnumerable<PolarPoint> points)
    {
        List<SailRange> ranges = [];
        foreach (PolarPoint point in points)
        {
            (double twa, string? sails, bool reefed) = (
                point.TwaDegrees, point.Equilibrium?.Sails, point.Equilibrium?.Reef < Reefed);
            if (
                ranges is [.., SailRange last]
                && (last.TwsKnots, last.Sails, last.IsReefed) == (point.TwsKnots, sails, reefed))
            {
                ranges[^1] = last with { ToDegrees = twa };
            }
            else
            {
                ranges.Add(new SailRange(point.TwsKnots, twa, twa, sails, reefed));
            }
        }

        return ranges;
    }
}
