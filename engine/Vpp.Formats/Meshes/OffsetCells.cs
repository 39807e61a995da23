using System.Text.RegularExpressions;
using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;

namespace Vpp.Formats.Meshes;

/// <summary>
/// Reads the cells of a table of offsets as metres, in the units that the table states or else in the user's.
/// </summary>
internal sealed partial class OffsetCells
{
    private readonly MeshSource source;
    private readonly bool hasDecimalCommas;
    private readonly double? titled;

    /// <param name="file">The table.</param>
    /// <param name="source">What the user says of it.</param>
    /// <param name="lines">Its lines.</param>
    /// <param name="firstLine">The units on the lines before this one hold for the whole table.</param>
    public OffsetCells(TextFile file, MeshSource source, DelimitedLine[] lines, int firstLine)
    {
        (File, this.source, hasDecimalCommas) = (file, source, DelimitedLine.HaveDecimalCommas(lines));
        (int Line, double Factor)[] stated =
        [
            .. from above in Heading.Above(file, firstLine)
            from unit in TitleUnits(above.Text)
            select (above.Line, unit),
        ];
        bool builders = lines.Any(line => line.Cells.Skip(1).Any(cell => FeetInchesEighths().IsMatch(cell)));
        titled =
            builders ? Units.Foot
            : stated.DistinctBy(unit => unit.Factor).Count() > 1
                ? throw file.Error(
                    stated[^1].Line,
                    "states several units; expected one for the whole table, "
                        + "or one in the heading of each of x, y and z")
            : stated.Select(unit => (double?)unit.Factor).FirstOrDefault();
        Source = source.In(titled);
    }

    public TextFile File { get; }

    /// <summary>With the unit that the table states.</summary>
    public MeshSource Source { get; }

    public static bool IsNone(string? cell) =>
        cell?.ToUpperInvariant() is null or "" or "-" or "--" or "X" or "–" or "—" or "N/A";

    public static bool IsLength(string cell) =>
        FeetInchesEighths().IsMatch(cell) || Numbers.Readings(Measures.Split(cell).Number).Length > 0;

    /// <summary>A cell's own unit comes first, then <paramref name="unit"/>, then the table's.</summary>
    public double Metres(DelimitedLine line, int cell, double? unit = null)
    {
        string text = line.Cells.ElementAtOrDefault(cell) ?? string.Empty;
        if (FeetInchesEighths().Match(text) is { Success: true } parts)
        {
            double Part(string name) => Numbers.TryPlain(parts.Groups[name].ValueSpan, out double value) ? value : 0;

            // A sign after the eighths is a sixteenth more or less.
            double eighths =
                Part("eighths")
                + parts.Groups["half"].Value switch
                {
                    "+" => 0.5,
                    "-" => -0.5,
                    _ => 0,
                };
            return Part("inches") < 12 && Part("eighths") < 8
                ? source.Scale
                    * source.Agree(Units.Foot)
                    * (text[0] == '-' ? -1 : 1)
                    * (Part("feet") + (Part("inches") / 12) + (eighths / 96))
                : throw File.Error(
                    line.Number, $"expected feet, inches below 12 and eighths below 8, but got {Spelling.Quote(text)}");
        }

        if (
            Measures.Split(text).Unit.Length > 0
            && Measures.TryRead(
                text, new InputKey(string.Empty, Quantity.Length, -1e4, 1e4, string.Empty), out double metres)
                is null)
        {
            return source.Scale * metres;
        }

        double factor = source.Agree(unit ?? titled);

        // Only in millimetres can an offset have thousands.
        return source.Scale
            * factor
            * (
                factor < 0.002 ? line.Unambiguous(File, cell, hasDecimalCommas)
                : line.UnitOf(cell).Length == 0 ? line.Value(File, cell)
                : throw line.NoNumber(File, cell));
    }

    // A title such as "A 16 ft skiff" gives her size, and no unit.
    private static IEnumerable<double> TitleUnits(Heading title) =>
        title.Units(Quantity.Length)
            .Where(unit =>
                !title.FollowsNumber(unit.Place) && (unit.Place > 0 || unit.Name != "m" || title.Words.Length == 1))
            .Select(unit => unit.Factor);

    [GeneratedRegex(@"^-?(?<feet>[0-9]{1,3})-(?<inches>[0-9]{1,2})(-(?<eighths>[0-9]{1,2}))?(?<half>[+-])?$")]
    private static partial Regex FeetInchesEighths();
}
