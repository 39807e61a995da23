using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Three indices into a mesh's vertices, anticlockwise seen from outside.</summary>
internal readonly record struct Triangle(int A, int B, int C)
{
    public Triangle Reversed => new(A, C, B);

    public int this[int corner] =>
        corner switch
        {
            0 or 3 => A,
            1 => B,
            _ => C,
        };
}

/// <summary>A triangle mesh in metres, with x forward, y to port and z up.</summary>
internal sealed class Mesh
{
    public Mesh(Vector3D[] vertices, Triangle[] triangles)
    {
        Vertices = vertices;
        Triangles = triangles;
        Bounds = triangles.Aggregate(
            Bounds.Empty,
            (bounds, triangle) =>
                bounds.With(vertices[triangle.A]).With(vertices[triangle.B]).With(vertices[triangle.C]));
    }

    public Vector3D[] Vertices { get; }

    public Triangle[] Triangles { get; }

    public Bounds Bounds { get; }

    /// <summary>The enclosed volume, where the mesh is closed.</summary>
    public double Volume => Triangles.Sum(triangle => SignedVolume(triangle, Bounds.Centre));

    /// <summary>Several bodies, each moved to its place.</summary>
    public static Mesh Joined(IEnumerable<(Mesh Body, Vector3D Place)> parts)
    {
        List<Vector3D> vertices = [];
        List<Triangle> triangles = [];
        foreach ((Mesh body, Vector3D place) in parts)
        {
            int first = vertices.Count;
            triangles.AddRange(body.Triangles.Select(one => new Triangle(first + one.A, first + one.B, first + one.C)));
            vertices.AddRange(body.Vertices.Select(vertex => vertex + place));
        }

        return new Mesh([.. vertices], [.. triangles]);
    }

    /// <summary>The outward normal times the area.</summary>
    public Vector3D AreaVector(Triangle triangle) =>
        0.5 * (Vertices[triangle.B] - Vertices[triangle.A]).Cross(Vertices[triangle.C] - Vertices[triangle.A]);

    public double SignedVolume(Triangle triangle, Vector3D apex) =>
        AreaVector(triangle).Dot(Vertices[triangle.A] - apex) / 3;

    /// <summary>Moved by a map that keeps handedness.</summary>
    public Mesh Transformed(Func<Vector3D, Vector3D> map) =>
        new(Array.ConvertAll(Vertices, vertex => map(vertex)), Triangles);
}

/// <summary>A box along the axes.</summary>
internal readonly record struct Bounds(Vector3D Min, Vector3D Max)
{
    public static Bounds Empty =>
        new(double.PositiveInfinity * new Vector3D(1, 1, 1), double.NegativeInfinity * new Vector3D(1, 1, 1));

    public Vector3D Size => Max - Min;

    public Vector3D Centre => 0.5 * (Min + Max);

    public static Bounds Of(IEnumerable<Vector3D> points) =>
        points.Aggregate(Empty, (bounds, point) => bounds.With(point));

    public Bounds With(Vector3D p) =>
        new(
            new(Math.Min(Min.X, p.X), Math.Min(Min.Y, p.Y), Math.Min(Min.Z, p.Z)),
            new(Math.Max(Max.X, p.X), Math.Max(Max.Y, p.Y), Math.Max(Max.Z, p.Z)));

    public bool Contains(Vector3D point) => With(point) == this;
}
