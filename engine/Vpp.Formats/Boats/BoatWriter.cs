using System.Text;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Text;

namespace Vpp.Formats.Boats;

/// <summary>
/// Writes a boat file: the given values, each with its meaning, and the estimates as comments to fill in. A path that
/// ends in .json gets JSON, which has no comments.
/// </summary>
internal static class BoatWriter
{
    private const int CommentColumn = 32;

    public static string Write(
        BoatSpec spec, IReadOnlyDictionary<string, double> estimates, string heading, string path)
    {
        if (Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase))
        {
            return JsonTree.Write(Document.Parse(new TextFile(path, Yaml(spec, estimates, string.Empty, path), [])));
        }

        return Yaml(spec, estimates, heading, path);
    }

    private static string Yaml(
        BoatSpec spec, IReadOnlyDictionary<string, double> estimates, string heading, string path)
    {
        var text = new StringBuilder();
        foreach (string line in heading.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            text.Append("# ").Append(Spelling.Printable(line)).Append('\n');
        }

        text.Append(Invariant($"format: {BoatReader.Format}\nname: {Quoted(spec.Name)}\n"));
        foreach (
            IGrouping<string, InputKey> section in Keys.All.GroupBy(key =>
                key.Path[..(key.Path.IndexOf('.', StringComparison.Ordinal) + 1)]))
        {
            WriteSection(
                text,
                section.Key.TrimEnd('.'),
                Structured(section.Key.TrimEnd('.'), spec, path),
                [.. section],
                spec,
                estimates);
        }

        text.Append(
            spec.Sails.Count > 0
                ? $"\nsails:                          # {string.Join(", ", SailReader.Types)}; cloth area in m2\n"
                : "\n# A polar needs sails:\n# sails:\n#   - { type: main, area: 30 }\n#   - { type: jib, area: 28 }\n"
        );
        foreach (SailSpec sail in spec.Sails)
        {
            string?[] parts =
            [
                sail.Name is null ? null : $"name: {Quoted(sail.Name)}",
                $"type: {SailSpec.Word(sail.Type)}",
                sail.IsEstimate ? null : $"area: {Number(sail.Area)}",
                sail.OnPole is bool pole ? $"tack: {(pole ? "pole" : "centreline")}" : null,
                sail.MaxWindKnots is double wind ? $"max_tws: {Number(wind)}" : null,
            ];
            text.Append("  - { ")
                .AppendJoin(", ", parts.OfType<string>())
                .Append(sail.IsEstimate ? $" }}   # area: {Numbers.Significant(sail.Area)}\n" : " }\n");
        }

        return text.ToString();
    }

    private static void WriteSection(
        StringBuilder text,
        string name,
        IEnumerable<string> structured,
        InputKey[] keys,
        BoatSpec spec,
        IReadOnlyDictionary<string, double> estimates)
    {
        string indent = name.Length > 0 ? "  " : string.Empty;
        List<string> given = [.. structured.Select(line => indent + line)],
            open = [];
        foreach (InputKey key in keys)
        {
            string leaf = key.Path.Split('.')[^1];
            string comment = key.Unit.Length > 0 ? $"{key.Meaning} ({key.Unit})" : key.Meaning;
            if ((spec[key] is double value ? Number(value) : spec.Word(key)) is string shown)
            {
                given.Add($"{$"{indent}{leaf}: {shown}",-(CommentColumn - 1)} # {comment}");
            }
            else if (estimates.TryGetValue(key.Path, out double estimate))
            {
                open.Add($"{$"{indent}# {leaf}: {Numbers.Significant(estimate)}",-(CommentColumn - 1)} # {comment}");
            }
        }

        if (given.Count + open.Count > 0)
        {
            text.Append(name.Length > 0 ? $"\n{name}:\n" : string.Empty)
                .AppendJoin('\n', given.Concat(open))
                .Append('\n');
        }
    }

    private static IEnumerable<string> Structured(string section, BoatSpec spec, string path)
    {
        if (section.Length == 0 && spec.Cg is { } cg)
        {
            yield return $"cg: [{string.Join(", ", cg.ToArray().Select(Number))}]   # metres, in the mesh's axes";
        }

        if (section.Length == 0 && spec.Fitted.Count > 0)
        {
            yield return $"fitted: [{string.Join(", ", spec.Fitted.Select(key => key.Path))}]   # to a polar; "
                + "not measured";
        }

        if (section == "hull" && spec.Mesh?.Source is { } mesh)
        {
            string full = Path.GetFullPath(mesh.File);
            string file = (
                path.Length == 0
                    ? (mesh.IsOffDisk ? mesh.File : full)
                    : Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".", full)
            ).Replace('\\', '/');
            yield return $"mesh: {{ file: {Quoted(file)}, units: {mesh.Units}, scale: "
                + $"{Number(mesh.Scale)}, forward: {Quoted(mesh.Forward)}, up: {Quoted(mesh.Up)}"
                + (mesh.Mirror is bool mirror ? $", mirror: {(mirror ? "true" : "false")}" : string.Empty)
                + (spec.MeshWaterline is double waterline ? $", waterline: {Number(waterline)} }}" : " }");
        }

        if (section == "stability" && spec.GzTable.Count > 0)
        {
            string rows = string.Join(", ", spec.GzTable.Select(row => $"{Number(row.HeelDegrees)}: {Number(row.Gz)}"));
            yield return $"gz: {{ {rows} }}   # degrees: metres";
        }
    }

    private static string Number(double value) => Numbers.Significant(value, 9);

    private static string Quoted(string text) =>
        $"'{Spelling.Printable(text).Replace("'", "''", StringComparison.Ordinal)}'";
}
