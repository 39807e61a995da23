using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>
/// A builder's table of offsets: a column for each station, and a row for the heights and another for the half-breadths
/// of each named line.
/// </summary>
internal sealed class BuildersTable
{
    private const string Expected =
        "a row of stations with their distances, "
        + "then rows under 'heights' and under 'half-breadths', each with the name of its line";

    private readonly OffsetCells cells;
    private readonly DelimitedLine stations;
    private readonly int[] columns;
    private readonly OrderedDictionary<string, (DelimitedLine? Heights, DelimitedLine? Breadths)> named = [];

    public BuildersTable(TextFile file, MeshSource source, DelimitedLine[] lines)
    {
        DelimitedLine[] top = [.. lines.TakeWhile(line => BlockOf(line) is null)];
        bool HasLengths(DelimitedLine line) =>
            line.Cells.Skip(1).Count(OffsetCells.IsLength) > 1
            && line.Cells.SkipWhile(cell => !OffsetCells.IsLength(cell))
                .All(cell => cell.Length == 0 || OffsetCells.IsLength(cell));
        stations =
            top.LastOrDefault(line =>
                HasLengths(line)
                && Label(line).Has("station", "stations", "distance", "distances", "position", "x", "from")
            ) ?? throw file.Error(lines[0].Number, "has no distances of its stations; expected " + Expected);
        cells = new OffsetCells(file, source, lines, stations.Number + 1);
        columns =
        [
            .. Enumerable.Range(1, stations.Cells.Length - 1).Where(cell => OffsetCells.IsLength(stations.Cells[cell])),
        ];
        bool? isHeights = null;
        foreach (DelimitedLine line in lines.Skip(top.Length))
        {
            isHeights = BlockOf(line) ?? isHeights;
            line.CheckFits(file, stations);
            if (columns.Any(cell => !OffsetCells.IsNone(line.Cells.ElementAtOrDefault(cell))))
            {
                Add(line, isHeights == true);
            }
        }

        // Builders count from the stem.
        bool Says(int column, params string[] words) =>
            top.Any(line => new Heading(line.Cells.ElementAtOrDefault(column) ?? string.Empty).Has(words));
        int[] along = [.. columns.OrderBy(cell => cells.Metres(stations, cell))];
        bool bowFirst = Says(along[0], "stem", "bow", "fp") || Says(along[^1], "transom", "stern", "ap");
        Source = cells.Source with { Forward = bowFirst && source.Forward == "x" ? "-x" : source.Forward };
    }

    /// <summary>With the table's own unit and direction.</summary>
    public MeshSource Source { get; }

    public static bool Claims(DelimitedLine[] lines) =>
        lines.Any(line => BlockOf(line) == true) && lines.Any(line => BlockOf(line) == false);

    /// <summary>Station by station from the keel up, in metres on the table's axes.</summary>
    public IEnumerable<Vector3D> Points()
    {
        Vector3D?[][] curves =
        [
            .. named
                .Select(line =>
                    Array.ConvertAll(
                        columns, column => PointOf(line.Key, line.Value.Heights, line.Value.Breadths, column)))
                .Where(curve => curve.Any(point => point is not null)),
        ];
        foreach (int station in Enumerable.Range(0, columns.Length))
        {
            // Where a line does not reach a station its neighbour stands in, so that every station has as many points.
            Vector3D[] own = [.. curves.Select(curve => curve[station]).OfType<Vector3D>()];
            double Height(Vector3D?[] curve) =>
                curve.Index().Where(at => at.Item is not null).MinBy(at => Math.Abs(at.Index - station)).Item!.Value.Z;
            foreach (
                Vector3D point in own.Length == 0
                    ? []
                    : curves.Select(curve => curve[station] ?? own.MinBy(other => Math.Abs(other.Z - Height(curve))))
                        .OrderBy(point => point.Z)
                        .ThenBy(point => point.Y)
                        .ToArray())
            {
                yield return point;
            }
        }
    }

    private static Heading Label(DelimitedLine line) =>
        new(string.Join(' ', line.Cells.TakeWhile(cell => !OffsetCells.IsLength(cell))));

    // True where the line starts the heights, and false where it starts the half-breadths.
    private static bool? BlockOf(DelimitedLine line) =>
        line.Values[0] is not null
            ? null
            : (
                new Heading(line.Cells[0]) is var label && label.Has("heights", "height"),
                label.Has("breadths", "breadth", "halfbreadths", "widths")) switch
            {
                (true, false) => true,
                (false, true) => false,
                _ => null,
            };

    private void Add(DelimitedLine line, bool isHeights)
    {
        string[] blockWords = ["heights", "height", "half", "breadths", "breadth", "halfbreadths", "widths"];
        string label = line.Cells.Take(columns[0]).LastOrDefault(cell => cell.Length > 0) ?? string.Empty;
        string name = string.Join(
            ' ',
            label.ToLowerInvariant()
                .Split([' ', '-', '_', ':'], StringSplitOptions.RemoveEmptyEntries)
                .Where(word => !blockWords.Contains(word)));
        (DelimitedLine? heights, DelimitedLine? breadths) = named.GetValueOrDefault(name);
        named[name] =
            name.Length == 0 || (isHeights ? heights : breadths) is not null || named.Count > 200
                ? throw cells.File.Error(
                    line.Number,
                    "expected the name of a line, such as sheer or chine, "
                        + "once under heights and once under half-breadths")
            : isHeights ? (line, breadths)
            : (heights, line);
    }

    // A waterline has its height in its name, and a buttock its half-breadth. The keel's profile lies on the
    // centreline.
    private Vector3D? PointOf(string name, DelimitedLine? heights, DelimitedLine? breadths, int column)
    {
        if (
            new[] { heights, breadths }.Any(line =>
                line is not null && OffsetCells.IsNone(line.Cells.ElementAtOrDefault(column))))
        {
            return null;
        }

        DelimitedLine given = (heights ?? breadths)!;
        double FromName()
        {
            string text = name[Math.Max(0, name.AsSpan().IndexOfAnyInRange('0', '9'))..];
            return
                Measures.Split(text).Unit.Length > 0
                && Measures.TryRead(text, new InputKey(name, Quantity.Length, 0, 100, string.Empty), out double metres)
                    is null
                ? Source.Scale * metres
                : throw cells.File.Error(
                    given.Number,
                    $"{Spelling.Quote(name)} has no {(heights is null ? "heights" : "half-breadths")}; "
                        + "expected a row of them, or its place with a unit in its name, as in 'WL 12 in'");
        }

        bool isProfile = new Heading(name).Has(
            "keel", "profile", "bottom", "centreline", "centerline", "rabbet", "fairbody", "cl");
        double y =
            breadths is not null ? cells.Metres(breadths, column)
            : isProfile ? 0
            : FromName();
        return new Vector3D(
            cells.Metres(stations, column, Label(stations).Factor(Quantity.Length)),
            y >= 0 ? y : throw cells.File.Error(breadths!.Number, "expected half-breadths of 0 or more"),
            heights is not null ? cells.Metres(heights, column) : FromName());
    }
}
