using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>
/// A hull is alike to port and starboard, and not above and below. That tells when a mesh lies on its side.
/// </summary>
internal static class Symmetry
{
    /// <summary>
    /// The way that is probably up, in the mesh's present axes; null where it seems to stand upright.
    /// </summary>
    public static Vector3D? TrueUp(Mesh mesh)
    {
        // Moments of the surface about the middle of its box, in halves of the box's size.
        (Vector3D middle, Vector3D size) = (mesh.Bounds.Centre, mesh.Bounds.Size);
        Vector3D oddInY = default,
            oddInZ = default;
        double area = 0;
        foreach (Triangle triangle in size.X * size.Y * size.Z > 0 ? mesh.Triangles : [])
        {
            // The middles of the sides integrate a quadratic exactly, however a face is cut.
            double weight = mesh.AreaVector(triangle).Length;
            for (int side = 0; side < 3; side++)
            {
                Vector3D p = mesh.Vertices[triangle[side]] + mesh.Vertices[triangle[side + 1]] - (2 * middle);
                (double x, double y, double z) = (p.X / size.X, p.Y / size.Y, p.Z / size.Z);
                oddInY += weight * y * new Vector3D(1, x, z * z);
                oddInZ += weight * z * new Vector3D(1, x, y * y);
                area += weight;
            }
        }

        // She is wider at her deck than at her keel.
        return oddInY.Length > 0.03 * area && oddInZ.Length < 0.15 * oddInY.Length
            ? new Vector3D(0, oddInY.Z - (oddInY.X / 3) < 0 ? -1 : 1, 0)
            : null;
    }
}
