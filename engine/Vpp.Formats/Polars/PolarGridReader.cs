using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>
/// Reads the layouts with wind speeds across the top: the plain grid, the ORC extended grid and a certificate's table.
/// </summary>
internal sealed class PolarGridReader(TextFile file, DelimitedLine[] lines, List<Diagnostic> warnings)
{
    /// <summary>Whether the first cell says what the line is, and wind speeds follow.</summary>
    public static bool IsNamedHeader(DelimitedLine line) =>
        (
            line.Cells[0].Contains("TWA", StringComparison.OrdinalIgnoreCase)
            || line.Cells[0].Contains("TWS", StringComparison.OrdinalIgnoreCase)) && HoldsAxis(line);

    public DelimitedLine Header => field ??= FindHeader();

    public IEnumerable<WindCurve> Read()
    {
        DelimitedLine header = Header;
        int[] columns = [.. Enumerable.Range(1, header.Cells.Length - 1).Where(cell => header.Cells[cell].Length > 0)];
        double[] across =
        [
            .. columns.Select(cell =>
                header.Values[cell]
                ?? throw file.Error(
                    header.Number, $"expected a wind speed or angle, but got {Spelling.Quote(header.Cells[cell])}")),
        ];
        Row[] rows = [.. Body(header).Select(line => Align(line, header, columns))];
        Row[] plain = [.. rows.Where(row => row.Line.Values[0] is not null)];
        if (AreAnglesAcross(header, across, plain))
        {
            // Angles across and wind speeds down.
            Check(header, across, Limits.WindAngle, "angle");
            if (rows.Except(plain).FirstOrDefault() is Row labelled)
            {
                throw file.Error(
                    labelled.Line.Number, $"expected a wind speed, but got {Spelling.Quote(labelled.Line.Cells[0])}");
            }

            Check(header, [.. plain.Select(row => row.Axis)], Limits.WindSpeed, "wind speed");
            return plain.Select(row => WindCurve.Of(row.Axis, across.SelectMany((twa, i) => Sample(row, i, twa))));
        }

        Check(header, across, Limits.WindSpeed, "wind speed");
        plain = WithinHalfCircle(plain);
        var targets = new TargetRows(file, [.. rows.Where(row => row.Line.Values[0] is null)], warnings);

        // The extended grid gives each best beat and run a row of its own, with zeros for "no data" in the other
        // columns.
        Row[] single =
        [
            .. plain.Where(row =>
                row.Cells.Count(cell => row.Line.Values[cell] > 0) == 1
                && row.Cells.Count(cell => row.Line.Values[cell] == 0) == columns.Length - 1),
        ];

        // Where those zeros are bare, a row with 0.00 is an ordinary one at the edge of the no-go zone.
        Row[] bare = Array.FindAll(single, row => row.Cells.Any(cell => row.Line.Cells[cell] == "0"));
        single = bare.Length > 0 ? bare : single;
        bool extended =
            single.DistinctBy(row => Array.FindIndex(row.Cells, cell => row.Line.Values[cell] > 0)).Count()
            > Math.Max(1, columns.Length / 2);
        Row[] fixedAngles = extended ? [.. plain.Except(single)] : plain;
        return across.Select(
            (tws, i) =>
            {
                PolarSample[] SamplesOf(IEnumerable<Row> from) =>
                    [
                        .. from.SelectMany(row => Sample(row, i, row.Axis))
                            .Where(sample => !extended || sample.Speed > 0),
                    ];
                PolarSample? Named(bool upwind) =>
                    targets.Target(i, upwind)
                    ?? (
                        extended
                            ? SamplesOf(single)
                                .Where(sample => sample.Twa < 90 == upwind)
                                .Cast<PolarSample?>()
                                .FirstOrDefault()
                            : null);

                CheckNoConflict(fixedAngles, i, extended);
                return WindCurve.Of(tws, SamplesOf(fixedAngles), Named(upwind: true), Named(upwind: false));
            });
    }

    // A header may be repeated on each page. Where the rows start afresh under it, they are another table's.
    private IEnumerable<DelimitedLine> Body(DelimitedLine header)
    {
        (double? last, int repeat) = (null, 0);
        foreach (DelimitedLine line in lines.Where(line => line.Number > header.Number))
        {
            if (line.Cells.SequenceEqual(header.Cells))
            {
                repeat = line.Number;
                continue;
            }

            if (repeat > 0 && line.Values[0] <= last)
            {
                warnings.Add(
                    file.Warning(
                        DiagnosticCode.LeftOut,
                        repeat,
                        $"a second table starts on line {repeat}, and was left out; put the boat speeds first"));
                yield break;
            }

            (last, repeat) = (line.Values[0] ?? last, 0);
            yield return line;
        }
    }

    // Labels are often written the wrong way round, so the numbers decide where they can: angles reach further than
    // winds.
    private bool AreAnglesAcross(DelimitedLine header, double[] across, Row[] rows)
    {
        double top =
            across.Length > 0
                ? across.Max()
                : throw file.Error(header.Number, "expected wind speeds after the first cell");
        double side = rows.Select(row => row.Axis).DefaultIfEmpty(180).Max();
        return side <= Limits.WindSpeed.Max
            && top > side
            && (top >= 60 || new Heading(header.Cells[0]).Words is ["tws", "twa", ..]);
    }

    private static bool HoldsAxis(DelimitedLine line) =>
        line.Values.Skip(1).OfType<double>().ToArray() is { Length: > 0 } values
        && values.Length == line.Cells.Skip(1).Count(cell => cell.Length > 0)
        && values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);

    // A title such as "First 40" looks like a header too, so an unnamed header must be as long as the line after it.
    private DelimitedLine FindHeader()
    {
        if (
            (
                lines.FirstOrDefault(IsNamedHeader)
                ?? lines.FirstOrDefault(line => line.Cells[0].StartsWith("TWA", StringComparison.OrdinalIgnoreCase))
                ?? lines.FirstOrDefault(line => new Heading(line.Cells[0]).Words is ["tws", "twa", ..]))
            is DelimitedLine named)
        {
            return named;
        }

        foreach ((DelimitedLine line, DelimitedLine next) in lines.Zip(lines.Skip(1)))
        {
            if (
                PolarReader.IsNumeric(line)
                && line.Filled == next.Filled - 1
                && new DelimitedLine(line.Number, [string.Empty, .. line.Cells]) is var indented
                && HoldsAxis(indented))
            {
                return indented;
            }

            if (
                HoldsAxis(line)
                && line.Values[0] is null or 0
                && (
                    line.Cells.Length == next.Cells.Length
                    || line.Values.Skip(1).Count(value => value is not null) == next.Filled - 1))
            {
                return line;
            }

            if (PolarReader.IsNumeric(line))
            {
                break;
            }
        }

        throw file.Error(
            lines.FirstOrDefault()?.Number ?? 0,
            "not a polar; expected a header of wind speeds such as TWA\\TWS 6 8 10, "
                + "columns named TWS, TWA and BSP, "
                + "or lines of a wind speed and pairs of angle and boat speed");
    }

    // A row fits where its cells stand under the header's, or where it has exactly one value for each wind speed.
    private Row Align(DelimitedLine line, DelimitedLine header, int[] columns)
    {
        int[] filled = [.. Enumerable.Range(1, line.Cells.Length - 1).Where(cell => line.Cells[cell].Length > 0)];
        if (filled.Length == columns.Length)
        {
            return new Row(line, filled);
        }

        return line.Cells.Length >= header.Cells.Length && !filled.Except(columns).Any()
            ? new Row(line, columns)
            : throw file.Error(
                line.Number,
                Invariant($"has {filled.Length} values, but line {header.Number} has {columns.Length} wind speeds; ")
                    + "expected a value or an empty cell under each");
    }

    private void Check(DelimitedLine header, double[] axis, InputKey key, string what)
    {
        if (axis.Select(key.Refusal).OfType<string>().FirstOrDefault() is string refusal)
        {
            throw file.Error(header.Number, $"as a {what}: {refusal}");
        }

        if (axis.Distinct().Count() < axis.Length)
        {
            throw file.Error(header.Number, $"a {what} is given twice");
        }

        if (key == Limits.WindSpeed && axis.Length > PolarReader.MostWindSpeeds)
        {
            throw file.TooMuch(header.Number, $"expected at most {PolarReader.MostWindSpeeds} wind speeds");
        }
    }

    private Row[] WithinHalfCircle(Row[] rows)
    {
        if (rows.FirstOrDefault(row => row.Axis is < 0 or > 360) is Row wrong)
        {
            throw file.Error(wrong.Line.Number, $"as a wind angle: {Limits.WindAngle.Refusal(wrong.Axis)}");
        }

        if (rows.FirstOrDefault(row => row.Axis > 180) is Row beyond)
        {
            int line = beyond.Line.Number;
            warnings.Add(
                file.Warning(
                    DiagnosticCode.LeftOut,
                    line,
                    $"angles beyond 180 deg, from line {line}, are the other tack and were left out") with
                {
                    IsNote = true,
                });
        }

        return [.. rows.Where(row => row.Axis <= 180)];
    }

    private void CheckNoConflict(Row[] rows, int column, bool zeroIsNoData)
    {
        Dictionary<double, double> seen = [];
        foreach (Row row in rows)
        {
            if (
                Sample(row, column, row.Axis) is [PolarSample sample]
                && (sample.Speed > 0 || !zeroIsNoData)
                && !seen.TryAdd(sample.Twa, sample.Speed)
                && seen[sample.Twa] != sample.Speed)
            {
                throw file.Error(
                    row.Line.Number, Invariant($"the angle {sample.Twa} is given twice, with different speeds"));
            }
        }
    }

    private PolarSample[] Sample(Row row, int column, double twa) =>
        PolarReader.IsBlank(row.Line.Cells[row.Cells[column]])
            ? []
            : [new PolarSample(twa, PolarReader.Speed(file, row.Line, row.Cells[column], twa))];
}

/// <summary>A line of a grid, and which of its cells stands under each wind speed.</summary>
internal sealed record Row(DelimitedLine Line, int[] Cells)
{
    public double Axis => Line.Values[0] ?? 0;

    public double? this[int column] => Line.Values[Cells[column]];
}
