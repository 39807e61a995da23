using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// GZ under way, over the heel at which a boat can be sailed: up to the top of the curve or the end of a table.
/// </summary>
internal sealed class RightingArm
{
    private const double FastestFroude = 0.45;

    private readonly Curve curve;
    private readonly double lossWithSpeed;

    private RightingArm(IReadOnlyList<GzPoint> table, double gm, double lossWithSpeed)
    {
        int count = 2;
        while (count < table.Count && table[count].Gz > table[count - 1].Gz)
        {
            count++;
        }

        double[] heel = [.. table.Take(count).Select(point => point.HeelDegrees * Units.Degree)];
        double[] gz = [.. table.Take(count).Select(point => point.Gz)];

        // The curve goes on rising past its end only so that an iterate out there finds its way back.
        double secant = (gz[^1] - gz[^2]) / (heel[^1] - heel[^2]);
        curve = Curve.Monotone(heel, gz, Math.Min(gm, 3 * gz[1] / heel[1]), 0.8 * secant);
        this.lossWithSpeed = lossWithSpeed;
    }

    /// <summary>No result has more heel than this.</summary>
    public double LargestHeel => curve.LastKnot;

    /// <summary>From the boat's GZ table, else its mesh, else the Delft estimate.</summary>
    public static RightingArm Of(Boat boat)
    {
        double gm = boat.Stability.Gm;
        if (boat.Spec.GzTable.Count > 0)
        {
            return new RightingArm(boat.Spec.GzTable, gm, 0);
        }

        return boat.Measured is null ? Delft(boat.Hull, gm) : new RightingArm(MeshTable(boat, lastDegrees: 60), gm, 0);
    }

    /// <summary>A polar is the same on both tacks, so any list from a G off the centreline is taken out.</summary>
    public static GzPoint[] MeshTable(Boat boat, int lastDegrees)
    {
        GzPoint[] heeled = boat.Heeled()
            .Samples([0, 2, 4, 6, 8, .. Enumerable.Range(2, (lastDegrees / 5) - 1).Select(i => 5.0 * i)], Work.Serial);
        GzPoint[] table = Array.ConvertAll(
            heeled, point => point with { Gz = point.Gz - (heeled[0].Gz * double.CosPi(point.HeelDegrees / 180)) });
        return boat.Stability.Gm > 0 && table is [_, { Gz: > 0 }, ..]
            ? table
            : throw boat.Spec.Source.Error(
                "cg",
                Invariant($"gives a GM of {boat.Stability.Gm:G3} m, so the boat cannot carry sail; ")
                    + "expected a lower centre of gravity");
    }

    /// <summary>GZ = GM·sin φ + L·(D2·φ·Fn + D3·φ²).</summary>
    public static RightingArm Delft(Hull hull, double gm)
    {
        (double d2, double d3) = DelftStability.Residual(
            Math.Clamp(hull.BeamToDraft, DelftSeries.MinBeamToDraft, DelftSeries.MaxBeamToDraft));

        // With a small GM on a flat hull the fitted loss would turn the curve down early. It is scaled so that GZ
        // still rises at 35°, as it does on every hull of the series.
        const double rising = 35 * Units.Degree;
        double loss = -hull.Lwl * ((2 * d3 * rising) + (d2 * FastestFroude));
        double scale = hull.Lwl * (loss > 0 ? Math.Min(1, 0.9 * gm * Math.Cos(rising) / loss) : 1);
        var table = new GzPoint[13];
        for (int i = 0; i < table.Length; i++)
        {
            double heel = 5 * i * Units.Degree;
            table[i] = new GzPoint(5 * i, (gm * Math.Sin(heel)) + (scale * d3 * heel * heel));
        }

        return new RightingArm(table, gm, scale * d2);
    }

    /// <summary>Odd in the heel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T heel, in T froude)
        where T : struct, IScalar<T> =>
        ((heel.Value < 0 ? -1 : 1) * curve.At(Abs(heel)))
        + (lossWithSpeed * (heel * RoundedMin(froude, FastestFroude, 0.08)));
}
