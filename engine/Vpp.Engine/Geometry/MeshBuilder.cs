using System.Runtime.InteropServices;
using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// Collects loose triangles into a mesh. Equal points become one vertex; collapsed and repeated triangles are dropped.
/// </summary>
internal sealed class MeshBuilder
{
    private readonly Dictionary<Vector3D, int> indices = new(new PointComparer());
    private readonly List<Vector3D> vertices = [];
    private readonly List<Triangle> triangles = [];
    private readonly HashSet<(int, int, int)> seen = [];

    public int Count => triangles.Count;

    /// <summary>How many triangles it was given, with those that repeat or have no area.</summary>
    public long Offered { get; private set; }

    public void Add(Vector3D a, Vector3D b, Vector3D c)
    {
        Offered++;
        var triangle = new Triangle(IndexOf(a), IndexOf(b), IndexOf(c));
        int least = Math.Min(triangle.A, Math.Min(triangle.B, triangle.C)),
            most = Math.Max(triangle.A, Math.Max(triangle.B, triangle.C));
        int middle = triangle.A + triangle.B + triangle.C - least - most;
        if (least < middle && middle < most && seen.Add((least, middle, most)))
        {
            triangles.Add(triangle);
        }
    }

    /// <summary>
    /// Adds the triangle and its mirror image in the plane y = <paramref name="centre"/>, unless it lies in that plane.
    /// </summary>
    public void AddBothSides(Vector3D a, Vector3D b, Vector3D c, double centre = 0)
    {
        Vector3D Mirrored(Vector3D point) => point.Y == centre ? point : point with { Y = (2 * centre) - point.Y };
        if (a.Y != centre || b.Y != centre || c.Y != centre)
        {
            Add(a, b, c);
            Add(Mirrored(a), Mirrored(c), Mirrored(b));
        }
    }

    public Mesh ToMesh() => new([.. vertices], [.. triangles]);

    private int IndexOf(Vector3D point)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(indices, point, out bool known);
        if (!known)
        {
            index = vertices.Count;
            vertices.Add(point);
        }

        return index;
    }

    // A record's own hash collides badly on the round coordinates of a regular grid.
    private sealed class PointComparer : IEqualityComparer<Vector3D>
    {
        public bool Equals(Vector3D a, Vector3D b) => a == b;

        public int GetHashCode(Vector3D point) => HashCode.Combine(point.X, point.Y, point.Z);
    }
}
