using Vpp.Engine.Sailing;

namespace Vpp.Jobs;

/// <summary>What a crew steers by in one wind: the best beat and run, and the speeds on a reach.</summary>
/// <param name="Vmg">The best beat and run.</param>
/// <param name="Reaches">The points at <see cref="ReachAngles"/>.</param>
public sealed record TargetLine(VmgTargets Vmg, IReadOnlyList<PolarPoint> Reaches)
{
    /// <summary>The true wind angles of the reaches, in degrees.</summary>
    public static IReadOnlyList<double> ReachAngles { get; } = [60, 75, 90, 110, 120, 135, 150];

    /// <summary>A polar's own points serve wherever it has them.</summary>
    internal static TargetLine[] Of(Polar polar)
    {
        int[] places = [.. ReachAngles.Select(angle => polar.WindAngles.ToList().IndexOf(angle))];
        return
        [
            .. polar.Targets.Select(
                (vmg, wind) =>
                    new TargetLine(
                        vmg,
                        [
                            .. places.Select(
                                (place, i) =>
                                    place >= 0
                                        ? polar[wind, place]
                                        : polar.Predictor.Point(vmg.TwsKnots, ReachAngles[i])),
                        ])),
        ];
    }
}
