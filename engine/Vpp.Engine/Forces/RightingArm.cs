using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// GZ under way, over the heel at which a boat can be sailed: up to the top of the curve or the end of a table.
/// </summary>
internal sealed class RightingArm
{
    // As a share of the mean slope from upright.
    private const double LeastSlope = 0.3;

    // In degrees. Her curve is steep, and has its top early.
    private static readonly double[] MultihullHeels =
    [
        .. Enumerable.Range(0, 16).Select(i => 0.5 * i),
        .. Enumerable.Range(8, 8),
        .. Enumerable.Range(8, 13).Select(i => 2.0 * i),
    ];

    private readonly Curve curve;

    private RightingArm(IReadOnlyList<GzPoint> table, double gm, bool isMultihull = false)
    {
        // A multihull's curve turns over sharply, and she cannot be held on its last few percent.
        bool Rises(GzPoint from, GzPoint to) =>
            to.Gz - from.Gz > (isMultihull ? LeastSlope * from.Gz * ((to.HeelDegrees / from.HeelDegrees) - 1) : 0);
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
        double gm = boat.Stability.Gm;
        if (boat.Spec.GzTable.Count > 0)
        {
            return new RightingArm(boat.Spec.GzTable, gm, boat.Multihull is not null);
        }

        if (boat.Multihull is Multihull multihull && boat.Measured is not { IsWhole: true })
        {
            Hull loaded = boat.Hull.FloatingAt(boat.Towed.Volume * boat.RightingMass / boat.Mass);
            GzPoint[] table = Array.ConvertAll(
                MultihullHeels,
                heel => new GzPoint(
                    heel, heel == 0 ? 0 : FlyingHull.Gz(loaded, multihull, boat.Stability.Vcg, heel * Units.Degree)));
            return new RightingArm(table, GzPoint.InitialSlope(table), isMultihull: true);
        }

        return boat.Measured is null
            ? Estimated(boat.Hull, gm, boat.Calibration)
            : new RightingArm(
                MeshTable(boat, lastDegrees: 60),
                boat.Multihull is null ? gm : Math.Max(gm, LeaningGm(boat)),
                boat.Multihull is not null);
    }

    /// <summary>A polar is the same on both tacks, so any list from a G off the centreline is taken out.</summary>
    public static GzPoint[] MeshTable(Boat boat, int lastDegrees)
    {
        GzPoint[] heeled = boat.Heeled()
            .Samples(
                boat.Multihull is null
                    ? [0, 2, 4, 6, 8, .. Enumerable.Range(2, (lastDegrees / 5) - 1).Select(i => 5.0 * i)]
                    : MultihullHeels,
                Work.Serial);
        GzPoint[] table = Array.ConvertAll(
            heeled, point => point with { Gz = point.Gz - (heeled[0].Gz * double.CosPi(point.HeelDegrees / 180)) });
        if (boat.Type == BoatType.Trimaran && table.MaxBy(point => point.Gz) is { Gz: > 0 } top)
        {
            // With her floats dry she leans over until one takes her weight.
            return Array.ConvertAll(
                table,
                point =>
                    point.HeelDegrees < top.HeelDegrees
                        ? point with
                        {
                            Gz = Math.Max(point.Gz, LeaningGm(boat) * point.HeelDegrees * Units.Degree),
                        }
                        : point);
        }

        return boat.Stability.Gm > 0 && table is [_, { Gz: > 0 }, ..]
            ? table
            : throw boat.Spec.Source.Error(
                "cg",
                Invariant($"gives a GM of {boat.Stability.Gm:G3} m, so the boat cannot carry sail; ")
                    + "expected a lower centre of gravity");
    }

    /// <summary>
    /// GZ = GM·sin φ + D3·φ², after Gerritsma, Keuning and Versluis 1993 but without their speed term, which the
    /// certificates do not support. The Delft hulls have little flare, so D3 is fitted to our generated hulls at 15° to
    /// 25°: a flat hull loses more of her form stability, and a flared one less.
    /// </summary>
    public static RightingArm Estimated(Hull hull, double gm, Calibration calibration)
    {
        double radius = DelftStability.MetacentricRadius(hull);
        double share =
            calibration[Constant.GzLevel]
            + (calibration[Constant.GzPerFlatness] * Math.Log(Math.Clamp(hull.BeamToDraft, 2, 20) / 5))
            + (calibration[Constant.GzPerFlare] * Math.Min((hull.Beam / hull.Bwl) - 1, 0.6));

        // With a small GM on a flat hull the fitted loss would turn the curve down early. It is held so that GZ
        // still rises at 35°, as it does on every hull of the series.
        const double rising = 35 * Units.Degree;
        double d3 = Math.Max(share * radius, -0.9 * gm * Math.Cos(rising) / (2 * rising));
        var table = new GzPoint[13];
        for (int i = 0; i < table.Length; i++)
        {
            double heel = 5 * i * Units.Degree;
            table[i] = new GzPoint(5 * i, (gm * Math.Sin(heel)) + (d3 * heel * heel));
        }

        return new RightingArm(table, gm);
    }

    private static double LeaningGm(Boat boat) => 0.05 * boat.Hull.Beam;

    /// <summary>Odd in the heel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in T heel)
        where T : struct, IScalar<T> => (heel.Value < 0 ? -1 : 1) * curve.At(Abs(heel));
}
