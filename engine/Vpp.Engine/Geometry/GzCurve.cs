using MathNet.Numerics.Integration;
using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// A GZ curve through samples, and the figures that are read from it. Angles are degrees, as in the criteria.
/// </summary>
public sealed class GzCurve
{
    private readonly Curve curve;

    internal GzCurve(IEnumerable<GzPoint> samples)
    {
        Samples =
        [
            .. samples.DistinctBy(point => Math.Round(point.HeelDegrees, 3)).OrderBy(point => point.HeelDegrees),
        ];
        curve = Curve.Monotone(
            [.. Samples.Select(point => point.HeelDegrees)], [.. Samples.Select(point => point.Gz)], null, null);
        Largest = Samples.OrderByDescending(point => point.Gz).First();

        // What rounding leaves of a GZ of zero.
        double zero = 1e-7 * Math.Max(1e-3, Samples.Max(point => Math.Abs(point.Gz)));
        GzPoint? after = Samples
            .Where(point => point.HeelDegrees > Largest.HeelDegrees)
            .FirstOrDefault(point => point.Gz <= zero);
        VanishingAngle =
            Largest.Gz <= zero ? 0
            : after is not null ? Bisect.Crossing(At, Largest.HeelDegrees, after.HeelDegrees, 1e-6)
            : null;
    }

    /// <summary>The largest heel that the curve reaches.</summary>
    public double LastAngle => curve.LastKnot;

    /// <summary>The top of the curve.</summary>
    public GzPoint Largest { get; }

    /// <summary>Where the curve first returns to zero after its top; null where it ends before that.</summary>
    public double? VanishingAngle { get; }

    /// <summary>In m·deg, up to the vanishing angle.</summary>
    public double? PositiveArea => VanishingAngle is double angle ? Area(0, angle) : null;

    /// <summary>In m·deg and as a positive number, from the vanishing angle to 180°.</summary>
    public double? NegativeArea =>
        VanishingAngle is double angle && LastAngle >= 180 ? Math.Max(0, -Area(angle, 180)) : null;

    /// <summary>Whether the boat has no stable position upside down.</summary>
    public bool? SelfRighting => VanishingAngle is double angle ? angle >= 179.5 : null;

    internal IReadOnlyList<GzPoint> Samples { get; }

    /// <summary>The righting arm in metres, from upright to <see cref="LastAngle"/>.</summary>
    public double At(double heelDegrees) => curve.At(heelDegrees);

    internal double Area(double from, double to) => to > from ? SimpsonRule.IntegrateComposite(At, from, to, 720) : 0;
}
