using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>Reads a hull from STL, OBJ or a table of offsets, told apart by content.</summary>
internal static class MeshFile
{
    public const int LargestFile = 512 * InputSource.Megabyte;
    public const int MostTriangles = 10_000_000;

    public static HullMesh Read(InputSource files, MeshSource source) =>
        Parse(source, files.Read(source.File, LargestFile));

    public static HullMesh Parse(MeshSource source, byte[] bytes)
    {
        if (source.Forward[^1] == source.Up[^1])
        {
            throw source.Error($"forward and up are both along {source.Up[^1]}; expected two different axes");
        }

        double metres = source.Metres;
        Vector3D Place(Vector3D point) => source.ToHull(metres * point);
        Mesh mesh;
        if (BinaryStl.Claims(bytes))
        {
            mesh = BinaryStl.Read(source.File, bytes).Transformed(Place);
        }
        else
        {
            TextFile file = TextFile.Decode(source.File, bytes);
            mesh =
                file.Content.AsSpan().TrimStart().StartsWith("solid", StringComparison.OrdinalIgnoreCase)
                    ? TextMeshes.ReadStl(file).Transformed(Place)
                : TextMeshes.LooksLikeObj(file) ? TextMeshes.ReadObj(file).Transformed(Place)
                : OffsetsTable.Read(file, Place);
        }

        return mesh.Triangles.Length > 0 ? HullMesh.Repair(mesh, source) : throw source.Error("holds no triangles");
    }
}
