using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Estimation;

/// <summary>
/// GZ under way, over the heel at which a boat can be sailed: up to the top of the curve or the end of a table.
/// </summary>
internal sealed class RightingArm
{
    private readonly Curve curve;

    private RightingArm(IReadOnlyList<GzPoint> table, double gm, double leastSlope)
    {
        bool Rises(GzPoint from, GzPoint to) =>
            to.Gz - from.Gz > leastSlope * from.Gz * ((to.HeelDegrees / from.HeelDegrees) - 1);
        int count = 2;
        while (count < table.Count && Rises(table[count - 1], table[count]))
        {
            count++;
        }

        Largest = table.Max(point => point.Gz);

        double[] heel = [.. table.Take(count).Select(point => point.HeelDegrees * Units.Degree)];
        double[] gz = [.. table.Take(count).Select(point => point.Gz)];

        // The curve goes on rising past its end only so that an iterate out there finds its way back.
        double secant = (gz[^1] - gz[^2]) / (heel[^1] - heel[^2]);
        curve = Curve.Monotone(heel, gz, Math.Min(gm, 3 * gz[1] / heel[1]), 0.8 * secant);
    }

    /// <summary>No result has more heel than this.</summary>
    public double LargestHeel => curve.LastKnot;

    /// <summary>The top of the whole curve.</summary>
    public double Largest { get; }

    /// <summary>From the boat's GZ table, else its mesh, else an estimate.</summary>
    public static RightingArm Of(Boat boat)
    {
        (IReadOnlyList<GzPoint> table, double gm) =
            boat.Spec.GzTable.Count > 0 ? (boat.Spec.GzTable, boat.Stability.Gm) : boat.Kind.GzUnderSail(boat);
        return new RightingArm(table, gm, boat.Kind.LeastGzSlope);
    }

    /// <summary>The estimate for one hull, by itself.</summary>
    public static RightingArm Estimated(Hull hull, double gm, Calibration calibration) =>
        new(StabilityEstimator.GzTable(hull, gm, calibration), gm, leastSlope: 0);

    /// <summary>Odd in the heel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T heel)
        where T : struct, IScalar<T> => (heel.Value < 0 ? -1 : 1) * curve.At(Abs(heel));
}
