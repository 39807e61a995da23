using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Recognises a mesh of one side of a hull, and mirrors it.</summary>
internal static class HalfHull
{
    private const double OnPlane = 2e-4;

    /// <summary>
    /// The y of the centreplane, if the mesh ends on one: either open along it, or closed by a flat face at y = 0
    /// that the other side lacks.
    /// </summary>
    public static double? Centreplane(Mesh mesh, MeshEdges edges)
    {
        Vector3D size = mesh.Bounds.Size;
        double tolerance = OnPlane * size.X;
        bool On(int vertex, double y) => Math.Abs(mesh.Vertices[vertex].Y - y) <= tolerance;
        (double Length, double Depth) OpenOn(double y)
        {
            int[] rim = [.. edges.FreeEdges.Where(edge => On(edges.From(edge), y) && On(edges.To(edge), y))];
            return (
                rim.Sum(edge => Math.Abs(edges.Along(edge).X)),
                rim.Select(edge => mesh.Vertices[edges.From(edge)].Z).DefaultIfEmpty(double.PositiveInfinity).Min());
        }

        double FlatOn(double y) =>
            mesh.Triangles.Where(t => On(t.A, y) && On(t.B, y) && On(t.C, y)).Sum(t => mesh.AreaVector(t).Length);
        (double near, double far) =
            Math.Abs(mesh.Bounds.Min.Y) <= Math.Abs(mesh.Bounds.Max.Y)
                ? (mesh.Bounds.Min.Y, mesh.Bounds.Max.Y)
                : (mesh.Bounds.Max.Y, mesh.Bounds.Min.Y);

        // The sheer of a deckless, wall-sided hull lies in such a plane too, but does not reach down to the keel.
        bool IsOpenSide(double y) =>
            OpenOn(y) is var rim && rim.Length > 0.5 * size.X && rim.Depth < mesh.Bounds.Min.Z + (0.3 * size.Z);
        return IsOpenSide(near) ? near
            : IsOpenSide(far) ? far
            : Math.Abs(near) <= tolerance && FlatOn(near) > Math.Max(0.2 * size.X * size.Z, 2 * FlatOn(far)) ? near
            : null;
    }

    public static Mesh Mirrored(Mesh mesh, double centre)
    {
        double tolerance = OnPlane * mesh.Bounds.Size.X;
        Vector3D[] points = Array.ConvertAll(
            mesh.Vertices, point => Math.Abs(point.Y - centre) <= tolerance ? point with { Y = centre } : point);
        var both = new MeshBuilder();
        foreach (Triangle triangle in mesh.Triangles)
        {
            both.AddBothSides(points[triangle.A], points[triangle.B], points[triangle.C], centre);
        }

        return both.ToMesh();
    }
}
