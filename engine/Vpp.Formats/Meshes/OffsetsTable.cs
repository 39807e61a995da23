using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>
/// A table of offsets in either layout: a list of x, y, z points, station by station; or a grid of half-breadths, with
/// a row for each station and a column for each waterline.
/// </summary>
internal static class OffsetsTable
{
    private const int MostLines = 200_000;
    private const string Layouts =
        "expected STL, OBJ, or offsets as x,y,z rows or as a grid of half-breadths under their waterline heights";

    public static Mesh Read(TextFile file, Func<Vector3D, Vector3D> place)
    {
        DelimitedLine[] lines = [.. DelimitedLine.All(file).Take(MostLines + 1)];
        int first = Array.FindIndex(lines, line => line.Values[0] is not null && line.Filled > 1);
        if (first < 0 || lines.Length > MostLines)
        {
            throw first < 0
                ? file.Error(0, "is not a hull; " + Layouts)
                : file.TooMuch(0, $"expected at most {MostLines} rows of offsets");
        }

        DelimitedLine? header = first > 0 ? lines[first - 1] : null;
        bool grid = header is not null && header.Values.Count(value => value is not null) >= 2;
        Vector3D[][] sections =
        [
            .. (grid ? Grid(file, header!, lines[first..]) : Points(file, header, lines[first..]))
                .Select(place)
                .GroupBy(point => point.X)
                .OrderBy(station => station.Key)
                .Select(Half),
        ];
        return sections.Length >= 2 && sections.Any(section => section.Length >= 2)
            ? Loft.Through(sections)
            : throw file.Error(0, "has fewer than two stations; " + Layouts);
    }

    // From the keel up, on one side, whichever side or direction the table gives.
    private static Vector3D[] Half(IEnumerable<Vector3D> station)
    {
        Vector3D[] points = [.. station];
        points = points.Any(point => point.Y > 0)
            ? [.. points.Where(point => point.Y >= 0)]
            : [.. points.Select(point => point with { Y = Math.Abs(point.Y) })];
        return points[0].Z > points[^1].Z ? [.. points.Reverse()] : points;
    }

    private static IEnumerable<Vector3D> Points(TextFile file, DelimitedLine? header, DelimitedLine[] rows)
    {
        int Column(int otherwise, params string[] names) =>
            names
                .Select(name =>
                    Array.FindIndex(
                        header?.Cells ?? [], cell => Spelling.Normalise(cell).Split('_', '(', '[')[0] == name))
                .FirstOrDefault(index => index >= 0, otherwise);
        int x = Column(0, "x", "station"),
            y = Column(1, "y", "half", "halfbreadth", "breadth"),
            z = Column(2, "z", "height", "waterline");
        if (new[] { x, y, z }.Distinct().Count() < 3 || (header is null && rows[0].Filled != 3))
        {
            throw file.Error(header?.Number ?? rows[0].Number, Layouts);
        }

        return rows.Select(row => new Vector3D(Number(file, row, x), Number(file, row, y), Number(file, row, z)));
    }

    // An empty cell is above the sheer or below the keel, and takes the nearest point, so that every station has as
    // many.
    private static IEnumerable<Vector3D> Grid(TextFile file, DelimitedLine header, DelimitedLine[] rows)
    {
        int[] columns =
        [
            .. Enumerable.Range(1, header.Cells.Length - 1)
                .Where(cell => header.Cells[cell].Length > 0)
                .OrderBy(cell => Number(file, header, cell)),
        ];
        foreach (DelimitedLine row in rows)
        {
            int[] given = [.. columns.Where(cell => row.Cells.ElementAtOrDefault(cell) is not (null or "" or "-"))];
            if (row.Filled > row.Cells.Take(header.Cells.Length).Count(cell => cell.Length > 0))
            {
                throw file.Error(
                    row.Number, Invariant($"has more half-breadths than line {header.Number} has waterlines"));
            }

            foreach (
                int cell in given.Length > 0
                    ? columns.Select(column => given.MinBy(other => Math.Abs(other - column)))
                    : [])
            {
                yield return new Vector3D(
                    Number(file, row, 0),
                    Number(file, row, cell) is >= 0 and double y
                        ? y
                        : throw file.Error(row.Number, "expected half-breadths of 0 or more"),
                    Number(file, header, cell));
            }
        }
    }

    private static double Number(TextFile file, DelimitedLine line, int cell) =>
        line.Values.ElementAtOrDefault(cell)
        ?? throw file.Error(
            line.Number,
            Invariant($"expected a number in cell {cell + 1}, ")
                + Invariant($"but got {Spelling.Quote(line.Cells.ElementAtOrDefault(cell) ?? string.Empty)}"));
}
