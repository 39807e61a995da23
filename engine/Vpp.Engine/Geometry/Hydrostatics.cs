using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>The upright hydrostatics of a mesh with its waterplane at z = <see cref="Level"/>.</summary>
internal sealed class Hydrostatics
{
    private const int StationCount = 201;

    public Hydrostatics(Mesh mesh, double level)
    {
        Mesh = mesh;
        Immersed = new Immersion(mesh, Attitude.Level, level, withWettedArea: true);
        Triangle[] wet = Array.FindAll(
            mesh.Triangles,
            triangle =>
                Math.Min(
                    mesh.Vertices[triangle.A].Z,
                    Math.Min(mesh.Vertices[triangle.B].Z, mesh.Vertices[triangle.C].Z)) < level);
        Bounds under = mesh
            .Vertices.Where(vertex => vertex.Z < level)
            .Aggregate(
                Immersed.Waterline, (bounds, vertex) => mesh.Bounds.Contains(vertex) ? bounds.With(vertex) : bounds);

        // The end stations stand a hair inside, so that they cut an immersed transom and do not graze it.
        Stations =
        [
            .. Enumerable.Range(0, StationCount)
                .Select(i =>
                    double.Lerp(under.Min.X, under.Max.X, Math.Clamp(i / (StationCount - 1.0), 1e-7, 1 - 1e-7))),
        ];
        SectionAreas = Sections.Areas(mesh, Stations, level);
        HullBreadths = Breadths(wet, level);
    }

    public Mesh Mesh { get; }

    public Immersion Immersed { get; }

    public double Level => Immersed.Level;

    public double Lwl => Immersed.Waterline.Size.X;

    /// <summary>Across all hulls.</summary>
    public double Bwl => Immersed.Waterline.Size.Y;

    /// <summary>To the lowest point.</summary>
    public double Draft => Level - Mesh.Bounds.Min.Z;

    public double[] Stations { get; }

    public double[] SectionAreas { get; }

    /// <summary>The breadth of each hull that is in the water.</summary>
    public IReadOnlyList<double> HullBreadths { get; }

    public double Cb => Immersed.Volume / (Lwl * Bwl * Draft);

    public double Cp => Immersed.Volume / (Lwl * SectionAreas.Max());

    public double Cm => SectionAreas.Max() / (Bwl * Draft);

    public double Cw => Immersed.WaterplaneArea / (Lwl * Bwl);

    /// <summary>From the middle of the waterline, forward positive.</summary>
    public double PercentOfLwl(double x) => 100 * (x - Immersed.Waterline.Centre.X) / Lwl;

    // Hulls stand apart where no wet triangle spans the water between them.
    private List<double> Breadths(Triangle[] wet, double level)
    {
        const int strips = 2000;
        bool[] covered = new bool[strips + 1];
        double width = Mesh.Bounds.Size.Y / strips;
        foreach (Triangle triangle in wet)
        {
            Bounds span = Bounds.Empty;
            for (int corner = 0; corner < 3; corner++)
            {
                Vector3D p = Mesh.Vertices[triangle[corner]],
                    q = Mesh.Vertices[triangle[corner + 1]];
                span = p.Z < level ? span.With(p) : span;
                span = p.Z < level != q.Z < level ? span.With(p + ((level - p.Z) / (q.Z - p.Z) * (q - p))) : span;
            }

            int first = (int)((span.Min.Y - Mesh.Bounds.Min.Y) / width),
                last = (int)((span.Max.Y - Mesh.Bounds.Min.Y) / width);
            covered.AsSpan(first, Math.Min(last, strips) - first + 1).Fill(true);
        }

        List<double> breadths = [];
        foreach (Range run in ((ReadOnlySpan<bool>)covered).Split(false))
        {
            breadths.AddRange(covered[run].Length > 0 ? [covered[run].Length * width] : []);
        }

        return breadths;
    }
}
