using Vpp.Engine;
using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>A polar as it was read, and its files for routers.</summary>
public sealed class ConvertResult : JobResult
{
    private readonly string? firstCell;

    internal ConvertResult(PolarTable table, ConvertRequest request)
        : this(table, request, request.Detail == Detail.Figures ? [] : [.. Losses(table, FormatsOf(request))]) { }

    private ConvertResult(PolarTable table, ConvertRequest request, Diagnostic[] losses)
        : base(table.Name, [.. table.Remarks, .. losses.Where(loss => loss.IsNote)])
    {
        (Table, firstCell) = (table, request.FirstCell);
        Formats = FormatsOf(request);
        FileWarnings = losses;
    }

    /// <summary>The speeds.</summary>
    public PolarTable Table { get; }

    /// <summary>The formats that were asked for.</summary>
    public IReadOnlyList<PolarFormat> Formats { get; }

    /// <summary>The text of a polar file for a router.</summary>
    /// <exception cref="InputException">The polar is too large, or ends too early, for a router.</exception>
    public string RouterFile(PolarFormat format) => PolarWriter.Write(Table, format, firstCell);

    private protected override IEnumerable<Metric?> ListMetrics() =>
        Table.Points.Select(point => Metric.SpeedAt(point.Tws, point.Sample.Twa, point.Sample.Speed));

    private static IReadOnlyList<PolarFormat> FormatsOf(ConvertRequest request) =>
        request.To is PolarFormat only ? [only] : PolarWriter.Usual;

    private static IEnumerable<Diagnostic> Losses(PolarTable table, IReadOnlyList<PolarFormat> formats)
    {
        double[] angles = PolarWriter.GridAngles(table);
        bool grid = formats.Any(format => format != PolarFormat.Expedition);
        if (angles[^1] < 180)
        {
            yield return new(
                DiagnosticCode.LeftOut,
                Invariant($"the polar ends at {angles[^1]} deg, and so do the files: ")
                    + "a router will never sail her further off the wind. Add her speeds downwind");
        }
        else if (
            table.Curves.Where(curve => curve.Run is null).Min(curve => (double?)curve.Samples[^1].Twa)
            is < 180
                and double last)
        {
            yield return new(
                DiagnosticCode.Assumed,
                Invariant($"the polar ends at {last:0.#} deg; from there to 180 deg the written speeds keep that VMG, ")
                    + "which is too slow if she runs deeper. Add her speeds there if you have them")
            {
                IsNote = last >= 150,
            };
        }

        if (grid && table.Curves.Any(curve => curve.Samples.Count < angles.Length - 1))
        {
            yield return Diagnostic.Note(
                DiagnosticCode.Assumed,
                "cells with no data were filled in from their neighbours, since a grid may have no gaps");
        }

        if (grid && (angles.Any(angle => angle % 5 != 0) || table.Curves.Any(curve => curve.Tws % 2 != 0)))
        {
            yield return Diagnostic.Note(
                DiagnosticCode.Assumed,
                "the polar's own axes were kept; polar_pi needs even wind speeds and angles in fives, "
                    + "which `tws` and `twa` 0:180:5 give");
        }

        const int most = PolarWriter.MostPairs;
        if (
            formats.Contains(PolarFormat.Expedition)
            && table.Curves.Any(curve => curve.Samples.Count(sample => sample.Twa is > 0 and < 180) + 2 > most))
        {
            yield return Diagnostic.Note(
                DiagnosticCode.LeftOut,
                Invariant(
                    $"the Expedition file keeps {most} angles for each wind speed, the best beat and run among them"));
        }
    }
}
