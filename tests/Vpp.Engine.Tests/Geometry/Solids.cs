using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Geometry;

/// <summary>Shapes with closed forms, as loose triangles.</summary>
internal static class Solids
{
    /// <summary>10 m long, 4 m wide and 3 m high, on z = 0.</summary>
    public static List<Vector3D[]> Barge => Prism([(-2, 0), (0, 0), (2, 0), (2, 3), (0, 3), (-2, 3)]);

    /// <summary>
    /// An outline of y and z, anticlockwise, drawn out along x. Every point of it must see its middle.
    /// </summary>
    public static List<Vector3D[]> Prism(
        (double Y, double Z)[] outline, double from = 0, double to = 10, (double Y, double Z)? middle = null)
    {
        (double y, double z) = middle ?? (outline.Average(point => point.Y), outline.Average(point => point.Z));
        return
        [
            .. outline.Zip(outline.Skip(1).Append(outline[0]))
                .SelectMany(side =>
                {
                    Vector3D a = new(from, side.First.Y, side.First.Z),
                        b = new(from, side.Second.Y, side.Second.Z),
                        c = b with { X = to },
                        d = a with { X = to };
                    return new Vector3D[][] { [a, b, c], [a, c, d], [new(from, y, z), b, a], [new(to, y, z), d, c] };
                }),
        ];
    }

    public static List<Vector3D[]> Cylinder(int sides) =>
        Prism(
            [.. Enumerable.Range(0, sides).Select(i => (double.CosPi(2.0 * i / sides), double.SinPi(2.0 * i / sides)))],
            middle: (0, 0));

    public static List<Vector3D[]> Loose(Mesh mesh) =>
        [.. mesh.Triangles.Select(t => new[] { mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C] })];

    public static IEnumerable<Vector3D[]> Moved(IEnumerable<Vector3D[]> faces, Func<Vector3D, Vector3D> map) =>
        faces.Select(face => face.Select(map).ToArray());

    public static HullMesh Repaired(IEnumerable<Vector3D[]> faces)
    {
        var builder = new MeshBuilder();
        foreach (Vector3D[] face in faces)
        {
            builder.Add(face[0], face[1], face[2]);
        }

        return HullMesh.Repair(builder.ToMesh(), new MeshSource("hull.stl"));
    }

    public static MeshHydrostatics Afloat(IEnumerable<Vector3D[]> faces, double waterline) =>
        MeshHydrostatics.AtWaterline(Repaired(faces), waterline, 1025);

    public static BoatSpec BoatOf(IEnumerable<Vector3D[]> faces, double volume, Vector3D? cg) =>
        (new BoatSpec("Solid") { Mesh = Repaired(faces), Cg = cg }).With("mass", 1025 * volume);
}
