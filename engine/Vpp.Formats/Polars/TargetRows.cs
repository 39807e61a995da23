using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>
/// The labelled beat and run rows of a certificate's table. Labels come in many languages, so an angle row is known by
/// its values, and a VMG row belongs to the side that its label names or else to the nearest angle row.
/// </summary>
internal sealed class TargetRows
{
    private static readonly string[] UpwindWords =
    [
        "beat", "up", "près", "pres", "bolina", "ceñida", "cenida", "kreuz", "kryss", "kruis",
    ];
    private static readonly string[] DownwindWords =
    [
        "run", "gybe", "jibe", "down", "portant", "arri", "poppa", "popa", "vorwind", "läns", "voor",
    ];
    private static readonly string[] SpeedWords = ["speed", "bsp", "btv", "vitesse", "veloci", "fahrt"];
    private static readonly string[] OtherWords = ["heel", "awa", "aws", "reef", "flat", "leeway", "gîte", "gite"];

    private readonly TextFile file;
    private readonly Dictionary<bool, (Row Angles, Row Speeds)> sides = [];

    public TargetRows(TextFile file, Row[] labelled, List<Diagnostic> warnings)
    {
        this.file = file;
        Row[] rows = [.. labelled.Where(row => !Says(row, OtherWords))];
        Row[] angles =
        [
            .. rows.Where(row =>
                !Says(row, ["vmg"]) && Values(row).Any() && Values(row).All(value => value is >= 22 and <= 180)),
        ];
        foreach (Row row in rows.Except(angles).OrderBy(row => !Says(row, ["vmg"])))
        {
            bool? upwind =
                Says(row, DownwindWords) ? false
                : Says(row, UpwindWords) ? true
                : null;
            Row partner =
                angles.Where(angle => upwind is null ? !sides.ContainsKey(IsUpwind(angle)) : IsUpwind(angle) == upwind)
                    .MinBy(angle => Math.Abs(angle.Line.Number - row.Line.Number))
                ?? throw file.Error(
                    row.Line.Number,
                    "expected a wind angle, or a beat or run VMG with its row of angles, "
                        + $"but got {Spelling.Quote(row.Line.Cells[0])}");
            sides.TryAdd(IsUpwind(partner), (partner, row));
        }

        warnings.AddRange(
            labelled.Except(sides.Values.SelectMany(side => new[] { side.Angles, side.Speeds }))
                .Select(row => row.Line)
                .Select(line =>
                    file.Warning(
                        DiagnosticCode.LeftOut,
                        line.Number,
                        $"line {line.Number}, {Spelling.Quote(line.Cells[0])}, gives no boat speed and was left out")));
    }

    public PolarSample? Target(int column, bool upwind)
    {
        if (
            !sides.TryGetValue(upwind, out (Row Angles, Row Speeds) side)
            || side.Angles[column] is not double angle
            || side.Speeds[column] is null)
        {
            return null;
        }

        double value = PolarReader.Speed(file, side.Speeds.Line, side.Speeds.Cells[column], twa: 90);
        if (Math.Abs(angle - 90) < 2)
        {
            throw file.Error(side.Angles.Line.Number, Invariant($"expected a beat or run angle, but got {angle}"));
        }

        return Says(side.Speeds, SpeedWords) && !Says(side.Speeds, ["vmg"])
            ? new PolarSample(angle, value)
            : PolarSample.FromVmg(angle, value);
    }

    private static IEnumerable<double> Values(Row row) =>
        row.Cells.Select(cell => row.Line.Values[cell]).OfType<double>();

    private static bool IsUpwind(Row angles) => Values(angles).Average() < 90;

    private static bool Says(Row row, string[] words) =>
        words.Any(word => row.Line.Cells[0].Contains(word, StringComparison.OrdinalIgnoreCase));
}
