using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>An opening in the mesh as it was given, now capped.</summary>
/// <param name="Rim">The points around it.</param>
/// <param name="Area">The area of its cap.</param>
internal sealed record Hole(Vector3D[] Rim, double Area);

/// <summary>Finds the rims of a shell's holes, and caps them.</summary>
internal static class Holes
{
    /// <summary>
    /// Chains directed edges into loops. Where a chain ends at a crack, it goes on from a free end close by.
    /// </summary>
    public static IEnumerable<List<int>> Rims(Mesh mesh, IEnumerable<(int From, int To)> edges)
    {
        Dictionary<int, Stack<int>> next = edges
            .GroupBy(edge => edge.From)
            .ToDictionary(group => group.Key, group => new Stack<int>(group.Select(edge => edge.To)));
        HashSet<int> arrivals = [.. next.Values.SelectMany(ends => ends)];
        List<int> loose = [.. next.Keys.Where(vertex => !arrivals.Contains(vertex))];
        foreach (int start in loose.Concat(next.Keys).ToArray())
        {
            while (next[start].Count > 0)
            {
                List<int> rim = [start];
                while (Following(rim[^1]) is int vertex && vertex != start)
                {
                    rim.Add(vertex);
                }

                yield return rim;
            }

            int? Following(int vertex)
            {
                if (next.TryGetValue(vertex, out Stack<int>? ends) && ends.Count > 0)
                {
                    return ends.Pop();
                }

                double Distance(int other) => (mesh.Vertices[other] - mesh.Vertices[vertex]).Length;
                int nearest =
                    loose.Count > 2000
                        ? start
                        : loose.Where(other => next[other].Count > 0).Append(start).MinBy(Distance);
                return Distance(nearest) < 0.05 * mesh.Bounds.Size.LargestMagnitude ? nearest : null;
            }
        }
    }

    /// <summary>
    /// Zips the two sides of the rim together from aft to forward, which lays a deck straight across the sheer.
    /// </summary>
    public static IEnumerable<Triangle> Cap(Mesh mesh, List<int> rim)
    {
        int count = rim.Count,
            ahead = rim.IndexOf(rim.MinBy(vertex => mesh.Vertices[vertex].X)),
            behind = ahead + count;
        int At(int place) => rim[place % count];
        for (ahead++; ahead + 1 < behind;)
        {
            bool advance = mesh.Vertices[At(ahead + 1)].X <= mesh.Vertices[At(behind - 1)].X;
            yield return new Triangle(At(behind), At(advance ? ahead + 1 : behind - 1), At(ahead));
            (ahead, behind) = advance ? (ahead + 1, behind) : (ahead, behind - 1);
        }
    }
}
