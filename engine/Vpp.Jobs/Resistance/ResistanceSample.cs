using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>What every method gives at one speed.</summary>
/// <param name="Total">The resistance in newtons.</param>
/// <param name="Kilowatts">The effective power.</param>
/// <param name="TrimDegrees">The trim, which only planing methods give.</param>
/// <param name="Ct">The total resistance coefficient.</param>
/// <param name="Cf">The friction coefficient of the hull.</param>
public sealed record ResistanceSample(double Total, double Kilowatts, double? TrimDegrees, double Ct, double Cf)
{
    /// <summary>The trim above which a planing hull is likely to porpoise; null for other hulls.</summary>
    public double? PorpoisingTrimDegrees { get; init; }
}

/// <summary>A hull by one method over a range of speeds.</summary>
/// <param name="Method">The method's name.</param>
/// <param name="SpeedsKnots">The speeds.</param>
/// <param name="Samples">One for each speed; null where the method has no solution.</param>
public sealed record MethodCurve(
    string Method, IReadOnlyList<double> SpeedsKnots, IReadOnlyList<ResistanceSample?> Samples);

/// <summary>A measured point beside the prediction.</summary>
/// <param name="SpeedKnots">Its speed.</param>
/// <param name="Resistance">The measured resistance in newtons.</param>
/// <param name="TrimDegrees">The measured trim, if there is one.</param>
/// <param name="Predicted">Ours; null where the method has no solution.</param>
public sealed record MeasuredPoint(
    double SpeedKnots, double Resistance, double? TrimDegrees, ResistanceSample? Predicted)
{
    /// <summary>The measured effective power.</summary>
    public double Kilowatts => Resistance * SpeedKnots * Units.Knot / 1000;

    /// <summary>How much higher the predicted resistance is.</summary>
    public double? DeviationPercent => 100 * ((Predicted?.Total / Resistance) - 1);
}
