namespace Vpp.Engine.Geometry;

/// <summary>
/// Sorts a mesh's triangles into connected shells, and finds which must be turned over to agree with the rest of
/// their shell. A union-find that also tracks that parity.
/// </summary>
internal sealed class Shells
{
    private readonly int[] parent;
    private readonly bool[] turned;

    public Shells(int triangles, MeshEdges edges)
    {
        parent = [.. Enumerable.Range(0, triangles)];
        turned = new bool[triangles];
        foreach ((int edge, int partner) in edges.Pairs)
        {
            (int first, bool firstTurned) = Find(edge / 3);
            (int second, bool secondTurned) = Find(partner / 3);
            if (first != second)
            {
                // Neighbours that agree run along their common edge in opposite directions.
                parent[Math.Max(first, second)] = Math.Min(first, second);
                turned[Math.Max(first, second)] =
                    firstTurned ^ secondTurned ^ (edges.Along(edge).Dot(edges.Along(partner)) > 0);
            }
        }
    }

    /// <summary>The first triangle of the shell, and whether this one faces the other way.</summary>
    public (int Shell, bool Turned) Find(int triangle)
    {
        bool parity = false;
        while (parent[triangle] != triangle)
        {
            int up = parent[triangle];
            (parent[triangle], turned[triangle]) = (parent[up], turned[triangle] ^ turned[up]);
            parity ^= turned[triangle];
            triangle = parent[triangle];
        }

        return (triangle, parity);
    }
}
