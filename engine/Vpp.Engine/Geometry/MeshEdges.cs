using System.Runtime.InteropServices;
using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// Which triangles meet along each edge. Edge 3·t + k of triangle t runs from its corner k to the next. Where
/// surfaces were meshed apart, their free edges lie along each other without sharing vertices; those count as met too.
/// </summary>
internal sealed class MeshEdges
{
    private const int Free = -1;
    private const int Crowded = -2;

    // The widest crack that counts as a seam, as a share of the mesh's size.
    private const double WidestSeam = 1e-3;

    private readonly Mesh mesh;
    private readonly int[] partners;

    public MeshEdges(Mesh mesh)
    {
        this.mesh = mesh;
        partners = new int[3 * mesh.Triangles.Length];
        var firsts = new Dictionary<(int, int), int>(partners.Length / 2);
        for (int edge = 0; edge < partners.Length; edge++)
        {
            ref int first = ref CollectionsMarshal.GetValueRefOrAddDefault(
                firsts, (Math.Min(From(edge), To(edge)), Math.Max(From(edge), To(edge))), out bool known);
            if (!known)
            {
                (first, partners[edge]) = (edge, Free);
            }
            else if (partners[first] == Free)
            {
                (partners[first], partners[edge]) = (edge, first);
            }
            else
            {
                // Where more than two faces meet, nothing says which of them are neighbours.
                partners[partners[first] >= 0 ? partners[first] : first] = Crowded;
                partners[first] = partners[edge] = Crowded;
            }
        }

        MatchSeams();
    }

    /// <summary>The edges of holes.</summary>
    public IEnumerable<int> FreeEdges => Enumerable.Range(0, partners.Length).Where(edge => partners[edge] == Free);

    /// <summary>Each edge with the edge that it meets.</summary>
    public IEnumerable<(int Edge, int Partner)> Pairs =>
        partners.Select((partner, edge) => (edge, partner)).Where(pair => pair.partner >= 0);

    public int From(int edge) => mesh.Triangles[edge / 3][edge % 3];

    public int To(int edge) => mesh.Triangles[edge / 3][(edge % 3) + 1];

    public Vector3D Along(int edge) => mesh.Vertices[To(edge)] - mesh.Vertices[From(edge)];

    private void MatchSeams()
    {
        int[] free = [.. FreeEdges];
        if (free.Length == 0)
        {
            return;
        }

        // Each edge is filed under every cell that it passes; an edge's middle then need only look at the cells around
        // it.
        double widest = WidestSeam * mesh.Bounds.Size.LargestMagnitude,
            cell = free.Average(edge => Along(edge).Length);
        (int, int, int) CellOf(Vector3D point) =>
            (
                (int)((point.X - mesh.Bounds.Min.X) / cell),
                (int)((point.Y - mesh.Bounds.Min.Y) / cell),
                (int)((point.Z - mesh.Bounds.Min.Z) / cell));
        ILookup<(int, int, int), int> cells = free.SelectMany(edge =>
            {
                int steps = 1 + (int)(2 * Along(edge).Length / cell);
                return Enumerable.Range(0, steps + 1)
                    .Select(i => (Cell: CellOf(PointOn(edge, (double)i / steps)), edge))
                    .Distinct();
            })
            .ToLookup(entry => entry.Cell, entry => entry.edge);

        foreach (int edge in free)
        {
            Vector3D middle = PointOn(edge, 0.5);
            (int x, int y, int z) = CellOf(middle);
            double nearest = Math.Min(widest, 0.25 * Math.Max(cell, Along(edge).Length));
            for (int around = 0; around < 27; around++)
            {
                foreach (int other in cells[(x + (around % 3) - 1, y + (around / 3 % 3) - 1, z + (around / 9) - 1)])
                {
                    double gap = other / 3 == edge / 3 ? double.PositiveInfinity : Gap(edge, middle, other);
                    (nearest, partners[edge]) = gap < nearest ? (gap, other) : (nearest, partners[edge]);
                }
            }
        }
    }

    // From the middle of one edge to another that runs alongside it.
    private double Gap(int edge, Vector3D middle, int other)
    {
        Vector3D own = Along(edge),
            along = Along(other);
        double share = (middle - mesh.Vertices[From(other)]).Dot(along) / along.Dot(along);
        return
            share is >= -0.01 and <= 1.01
            && Math.Abs(own.Dot(along)) > 0.9 * own.Length * along.Length
            && !Continues(edge, other)
            ? (PointOn(other, share) - middle).Length
            : double.PositiveInfinity;
    }

    // Whether the two are consecutive along one rim rather than side by side.
    private bool Continues(int edge, int other) =>
        (To(edge) == From(other) || From(edge) == To(other)) && Along(edge).Dot(Along(other)) > 0;

    private Vector3D PointOn(int edge, double share) => mesh.Vertices[From(edge)] + (share * Along(edge));
}
