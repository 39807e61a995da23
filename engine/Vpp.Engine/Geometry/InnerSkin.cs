using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// Finds the inside of an open boat that is modelled with the thickness of her planking. It is dry, so she displaces
/// all that her outer skin encloses.
/// </summary>
internal sealed class InnerSkin
{
    private const int Slabs = 256;
    private const int Probes = 48;

    private readonly Mesh mesh;

    // The triangles by where they lie along the hull, so that a ray across her meets few.
    private readonly List<Triangle>[] slabs = [.. Enumerable.Range(0, Slabs).Select(_ => new List<Triangle>())];

    private InnerSkin(Mesh mesh)
    {
        this.mesh = mesh;
        foreach (Triangle triangle in mesh.Triangles)
        {
            Bounds box = Bounds
                .Empty.With(mesh.Vertices[triangle.A])
                .With(mesh.Vertices[triangle.B])
                .With(mesh.Vertices[triangle.C]);
            for (int slab = SlabAt(box.Min.X); slab <= SlabAt(box.Max.X); slab++)
            {
                slabs[slab].Add(triangle);
            }
        }
    }

    /// <summary>A closed, outward-facing mesh without its inside; null where it is no open boat.</summary>
    public static Mesh? Removed(Mesh mesh)
    {
        // Her floor faces up, lies low and covers much of her plan. No decked hull has such a face, so most are done
        // here.
        Bounds box = mesh.Bounds;
        bool IsFloor(Triangle triangle) =>
            mesh.AreaVector(triangle).Z > 0 && Centre(mesh, triangle).Z < box.Min.Z + (0.75 * box.Size.Z);
        double plan = mesh.Triangles.Sum(triangle => Math.Max(0, -mesh.AreaVector(triangle).Z));
        Triangle[] floor = Array.FindAll(mesh.Triangles, IsFloor);
        double area = floor.Sum(triangle => mesh.AreaVector(triangle).Z);
        if (area < 0.25 * plan)
        {
            return null;
        }

        var skin = new InnerSkin(mesh);
        (double passed, int hollow) = (0, 0);
        foreach (Triangle triangle in floor)
        {
            int before = (int)(Probes * passed / area);
            passed += mesh.AreaVector(triangle).Z;
            int probes = (int)(Probes * passed / area) - before;
            hollow += probes > 0 && skin.IsInside(triangle) && skin.IsClosedAtEnds(triangle) ? probes : 0;
        }

        // A cockpit is a smaller hollow than this, in a hull that is mostly solid.
        return area * hollow / Probes > 0.25 * plan && mesh.Volume < 0.3 * box.Size.Z * plan
            ? new Mesh(mesh.Vertices, Array.FindAll(mesh.Triangles, triangle => !skin.IsInside(triangle)))
            : null;
    }

    private static Vector3D Centre(Mesh mesh, Triangle triangle) =>
        (1 / 3.0) * (mesh.Vertices[triangle.A] + mesh.Vertices[triangle.B] + mesh.Vertices[triangle.C]);

    private int SlabAt(double x) =>
        Math.Clamp((int)(Slabs * (x - mesh.Bounds.Min.X) / mesh.Bounds.Size.X), 0, Slabs - 1);

    private Vector3D JustOff(Triangle triangle) =>
        Centre(mesh, triangle)
        + (
            1e-6
            * mesh.Bounds.Size.X
            / Math.Max(mesh.AreaVector(triangle).Length, double.Epsilon * 1e20)
            * mesh.AreaVector(triangle));

    // From the inside there is hull to either side and below.
    private bool IsInside(Triangle triangle)
    {
        Vector3D from = JustOff(triangle);
        List<Triangle> near = slabs[SlabAt(from.X)];
        return Hits(near, from, new(0, 0, -1)) && Hits(near, from, new(0, 1, 0)) && Hits(near, from, new(0, -1, 0));
    }

    // With an open transom the sea comes in.
    private bool IsClosedAtEnds(Triangle triangle) =>
        Hits(mesh.Triangles, JustOff(triangle), new(1, 0, 0)) && Hits(mesh.Triangles, JustOff(triangle), new(-1, 0, 0));

    // Möller and Trumbore's test.
    private bool Hits(IReadOnlyList<Triangle> triangles, Vector3D from, Vector3D way)
    {
        const double edge = 1e-9;
        for (int i = 0; i < triangles.Count; i++)
        {
            Vector3D a = mesh.Vertices[triangles[i].A],
                first = mesh.Vertices[triangles[i].B] - a,
                second = mesh.Vertices[triangles[i].C] - a;
            Vector3D normal = way.Cross(second),
                offset = from - a;
            double scale = first.Dot(normal),
                u = offset.Dot(normal) / scale;
            if (
                u is >= -edge and <= 1 + edge
                && offset.Cross(first) is var turned
                && way.Dot(turned) / scale is >= -edge and double v
                && u + v <= 1 + edge
                && second.Dot(turned) / scale > 0)
            {
                return true;
            }
        }

        return false;
    }
}
