using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>
/// A table of offsets: a list of x, y, z points, station by station; a grid of half-breadths by station and waterline,
/// either way round; or a builder's table.
/// </summary>
internal static class OffsetsTable
{
    private const int MostLines = 200_000;
    private const int MostPoints = 500_000;
    private const string Layouts =
        "expected STL, OBJ, a Rhino file, "
        + "or offsets as x,y,z rows or as a grid of half-breadths under their waterline heights";

    private static readonly string[] Counters = ["index", "idx", "no", "nr", "number", "id", "name", "label"];

    /// <summary>
    /// The hull, and its source with what the table says of its units and direction. Doubts go into the notes.
    /// </summary>
    public static (Mesh Mesh, MeshSource Source) Read(TextFile file, MeshSource source, List<string> notes)
    {
        file = file.WithoutMargin();
        OwnTables.Refuse(file, null, "a hull: STL, OBJ, a Rhino file or a table of offsets");
        DelimitedLine[] lines = [.. DelimitedLine.All(file, mostCells: 2 * MostPoints).Take(MostLines + 1)];
        if (lines.Length > MostLines)
        {
            throw file.TooMuch(0, $"expected at most {MostLines} rows of offsets");
        }

        // A spreadsheet's sums are no offsets.
        lines = Array.FindAll(
            lines,
            line => line.Cells[0].ToUpperInvariant().TrimEnd('S', ':') is not ("TOTAL" or "SUM" or "AVERAGE" or "MEAN")
        );
        IEnumerable<Vector3D> points;
        if (BuildersTable.Claims(lines))
        {
            var table = new BuildersTable(file, source, lines);
            (points, source) = (table.Points(), table.Source);
        }
        else
        {
            (points, source) = Plain(file, source, lines, notes);
        }

        Vector3D[] all = [.. points.Take(MostPoints + 1)];
        all = StationNumbers.Spaced(file, source, all, notes);
        Vector3D[][] sections =
            all.Length > MostPoints
                ? throw file.TooMuch(0, $"expected at most {MostPoints} offsets")
                : [.. all.Select(source.ToHull).GroupBy(point => point.X).OrderBy(station => station.Key).Select(Half)];
        return sections.Length >= 2 && sections.Any(section => section.Length >= 2)
            ? (Loft.Through(sections, evenly: true), source)
            : throw file.Error(0, "has fewer than two stations with two points; " + Layouts);
    }

    private static (IEnumerable<Vector3D>, MeshSource) Plain(
        TextFile file, MeshSource source, DelimitedLine[] lines, List<string> notes)
    {
        static int Lengths(IEnumerable<string> cells) => cells.Count(OffsetCells.IsLength);
        int first = Array.FindIndex(
            lines, line => line.Filled > 1 && (OffsetCells.IsLength(line.Cells[0]) && Lengths(line.Cells) > 1));
        int named = Array.FindIndex(
            lines, line => line.Filled > 2 && Lengths(line.Cells) == 0 && Columns(line) is not null);
        if (named >= 0 && (first < 0 || named < first))
        {
            return Points(file, source, lines, lines[named], lines[(named + 1)..]);
        }

        DelimitedLine? header =
            first > 0 ? lines[first - 1]
            : first == 0 ? null
            : throw file.Error(0, "is not a hull; " + Layouts);
        if (header is not null && new Heading(header.Cells[0]).Has("twa", "tws"))
        {
            throw file.Error(0, "is a polar; " + Layouts);
        }

        // A column of distances may follow one of station numbers.
        if (header is { Cells: [_, string second, _, ..] } && new Heading(second).Has("x", "position", "distance"))
        {
            lines =
            [
                .. lines.Select(line => new DelimitedLine(
                    line.Number, line.Cells.Length > 1 ? line.Cells[1..] : line.Cells)),
            ];
            header = lines[first - 1];
        }

        if (header is not null && Lengths(header.Cells.Skip(1)) >= 2 && header.Cells.Length >= lines[first].Filled)
        {
            var cells = new OffsetCells(file, source, lines, header.Number + 1);
            return (Grid(cells, header, lines[first..]), cells.Source);
        }

        if (header?.Filled == 3)
        {
            notes.Add(
                Invariant($"the columns of line {header.Number} were taken as length, half-breadth and height; ")
                    + "if they are in another order, name them x, y and z");
        }

        return Points(file, source, lines, null, lines[first..]);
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

    // The columns of x, y and z. What a column is called counts before the letter of its axis, and a counter never
    // does.
    private static int[]? Columns(DelimitedLine header)
    {
        Heading[] names = [.. header.Cells.Select(cell => new Heading(cell))];
        int Find(string axis, params string[] words)
        {
            int[] fits =
            [
                .. Enumerable.Range(0, names.Length)
                    .Where(i => !names[i].Has(Counters) && !header.Cells[i].Contains('#', StringComparison.Ordinal)),
            ];
            Func<Heading, bool>[] tests =
            [
                name => name.Has(axis) && name.Has(words),
                name => name.Has(words) && name.Factor(Quantity.Length) is not null && !name.Has("x", "y", "z"),
                name => name.Has(axis),
                name => name.Has(words) && !name.Has("station", "stations", "spant"),
                name => name.Has(words),
            ];
            return tests.SelectMany(test => fits.Where(i => test(names[i]))).DefaultIfEmpty(-1).First();
        }

        int[] columns =
        [
            Find("x", "station", "stations", "distance", "position", "longitudinal", "spant"),
            Find("y", "half", "halfbreadth", "breadth", "halfbeam", "offset", "transverse", "halbbreite"),
            Find("z", "height", "waterline", "wl", "vertical", "höhe"),
        ];
        return columns.Where(column => column >= 0).Distinct().Count() == 3 ? columns : null;
    }

    private static (IEnumerable<Vector3D>, MeshSource) Points(
        TextFile file, MeshSource source, DelimitedLine[] lines, DelimitedLine? header, DelimitedLine[] rows)
    {
        if (rows.Length == 0 || (header is null && rows[0].Filled != 3))
        {
            throw file.Error(
                rows.FirstOrDefault()?.Number ?? 0,
                Layouts + ". More than three columns need a header that names x, y and z");
        }

        int[] columns = header is null ? [0, 1, 2] : Columns(header)!;
        DelimitedLine? units = header is not null && !rows[0].Cells.Any(OffsetCells.IsLength) ? rows[0] : null;
        double?[] own = Array.ConvertAll(
            columns,
            column =>
                header is null
                    ? null
                    : new Heading($"{header.Cells[column]} {units?.Cells.ElementAtOrDefault(column)}").Factor(
                        Quantity.Length));
        double? shared = own.OfType<double>().Distinct().ToArray() is [double only] ? only : null;
        var cells = new OffsetCells(file, source, lines, header?.Number ?? rows[0].Number);
        int sides = header is not null && new Heading(header.Cells[columns[1]]).Has("full", "total", "whole") ? 2 : 1;
        Vector3D Point(DelimitedLine row)
        {
            row.CheckFits(file, header ?? rows[0]);
            return new Vector3D(
                cells.Metres(row, columns[0], own[0] ?? shared),
                cells.Metres(row, columns[1], own[1] ?? shared) / sides,
                cells.Metres(row, columns[2], own[2] ?? shared));
        }

        return (
            rows.Where(row => row != units && header?.Cells.SequenceEqual(row.Cells) != true).Select(Point),
            shared is null ? cells.Source : source.In(shared));
    }

    // A hull is longer than she is deep, so the axis that spans more is that of the stations.
    private static IEnumerable<Vector3D> Grid(OffsetCells cells, DelimitedLine header, DelimitedLine[] rows)
    {
        rows = [.. rows.Where(row => !row.Cells.SequenceEqual(header.Cells))];
        bool IsUsed(int cell) =>
            header.Cells[cell].Length > 0
            || rows.Any(row => OffsetCells.IsLength(row.Cells.ElementAtOrDefault(cell) ?? string.Empty));
        int[] columns = [.. Enumerable.Range(1, header.Cells.Length - 1).Where(IsUsed)];
        (double[] across, double[] down) = (
            Array.ConvertAll(columns, cell => cells.Metres(header, cell)),
            Array.ConvertAll(rows, row => cells.Metres(row, 0)));
        Array.ForEach(rows, row => row.CheckFits(cells.File, header));
        string[] corner = new Heading(header.Cells[0]).Words;
        bool stationsAcross =
            corner is ["waterline" or "waterlines" or "wl" or "z" or "height", ..]
            || corner is not ["station" or "stations" or "x", ..]
                ? across.Max() - across.Min() > down.Max() - down.Min()
                : across.Max() - across.Min() > 2 * (down.Max() - down.Min());
        (double[] stations, double[] heights) = stationsAcross ? (across, down) : (down, across);
        int[] upwards = [.. Enumerable.Range(0, heights.Length).OrderBy(level => heights[level])];
        foreach ((int station, double x) in stations.Index())
        {
            (DelimitedLine Row, int Cell) At(int level) =>
                stationsAcross ? (rows[level], columns[station]) : (rows[station], columns[level]);
            bool IsGiven(int level) =>
                At(level) is var (row, cell) && !OffsetCells.IsNone(row.Cells.ElementAtOrDefault(cell));

            // An empty cell is above the sheer or below the keel, and takes the last point, so that every station has
            // as many.
            int known = upwards.FirstOrDefault(IsGiven, -1);
            foreach (int level in known < 0 ? [] : upwards)
            {
                (DelimitedLine row, int cell) = At(known = IsGiven(level) ? level : known);
                yield return new Vector3D(
                    x,
                    cells.Metres(row, cell) is >= 0 and double y
                        ? y
                        : throw cells.File.Error(row.Number, "expected half-breadths of 0 or more"),
                    heights[known]);
            }
        }
    }
}
