using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Reads a polar of one point a line, by the names of its columns. Other columns are ignored.</summary>
internal static class PolarListReader
{
    private const int MostTitleLines = 30;

    /// <summary>Null where the file has no such header.</summary>
    public static IEnumerable<WindCurve>? Read(TextFile file, List<Diagnostic> warnings)
    {
        // The labels over lines of pairs name the angle more than once.
        DelimitedLine? header = DelimitedLine
            .All(file)
            .Take(MostTitleLines)
            .TakeWhile(line => !PolarReader.IsNumeric(line))
            .FirstOrDefault(line =>
                line.Values.All(value => value is null)
                && PolarColumns.Of(line.Cells) is not null
                && line.Cells.Count(cell => new Heading(cell).Has("twa", "angle")) == 1);
        if (header is null)
        {
            return null;
        }

        (int wind, int angle, int speed) = PolarColumns.Of(header.Cells)!;
        DelimitedLine[] rows =
        [
            .. DelimitedLine
                .All(file, header.Separator)
                .Where(line =>
                    line.Number > header.Number && line.Filled > 1 && !line.Cells.SequenceEqual(header.Cells)),
        ];
        DelimitedLine? units =
            rows.FirstOrDefault() is DelimitedLine next && next.Values.All(value => value is null) ? next : null;
        if (
            rows.Take(3)
                .Any(row => row != units && row.Filled >= header.Cells.Length + 2 && PolarReader.LooksLikePairs(row)))
        {
            return null;
        }

        PolarUnits titled = PolarUnits.Of(file, header.Number, warnings, withHeader: false);
        double Unit(int column, Quantity quantity, double otherwise) =>
            new Heading($"{header.Cells[column]} {units?.Cells.ElementAtOrDefault(column)}").Factor(quantity)
            ?? otherwise;
        (double ofWind, double ofAngle, double ofBoat) = (
            Unit(wind, Quantity.Speed, titled.Wind),
            Unit(angle, Quantity.Angle, 1),
            Unit(speed, Quantity.Speed, titled.Boat));
        if (new Heading($"{header.Cells[wind]} {units?.Cells.ElementAtOrDefault(wind)}").Has("bft", "beaufort"))
        {
            throw file.Error(header.Number, PolarUnits.NoBeaufort);
        }

        var points = new PolarPoints(file, warnings)
        {
            KeepsFastest = header.Cells.Any(cell => new Heading(cell).Has("sail", "sails", "headsail", "condition")),
        };
        foreach (DelimitedLine row in rows.Where(row => row != units))
        {
            row.CheckFits(file, header);
            double Number(int column, Quantity quantity, double unit) =>
                PolarUnits.Knots(
                    row.Value(file, column),
                    Measures.Factor(quantity, row.UnitOf(column)) is double own && row.UnitOf(column).Length > 0
                        ? own
                        : unit);
            if (!PolarReader.IsBlank(row.Cells.ElementAtOrDefault(speed)))
            {
                points.Add(
                    row.Number,
                    Number(wind, Quantity.Speed, ofWind),
                    Number(angle, Quantity.Angle, ofAngle),
                    Number(speed, Quantity.Speed, ofBoat));
            }
        }

        return points.Curves;
    }
}
