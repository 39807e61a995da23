using MessagePack;
using Vpp.Engine;
using Vpp.Reports;

namespace Vpp.Scenarios.Storage;

/// <summary>Everything that one job made.</summary>
/// <param name="Warnings">Its warnings.</param>
/// <param name="Failed">Whether some of its work gave no result.</param>
/// <param name="Tables">Its tables.</param>
/// <param name="Files">Its pictures and data files.</param>
/// <param name="Metrics">The figures by which one run is compared with the next.</param>
/// <param name="Polar">The points of a polar, for the page's diagram.</param>
[MessagePackObject]
internal sealed record StoredResult(
    [property: Key(0)] string[] Warnings,
    [property: Key(1)] bool Failed,
    [property: Key(2)] StoredTable[] Tables,
    [property: Key(3)] StoredFile[] Files,
    [property: Key(4)] Metric[] Metrics,
    [property: Key(5)] StoredPoint[] Polar)
{
    public static StoredResult Of(
        Report report,
        IEnumerable<(string Name, double? Value)> metrics,
        int? threads,
        StoredPoint[]? polar = null) =>
        new(
            [.. report.Warnings, .. report.FileWarnings()],
            report.Failed,
            [.. report.Tables().Select(table => new StoredTable(table.Title, [.. table.Header], [.. table.Rows], table.Note))],
            Work.Map([.. report.Files], threads, (Attachment file) => new StoredFile(file.Suffix, file.Content())),
            [
                .. metrics
                    .Where(metric => double.IsFinite(metric.Value ?? double.NaN))
                    .DistinctBy(metric => metric.Name)
                    .Select(metric => new Metric(metric.Name, metric.Value ?? 0)),
            ],
            polar ?? []);
}

/// <summary>A <see cref="Table"/>.</summary>
[MessagePackObject]
internal sealed record StoredTable(
    [property: Key(0)] string Title,
    [property: Key(1)] string[] Header,
    [property: Key(2)] string[][] Rows,
    [property: Key(3)] string? Note)
{
    public Table ToTable() => new Table(Title, Header) { Note = Note }.AddRows(Rows, row => row);
}

/// <summary>A file, by the end of its name.</summary>
[MessagePackObject]
internal sealed record StoredFile([property: Key(0)] string Suffix, [property: Key(1)] byte[] Content);

/// <summary>A named figure.</summary>
[MessagePackObject]
internal sealed record Metric([property: Key(0)] string Name, [property: Key(1)] double Value);

/// <summary>One point of a polar, in knots and degrees.</summary>
[MessagePackObject]
internal sealed record StoredPoint(
    [property: Key(0)] double Tws,
    [property: Key(1)] double Twa,
    [property: Key(2)] double Speed,
    [property: Key(3)] double Heel,
    [property: Key(4)] string Sails,
    [property: Key(5)] bool IsTarget);

/// <summary>What a finished run had: enough to compare the next one with.</summary>
[MessagePackObject]
internal sealed record RunRecord([property: Key(0)] JobRecord[] Jobs);

/// <summary>One job of a run. <paramref name="Key"/> is that of its result in the store, or null where it failed.</summary>
[MessagePackObject]
internal sealed record JobRecord(
    [property: Key(0)] string Id, [property: Key(1)] string? Key, [property: Key(2)] Metric[] Metrics, [property: Key(3)] string[] Files);
