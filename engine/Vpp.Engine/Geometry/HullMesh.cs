using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>A closed, outward-facing hull, made from whatever a CAD program exported.</summary>
/// <param name="Mesh">The repaired mesh.</param>
/// <param name="Source">Where it came from.</param>
/// <param name="Holes">The openings that were capped.</param>
/// <param name="Notes">What else was done to it, or is doubtful.</param>
internal sealed record HullMesh(Mesh Mesh, MeshSource Source, IReadOnlyList<Hole> Holes, IReadOnlyList<string> Notes)
{
    private const double Shortest = 0.1;
    private const double Longest = 500;

    // A hole under water is patched only where its cap cannot move a result by more than about this share.
    private const double LargestPatch = 0.002;

    public static HullMesh Repair(Mesh mesh, MeshSource source)
    {
        List<string> notes = [];
        CheckSize(mesh, source, notes);
        var edges = new MeshEdges(mesh);
        double? centre =
            source.Mirror == false ? null : HalfHull.Centreplane(mesh, edges) ?? (source.Mirror == true ? 0 : null);
        // One side of a hull is lopsided too, but ends on the plane y = 0.
        if (!(Math.Abs(centre ?? 1) < 1e-3 * mesh.Bounds.Size.X) && Symmetry.TrueUp(mesh) is Vector3D up)
        {
            notes.Add(
                $"the mesh is symmetric about its {source.Up[^1]} axis and not across, "
                    + "so it probably lies on its side and every result is wrong; "
                    + $"give `up` {source.AxisName(up)} (hull.mesh.up in a boat file)");
        }

        if (centre is double y)
        {
            mesh = HalfHull.Mirrored(mesh, y);
            edges = new MeshEdges(mesh);
            notes.AddRange(
                source.Mirror == true
                    ? []
                    :
                    [
                        "the mesh is one side of a hull, and was mirrored; "
                            + "`mirror` yes says so, and no keeps it as it is",
                    ]);
        }

        List<Hole> holes = [];
        Mesh Closed(Mesh open, MeshEdges its) =>
            new(
                open.Vertices,
                [.. WithoutInnerBodies(ClosedBodies(open, its, holes), notes).SelectMany(body => body.Triangles)]);
        Mesh closed = Closed(mesh, edges);
        if (holes.Count == 0 && InnerSkin.Removed(closed) is Mesh outer)
        {
            closed = Closed(outer, new MeshEdges(outer));
            notes.Add(
                "the mesh is an open boat with an inner skin; "
                    + "her inside is taken as dry, which holds until the gunwale goes under");
        }

        return closed.Volume > 1e-9 * Math.Pow(mesh.Bounds.Size.LargestMagnitude, 3)
            ? new HullMesh(closed, source, holes, notes)
            : throw source.Error("encloses no volume; expected the surface of a hull");
    }

    /// <summary>
    /// Refuses a hole that lies under this waterplane, and returns what the user should know of the others.
    /// </summary>
    public IEnumerable<Diagnostic> WarningsAt(Func<Vector3D, double> heightAboveWater, double wettedArea)
    {
        double size = Mesh.Bounds.Size.LargestMagnitude;
        Hole[] real = [.. Holes.Where(hole => hole.Area > 1e-9 * size * size).OrderByDescending(hole => hole.Area)];
        Hole[] wet = [.. real.Where(hole => hole.Rim.Min(heightAboveWater) < -1e-5 * size)];
        string Describe(Hole[] some) =>
            (some.Length > 1 ? Invariant($"{some.Length} openings, the largest") : "an opening")
            + Invariant(
                $" of {some[0].Area:G3} m2 reaching down to {Source.Describe(some[0].Rim.MinBy(heightAboveWater))}");
        if (wet.Sum(hole => hole.Area) > LargestPatch * wettedArea)
        {
            throw Source.Error(
                $"is open below the waterline, with {Describe(wet)}; "
                    + "close the surface there and export it again, or check which axis is up"
                    + string.Concat(
                        Notes.Where(note => note.Contains("`up`", StringComparison.Ordinal)).Select(note => ": " + note)
                    ));
        }

        Hole[] dry = [.. real.Except(wet)];
        List<string> notes = [.. Notes];
        if (wet.Length > 0)
        {
            notes.Add($"the mesh was patched below the waterline: {Describe(wet)}");
        }

        if (dry.Length > 0)
        {
            notes.Add(
                $"the mesh was closed above the waterline and is taken as watertight: {Describe(dry)}. "
                    + "GZ holds only until that goes under");
        }

        return notes.Select(Source.Note);
    }

    /// <summary>Few hulls are wider under water than at it, but one that floats on her deck is.</summary>
    public IEnumerable<Diagnostic> Overturned(Hydrostatics afloat) =>
        afloat.Cm > 1.01
            ?
            [
                Source.Note(
                    "the hull is wider under water than at her waterline; "
                        + "if she is upside down, every result is wrong: "
                        + $"give `up` {Source.AxisName(new Vector3D(0, 0, -1))} (hull.mesh.up in a boat file)"),
            ]
            : [];

    /// <summary>Whether the other has the same triangles, and the same axes for what is given beside them.</summary>
    public bool HasShapeOf(HullMesh? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && (Source.Forward, Source.Up) == (other.Source.Forward, other.Source.Up)
            && Mesh.Vertices.SequenceEqual(other.Mesh.Vertices)
            && Mesh.Triangles.SequenceEqual(other.Mesh.Triangles));

    private static void CheckSize(Mesh mesh, MeshSource source, List<string> notes)
    {
        Vector3D size = mesh.Bounds.Size;
        if (size.LargestMagnitude is < Shortest or > Longest)
        {
            throw source.Error(
                Invariant($"is {size.LargestMagnitude:G4} m long when read in {source.Units}; ")
                    + Invariant($"expected {Shortest} to {Longest} m. ")
                    + $"Give its units, probably {(size.LargestMagnitude > Longest ? "mm" : "m")}, "
                    + "with `units` (hull.mesh.units in a boat file)");
        }

        if (size.X < 0.8 * size.LargestMagnitude)
        {
            notes.Add(
                Invariant($"the mesh is {size.X:G3} m long, {size.Y:G3} m wide and {size.Z:G3} m high; ")
                    + "check which axes point forward and up, and give them as `forward` and `up`");
        }
    }

    private static List<Mesh> ClosedBodies(Mesh mesh, MeshEdges edges, List<Hole> holes)
    {
        var shells = new Shells(mesh.Triangles.Length, edges);
        ILookup<int, (int, int)> rims = edges.FreeEdges.ToLookup(
            edge => shells.Find(edge / 3).Shell,
            edge =>
                shells.Find(edge / 3).Turned ? (edges.To(edge), edges.From(edge)) : (edges.From(edge), edges.To(edge)));
        List<Mesh> bodies = [];
        foreach (
            IGrouping<int, int> shell in Enumerable
                .Range(0, mesh.Triangles.Length)
                .GroupBy(triangle => shells.Find(triangle).Shell))
        {
            List<Triangle> triangles =
            [
                .. shell.Select(i => shells.Find(i).Turned ? mesh.Triangles[i].Reversed : mesh.Triangles[i]),
            ];
            foreach (List<int> rim in Geometry.Holes.Rims(mesh, rims[shell.Key]))
            {
                Triangle[] cap = [.. Geometry.Holes.Cap(mesh, rim)];
                triangles.AddRange(cap);
                holes.Add(
                    new Hole(
                        [.. rim.Select(vertex => mesh.Vertices[vertex])],
                        cap.Sum(triangle => mesh.AreaVector(triangle).Length)));
            }

            var body = new Mesh(mesh.Vertices, [.. triangles]);
            bodies.Add(
                body.Volume < 0 ? new Mesh(mesh.Vertices, [.. triangles.Select(triangle => triangle.Reversed)]) : body);
        }

        return bodies;
    }

    // An inner skin or a tank displaces nothing more. A body that is only partly inside cannot be cut, so it is
    // reported.
    private static IEnumerable<Mesh> WithoutInnerBodies(List<Mesh> bodies, List<string> notes)
    {
        const int samples = 12,
            mostCompared = 16;
        Mesh[] ordered = [.. bodies.OrderByDescending(body => body.Volume)];
        foreach ((int place, Mesh body) in ordered.Index())
        {
            Vector3D[] points = place is 0 or >= mostCompared
                ? []
                :
                [
                    .. Enumerable.Range(0, samples)
                        .Select(i =>
                            JustInside(body, body.Triangles[(int)((long)i * body.Triangles.Length / samples)])),
                ];
            int inside = points.Count(point => ordered.Take(place).Any(larger => Encloses(larger, point)));
            if (inside > 0 && body.Volume > 1e-9 * ordered[0].Volume)
            {
                notes.Add(
                    Invariant($"a body of {body.Volume:G3} m3 ")
                        + (
                            inside == samples
                                ? "lies inside another and was left out"
                                : "overlaps another, and the overlap counts twice; join them into one solid"));
            }

            if (inside < samples)
            {
                yield return body;
            }
        }
    }

    private static Vector3D JustInside(Mesh body, Triangle triangle)
    {
        Vector3D normal = body.AreaVector(triangle),
            centre = (1 / 3.0) * (body.Vertices[triangle.A] + body.Vertices[triangle.B] + body.Vertices[triangle.C]);
        return normal.Length > 0 ? centre - (1e-4 * body.Bounds.Size.Length / normal.Length * normal) : centre;
    }

    // The solid angle of a closed surface is 4π from inside and 0 from outside (Van Oosterom and Strackee 1983).
    private static bool Encloses(Mesh body, Vector3D point) =>
        body.Bounds.Contains(point)
        && body.Triangles.Sum(triangle =>
        {
            Vector3D a = body.Vertices[triangle.A] - point,
                b = body.Vertices[triangle.B] - point,
                c = body.Vertices[triangle.C] - point;
            return Math.Atan2(
                a.Dot(b.Cross(c)),
                (a.Length * b.Length * c.Length) + (a.Dot(b) * c.Length) + (b.Dot(c) * a.Length) + (c.Dot(a) * b.Length)
            );
        }) > Math.PI;
}
