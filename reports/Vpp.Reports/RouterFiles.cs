using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Formats.Results;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>Polar files for routers, from a prediction or from another polar file.</summary>
internal static class RouterFiles
{
    private static readonly Columns<(double Tws, PolarSample Sample)> Points = new()
    {
        { "tws_kn", point => point.Tws },
        { "twa_deg", point => point.Sample.Twa },
        { "speed_kn", point => point.Sample.Speed },
    };

    /// <summary>Adds all three formats to a polar's report. Without axes from the user they cover what a router will meet.</summary>
    public static Report AddTo(Report report, Predictor predictor, double[]? winds, double[]? angles, int? threads)
    {
        var polar = new Lazy<Polar>(() => predictor.Polar(
            winds is { Length: <= 100 } ? winds : PolarTables.RouterWinds, angles is null ? PolarTables.RouterAngles : [0, .. angles, 180], threads));
        return report with
        {
            Attachments =
            [
                .. report.Attachments,
                .. Enum.GetValues<PolarFormat>()
                    .Select(format =>
                        File(format, () =>
                            PolarWriter.Write(
                                PolarTables.Of(polar.Value, withTargets: format == PolarFormat.Expedition, decimals: 2), format))),
            ],
            FileWarnings = () => polar.Value.Warnings.Except(report.Warnings).Select(warning => "in the router files, " + warning),
        };
    }

    public static Report Convert(PolarTable table, PolarFormat[] formats, string? firstCell) => new(table.Name, "convert")
    {
        Warnings = table.Warnings,
        Json = () => JsonLine.Of(table.Name, table.Warnings, json => json.AddObjects("points", table.Points, Points.WriteJson)),
        Tables = () => [Speeds(table)],
        Attachments = [.. formats.Select(format => File(format, () => PolarWriter.Write(table, format, firstCell)))],
        FileWarnings = () => Losses(table, formats),
    };

    private static Attachment File(PolarFormat format, Func<string> content) => Attachment.Text("router." + PolarWriter.Extension(format), content);

    private static Table Speeds(PolarTable table) =>
        new Table($"{table.Name}: boat speed in knots, as read", ["TWA", .. table.Curves.Select(curve => Knots(curve.Tws))]).AddRows(
            table.Points.Select(point => point.Sample.Twa).Distinct().Order(),
            twa =>
                [
                    Short(twa, 5),
                    .. table.Curves.Select(curve =>
                        curve.Samples.Any(sample => sample.Twa == twa) ? Fixed(curve.At(twa), 2) : string.Empty),
                ]);

    private static IEnumerable<string> Losses(PolarTable table, PolarFormat[] formats)
    {
        double[] angles = PolarWriter.GridAngles(table);
        bool grid = formats.Any(format => format != PolarFormat.Expedition);
        if (table.Curves.Min(curve => curve.Samples[^1].Twa) is < 180 and double last)
        {
            yield return Invariant($"the polar ends at {last:0.#} deg; from there to 180 deg the written speeds keep that VMG");
        }

        if (grid && table.Curves.Any(curve => curve.Samples.Count < angles.Length - 1))
        {
            yield return "cells with no data were filled in from their neighbours, since a grid may have no gaps";
        }

        if (grid && (angles.Any(angle => angle % 5 != 0) || table.Curves.Any(curve => curve.Tws % 2 != 0)))
        {
            yield return "the polar's own axes were kept; polar_pi needs even wind speeds and angles in fives, which --tws and --twa 0:180:5 give";
        }

        if (formats.Contains(PolarFormat.Expedition)
            && table.Curves.Any(curve => curve.Samples.Count(sample => sample.Twa is > 0 and < 180) + 2 > PolarWriter.MostPairs))
        {
            yield return Invariant($"the Expedition file keeps {PolarWriter.MostPairs} angles for each wind speed, the best beat and run among them");
        }
    }
}
