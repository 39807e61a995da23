using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Planing;

namespace Vpp.Jobs;

/// <summary>A planing hull at one speed.</summary>
/// <param name="SpeedKnots">The speed.</param>
/// <param name="LengthFroude">The Froude number on the waterline length.</param>
/// <param name="BeamFroude">That on the chine beam.</param>
/// <param name="VolumeFroude">That on the cube root of the displaced volume.</param>
/// <param name="Point">The balance; null where the method has no solution.</param>
/// <param name="Warnings">The method's conditions that are not met at this speed.</param>
public sealed record PlaningRow(
    double SpeedKnots,
    double LengthFroude,
    double BeamFroude,
    double VolumeFroude,
    PlaningPoint? Point,
    IReadOnlyList<Diagnostic> Warnings);

/// <summary>A planing hull's attitude and forces over a range of speeds.</summary>
public sealed class PlaningResistance
{
    internal PlaningResistance(PlaningHull hull, IReadOnlyList<double> speeds, PlaningCurve curve)
    {
        static double Froude(double knots, double length) =>
            knots * Units.Knot / Math.Sqrt(PlaningHull.Gravity * length);
        PlaningRow Row(double knots, PlaningPoint? point) =>
            new(
                knots,
                Froude(knots, hull.Lwl),
                Froude(knots, hull.Beam),
                Froude(knots, hull.VolumeLength),
                point,
                point is null ? [] : curve.WarningsAt(point));
        (Rows, Checks, Weight) = ([.. speeds.Zip(curve.Points, Row)], curve.Checks, hull.Weight);
    }

    /// <summary>One for each speed.</summary>
    public IReadOnlyList<PlaningRow> Rows { get; }

    /// <summary>Each condition of the method, over all the speeds.</summary>
    public IReadOnlyList<PlaningCheck> Checks { get; }

    /// <summary>The boat's weight in newtons.</summary>
    public double Weight { get; }
}
