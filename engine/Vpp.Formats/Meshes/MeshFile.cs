using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;

namespace Vpp.Formats.Meshes;

/// <summary>Reads a hull from STL, OBJ, a Rhino file or a table of offsets, told apart by content.</summary>
internal static class MeshFile
{
    public const int LargestFile = 512 * InputSource.Megabyte;
    public const int MostTriangles = 10_000_000;

    private const string Export = "export the hull as STL or OBJ, or save it as a Rhino .3dm";

    public static HullMesh Read(InputSource files, MeshSource source) =>
        Parse(source, files.Read(source.File, LargestFile));

    /// <summary>Whether these bytes are plainly a mesh. A table of offsets is not told from other tables.</summary>
    public static bool Claims(ReadOnlySpan<byte> bytes)
    {
        var start = new TextFile(
            string.Empty, System.Text.Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 20_000)]), []);
        return RhinoFile.Claims(bytes)
            || BinaryStl.Claims(bytes)
            || (TextMeshes.LooksLikeStl(start) && start.Content.Contains("facet", StringComparison.OrdinalIgnoreCase))
            || TextMeshes.LooksLikeObj(start);
    }

    public static void CheckCount(string path, long triangles)
    {
        if (triangles > MostTriangles)
        {
            throw InputException.OfFile(
                DiagnosticCode.TooLarge, path, Invariant($"has too many triangles; expected at most {MostTriangles}"));
        }
    }

    public static HullMesh Parse(MeshSource source, byte[] bytes)
    {
        if (source.Forward[^1] == source.Up[^1])
        {
            throw source.Error($"forward and up are both along {source.Up[^1]}; expected two different axes");
        }

        Mesh mesh;
        List<string> notes = [];
        if (RhinoFile.Claims(bytes))
        {
            (mesh, double? metres) = RhinoFile.Read(source, bytes);
            double unit = source.Scale * source.Agree(metres);
            (mesh, source) = (mesh.Transformed(point => source.ToHull(unit * point)), source.In(metres));
        }
        else if (BinaryStl.Claims(bytes))
        {
            mesh = Placed(BinaryStl.Read(source.File, bytes), source);
        }
        else
        {
            TextFile file = TextFile.Decode(source.File, bytes, Export);
            notes.AddRange(file.IsSheet ? Diagnostic.Texts(file.Warnings) : []);
            (mesh, source) =
                TextMeshes.LooksLikeStl(file) ? (Placed(TextMeshes.ReadStl(file), source), source)
                : TextMeshes.LooksLikeObj(file) ? Obj(file, source)
                : OffsetsTable.Read(file, source, notes);
        }

        HullMesh hull =
            mesh.Triangles.Length > 0 ? HullMesh.Repair(mesh, source) : throw source.Error("holds no triangles");
        return hull with { Notes = [.. notes, .. hull.Notes] };
    }

    // Some programs state the unit in a comment. It counts where the user has said nothing of the size.
    private static (Mesh, MeshSource) Obj(TextFile file, MeshSource source)
    {
        double? stated = file.Content[..Math.Min(file.Content.Length, 2000)]
            .Split('\n')
            .Where(line => line.StartsWith('#'))
            .Select(line => new Heading(line))
            .FirstOrDefault(comment => comment.Has("unit", "units"))
            ?.Factor(Quantity.Length);
        source = source is { Units: "m", Scale: 1 } ? source.In(stated) : source;
        return (Placed(TextMeshes.ReadObj(file), source), source);
    }

    private static Mesh Placed(Mesh mesh, MeshSource source)
    {
        double metres = source.Metres;
        return mesh.Transformed(point => source.ToHull(metres * point));
    }
}
