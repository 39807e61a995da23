using System.Globalization;
using System.Text.RegularExpressions;
using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>ASCII STL and Wavefront OBJ.</summary>
internal static partial class TextMeshes
{
    public static bool LooksLikeStl(TextFile file) =>
        file.Content.AsSpan().TrimStart().StartsWith("solid", StringComparison.OrdinalIgnoreCase);

    public static bool LooksLikeObj(TextFile file) => Vertex().IsMatch(file.Content);

    public static Mesh ReadStl(TextFile file)
    {
        var mesh = new MeshBuilder();
        List<Vector3D> corners = [];
        int line = 0;
        bool open = false;
        foreach (ReadOnlySpan<char> text in file.Content.AsSpan().EnumerateLines())
        {
            line++;
            ReadOnlySpan<char> rest = text,
                word = NextWord(ref rest);
            if (Is(word, "vertex"))
            {
                corners.Add(Point(file, line, rest));
            }
            else if (Is(word, "endloop"))
            {
                AddFace(file, line, corners, mesh);
            }

            open = Is(word, "solid") || (open && !Is(word, "endsolid") && !Is(word, "end"));
        }

        return open || corners.Count > 0
            ? throw file.Error(line, "ends without 'endsolid'; it is truncated, so export it again")
            : mesh.ToMesh();
    }

    public static Mesh ReadObj(TextFile file)
    {
        var mesh = new MeshBuilder();
        List<Vector3D> vertices = [],
            corners = [];
        int line = 0;

        // Rhino wraps long lines with a backslash.
        foreach (
            ReadOnlySpan<char> text in file
                .Content.Replace("\\\n", " ", StringComparison.Ordinal)
                .AsSpan()
                .EnumerateLines())
        {
            line++;
            ReadOnlySpan<char> rest = text.Contains('#') ? text[..text.IndexOf('#')] : text,
                word = NextWord(ref rest);
            if (word is "v")
            {
                vertices.Add(Point(file, line, rest));
            }
            else if (word is "f")
            {
                for (word = NextWord(ref rest); word.Length > 0; word = NextWord(ref rest))
                {
                    // An index counts from 1, or back from the last vertex; texture and normal indices follow a slash.
                    int index = int.TryParse(
                        word.Contains('/') ? word[..word.IndexOf('/')] : word,
                        NumberStyles.AllowLeadingSign,
                        CultureInfo.InvariantCulture,
                        out int given)
                        ? given
                        : 0;
                    corners.Add(
                        index != 0 && index >= -vertices.Count && index <= vertices.Count
                            ? vertices[index > 0 ? index - 1 : vertices.Count + index]
                            : throw file.Error(
                                line,
                                Invariant($"expected a vertex number from 1 to {vertices.Count}, ")
                                    + Invariant($"but got {Spelling.Quote(word.ToString())}")));
                }

                AddFace(file, line, corners, mesh);
            }
        }

        return mesh.Count > 0
            ? mesh.ToMesh()
            : throw file.Error(0, "holds no faces; export the hull as a polygon mesh, not as NURBS or curves");
    }

    private static void AddFace(TextFile file, int line, List<Vector3D> corners, MeshBuilder mesh)
    {
        if (corners.Count < 3)
        {
            throw file.Error(line, "expected a face of three corners or more; the file may be truncated");
        }

        if (corners.Count > Polygons.MostCorners)
        {
            throw file.TooMuch(line, $"expected at most {Polygons.MostCorners} corners on a face; export triangles");
        }

        Polygons.AddTo(mesh, corners);
        MeshFile.CheckCount(file.Path, mesh.Offered);
        corners.Clear();
    }

    [GeneratedRegex(@"^[ \t]*v[ \t]+[-+.0-9]", RegexOptions.Multiline)]
    private static partial Regex Vertex();

    private static bool Is(ReadOnlySpan<char> word, string keyword) =>
        word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private static Vector3D Point(TextFile file, int line, ReadOnlySpan<char> rest) =>
        new(
            Coordinate(file, line, NextWord(ref rest)),
            Coordinate(file, line, NextWord(ref rest)),
            Coordinate(file, line, NextWord(ref rest)));

    // Some exporters follow the locale and write decimal commas.
    private static double Coordinate(TextFile file, int line, ReadOnlySpan<char> word) =>
        Numbers.TryPlain(word, out double value) || Numbers.TryPlain(word.ToString().Replace(',', '.'), out value)
            ? value
            : throw file.Error(
                line,
                word.Length > 0
                    ? $"expected a coordinate, but got {Spelling.Quote(word.ToString())}"
                    : "expected three coordinates; the file may be truncated");

    private static ReadOnlySpan<char> NextWord(scoped ref ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> text = rest.TrimStart();
        int end = text.IndexOfAny(' ', '\t') is >= 0 and int space ? space : text.Length;
        rest = text[end..];
        return text[..end];
    }
}
