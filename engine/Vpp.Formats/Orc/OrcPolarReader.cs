using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Formats.Polars;

namespace Vpp.Formats.Orc;

/// <summary>Reads a certificate's own polar: seconds per mile in the ORC's download, and knots in orc-data.</summary>
internal static class OrcPolarReader
{
    private static readonly InputKey Allowance = new("allowance", Quantity.Number, 20, 1e6, "Seconds per mile");
    private static readonly InputKey Knots = new("speed", Quantity.Speed, 0.001, 200, "Boat speed");
    private static readonly InputKey BeatAngle = new("beat", Quantity.Angle, 10, 85, "Beat angle");
    private static readonly InputKey RunAngle = new("run", Quantity.Angle, 95, 180, "Gybe angle");

    public static PolarTable Read(Field record, string name, bool orcData)
    {
        Field Need(string community, string download)
        {
            string path = orcData ? "vpp." + community : "Allowances." + download;
            return OrcReader.Find(record, path)
                ?? throw record.File.Missing(record.Line, path, "the certificate's polar");
        }

        // Downloads before 2021 give no axes.
        double[] winds =
            !orcData && OrcReader.Find(record, "Allowances.WindSpeeds") is null
                ? [6, 8, 10, 12, 14, 16, 20]
                : Need("speeds", "WindSpeeds").AsNumbers(Limits.WindSpeed);
        double[] angles =
            !orcData
            && OrcReader.Find(record, "Allowances.WindAngles") is null
            && OrcReader.Find(record, "Allowances")?.Node is MapNode allowances
                ?
                [
                    .. allowances
                        .Entries.Select(entry =>
                            entry.Key is ['R' or 'r', .. string digits]
                            && int.TryParse(digits, System.Globalization.CultureInfo.InvariantCulture, out int angle)
                            && angle is > 0 and <= 180
                                ? angle
                                : 0)
                        .Where(angle => angle > 0),
                ]
                : Need("angles", "WindAngles").AsNumbers(Limits.WindAngle);
        double[] Row(Field field, InputKey key) =>
            field.AsNumbers(key) is var row && row.Length == winds.Length
                ? row
                : throw field.Error(
                    Invariant($"expected {winds.Length} values, one for each wind speed, but got {row.Length}"));
        double[] Speeds(string community, string download) =>
            orcData
                ? Row(Need(community, download), Knots)
                : Array.ConvertAll(Row(Need(community, download), Allowance), seconds => 3600 / seconds);

        double[][] rows = [.. angles.Select(angle => Speeds(Invariant($"{angle}"), Invariant($"R{angle}")))];
        double[] beat = Speeds("beat_vmg", "Beat"),
            run = Speeds("run_vmg", "Run");
        double[] beatAngles = Row(Need("beat_angle", "BeatAngle"), BeatAngle),
            runAngles = Row(Need("run_angle", "GybeAngle"), RunAngle);
        return new PolarTable(
            name,
            [
                .. winds
                    .Select(
                        (tws, i) =>
                            WindCurve.Of(
                                tws,
                                angles.Select((angle, row) => new PolarSample(angle, rows[row][i])),
                                PolarSample.FromVmg(beatAngles[i], beat[i]),
                                PolarSample.FromVmg(runAngles[i], run[i])))
                    .DistinctBy(curve => curve.Tws)
                    .OrderBy(curve => curve.Tws),
            ])
        {
            Remarks = record.File.Warnings,
        };
    }
}
