using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Jobs.Sketches;

/// <summary>The outlines of a displacement boat's hulls, cut from her mesh or from a generated one.</summary>
internal sealed class HullSketch
{
    private const int Stations = 90;
    private const int Levels = 28;

    private readonly double[] stations;
    private readonly double[] bottom = [.. Enumerable.Repeat(double.PositiveInfinity, Stations)];
    private readonly double[] top = [.. Enumerable.Repeat(double.NegativeInfinity, Stations)];

    public HullSketch(Boat boat)
    {
        Mesh mesh = Afloat(boat);
        stations =
        [
            .. Enumerable.Range(0, Stations)
                .Select(i =>
                    double.Lerp(mesh.Bounds.Min.X, mesh.Bounds.Max.X, (1 - double.CosPi((i + 0.5) / Stations)) / 2)),
        ];
        foreach ((int i, Vector3D from, Vector3D to) in Sections.Cut(mesh, stations))
        {
            (bottom[i], top[i]) = (
                Math.Min(bottom[i], Math.Min(from.Z, to.Z)), Math.Max(top[i], Math.Max(from.Z, to.Z)));
        }

        int[] cut = [.. Enumerable.Range(0, Stations).Where(i => top[i] >= bottom[i])];
        Profile = new(
            SketchPart.Hull,
            [.. cut.Select(i => (stations[i], bottom[i])), .. cut.Reverse().Select(i => (stations[i], top[i]))]);
        Vector3D[][] pieces =
        [
            .. Sections.Cut(mesh, [.. stations.Where((x, i) => i % 3 == 0 && Math.Abs(x) < 0.25 * boat.Hull.Lwl)])
                .Select(piece => new[] { piece.From, piece.To }),
        ];
        Section =
        [
            .. pieces.GroupBy(piece => boat.Kind.HullAt(boat, piece[0].Y)).Select(hull => Envelope([.. hull])),
        ];
    }

    public SketchOutline Profile { get; }

    public SketchOutline[] Section { get; }

    /// <summary>The height of her bottom at a place, which is never above the water.</summary>
    public double BottomAt(double x) =>
        Math.Min(0, bottom[stations.Index().MinBy(one => Math.Abs(one.Item - x)).Index]);

    // With the middle of the waterline at the origin.
    private static Mesh Afloat(Boat boat)
    {
        (Mesh mesh, Vector3D origin) = boat.Measured is { IsWhole: true, Afloat: var own }
            ? (own.Mesh, own.Immersed.Waterline.Centre)
            : (boat.Kind.Bodies(boat), new Vector3D(boat.Hull.Lwl / 2, 0, 0));
        return mesh.Transformed(point => point - origin);
    }

    // The outermost crossings of her middle sections at each of some heights, closer together near its bottom and its
    // deck.
    private static SketchOutline Envelope(Vector3D[][] pieces)
    {
        (double low, double high) = (
            pieces.Min(piece => Math.Min(piece[0].Z, piece[1].Z)),
            pieces.Max(piece => Math.Max(piece[0].Z, piece[1].Z)));
        (double Z, double[] Across)[] levels =
        [
            .. Enumerable.Range(0, Levels)
                .Select(i => double.Lerp(low, high, (1 - double.CosPi((i + 0.5) / Levels)) / 2))
                .Select(z =>
                    (
                        Z: z,
                        Across: pieces
                            .Where(piece => piece[0].Z < z != piece[1].Z < z)
                            .Select(piece =>
                                double.Lerp(piece[0].Y, piece[1].Y, (z - piece[0].Z) / (piece[1].Z - piece[0].Z)))
                            .ToArray()))
                .Where(level => level.Across.Length > 0),
        ];
        return new(
            SketchPart.Hull,
            [
                .. levels.Select(level => (level.Across.Max(), level.Z)),
                .. levels.Reverse().Select(level => (level.Across.Min(), level.Z)),
            ]);
    }
}
