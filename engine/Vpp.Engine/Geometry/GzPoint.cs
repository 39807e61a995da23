namespace Vpp.Engine.Geometry;

/// <summary>One row of a GZ table.</summary>
/// <param name="HeelDegrees">The heel.</param>
/// <param name="Gz">The righting arm in metres.</param>
public sealed record GzPoint(double HeelDegrees, double Gz)
{
    /// <summary>GM from a table's first step.</summary>
    internal static double InitialSlope(IReadOnlyList<GzPoint> table) =>
        table[1].Gz / Math.Sin(Math.Min(table[1].HeelDegrees, 90) * Units.Degree);
}
