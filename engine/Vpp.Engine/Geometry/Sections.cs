using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Cuts a closed mesh across its length.</summary>
internal static class Sections
{
    /// <summary>
    /// Each piece of the outline at each station, directed anticlockwise seen from ahead. The stations must rise.
    /// </summary>
    public static IEnumerable<(int Station, Vector3D From, Vector3D To)> Cut(Mesh mesh, double[] stations)
    {
        foreach (Triangle triangle in mesh.Triangles)
        {
            Vector3D a = mesh.Vertices[triangle.A],
                b = mesh.Vertices[triangle.B],
                c = mesh.Vertices[triangle.C];
            double aft = Math.Min(a.X, Math.Min(b.X, c.X)),
                forward = Math.Max(a.X, Math.Max(b.X, c.X));
            int found = Array.BinarySearch(stations, aft);
            for (int i = found < 0 ? ~found : found + 1; i < stations.Length && stations[i] <= forward; i++)
            {
                Vector3D from = default,
                    to = default;
                for (int corner = 0; corner < 3; corner++)
                {
                    Vector3D p = mesh.Vertices[triangle[corner]],
                        q = mesh.Vertices[triangle[corner + 1]];
                    if (p.X < stations[i] != q.X < stations[i])
                    {
                        Vector3D crossing = p + ((stations[i] - p.X) / (q.X - p.X) * (q - p));
                        (from, to) = p.X < stations[i] ? (from, crossing) : (crossing, to);
                    }
                }

                yield return (i, from, to);
            }
        }
    }

    /// <summary>
    /// The area below z = <paramref name="level"/> at each station: the integral of the depth along the outline.
    /// </summary>
    public static double[] Areas(Mesh mesh, double[] stations, double level)
    {
        double[] areas = new double[stations.Length];
        foreach ((int station, Vector3D from, Vector3D to) in Cut(mesh, stations))
        {
            double first = level - from.Z,
                second = level - to.Z,
                deeper = Math.Max(first, second),
                shallower = Math.Min(first, second);
            double meanDepth =
                shallower >= 0 ? (first + second) / 2
                : deeper > 0 ? deeper * deeper / (2 * (deeper - shallower))
                : 0;
            areas[station] += meanDepth * (to.Y - from.Y);
        }

        return areas;
    }
}
