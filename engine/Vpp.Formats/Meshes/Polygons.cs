using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>Cuts a face of any number of corners into triangles.</summary>
internal static class Polygons
{
    /// <summary>Cutting a concave face takes the square of its corners in time.</summary>
    public const int MostCorners = 2000;

    /// <summary>
    /// A convex face becomes a fan. A concave one has its ears clipped, since a fan would fold over its notches.
    /// </summary>
    public static void AddTo(MeshBuilder mesh, List<Vector3D> corners)
    {
        Vector3D normal = default;
        for (int i = 2; i < corners.Count; i++)
        {
            normal += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        }

        double Turn(Vector3D a, Vector3D b, Vector3D c) => (b - a).Cross(c - b).Dot(normal);
        double TurnAt(int i) =>
            Turn(corners[(i + corners.Count - 1) % corners.Count], corners[i], corners[(i + 1) % corners.Count]);
        Vector3D[] notches =
            corners.Count == 3
                ? []
                : [.. Enumerable.Range(0, corners.Count).Where(i => TurnAt(i) < 0).Select(i => corners[i])];

        // A face that crosses itself runs out of ears, and the rest of it becomes a fan.
        for (
            int i = 0, misses = 0, tries = 40 * corners.Count;
            notches.Length > 0 && corners.Count > 3 && misses < corners.Count && tries > 0;
            i %= corners.Count, tries--)
        {
            (Vector3D a, Vector3D b, Vector3D c) = (
                corners[(i + corners.Count - 1) % corners.Count], corners[i], corners[(i + 1) % corners.Count]);
            bool Covers(Vector3D p) =>
                p != a && p != b && p != c && Turn(a, b, p) >= 0 && Turn(b, c, p) >= 0 && Turn(c, a, p) >= 0;
            if (TurnAt(i) > 0 && !notches.Any(Covers))
            {
                mesh.Add(a, b, c);
                corners.RemoveAt(i);
                (misses, i) = (0, i + corners.Count - 1);
            }
            else
            {
                (misses, i) = (misses + 1, i + 1);
            }
        }

        for (int i = 2; i < corners.Count; i++)
        {
            mesh.Add(corners[0], corners[i - 1], corners[i]);
        }
    }
}
