using MessagePack;
using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Scenarios.Storage;

/// <summary>Everything that one job made.</summary>
/// <param name="Warnings">The texts of its warnings.</param>
/// <param name="Failed">Whether some of its work gave no result.</param>
/// <param name="Tables">Its tables.</param>
/// <param name="Files">Its pictures and data files.</param>
/// <param name="Metrics">The figures by which one run is compared with the next.</param>
/// <param name="Polar">The points of a polar, for the page's diagram.</param>
/// <param name="Diagnostics">Its warnings as data; absent from the entries of release 1.0.</param>
/// <param name="Errors">Its errors, likewise.</param>
/// <param name="Notes">The texts of its notes; absent from the entries of earlier releases.</param>
/// <param name="NarrowPictures">Its pictures for a phone, likewise.</param>
[MessagePackObject]
internal sealed record StoredResult(
    [property: Key(0)] string[] Warnings,
    [property: Key(1)] bool Failed,
    [property: Key(2)] StoredTable[] Tables,
    [property: Key(3)] StoredFile[] Files,
    [property: Key(4)] StoredMetric[] Metrics,
    [property: Key(5)] StoredPoint[] Polar,
    [property: Key(6)] StoredDiagnostic[]? Diagnostics,
    [property: Key(7)] StoredDiagnostic[]? Errors,
    [property: Key(8)] string[]? Notes = null,
    [property: Key(9)] StoredFile[]? NarrowPictures = null)
{
    public static StoredResult Of(JobResult result, int? threads)
    {
        var report = Report.Of(result);
        Diagnostic[] warnings = [.. result.Warnings, .. result.FileWarnings, .. report.PictureWarnings];
        return new StoredResult(
            [.. warnings.Select(warning => warning.Text)],
            result.Failed,
            [.. report.Tables.Select(StoredTable.Of)],
            [.. report.Render(threads).Select(file => new StoredFile(file.Name, file.Content))],
            [
                .. result.Metrics.Select(metric => new StoredMetric(
                    metric.Label, metric.Value, metric.Id, metric.AbsoluteId)),
            ],
            result is PolarResult polar ? StoredPoint.AllOf(polar.Polar) : [],
            [.. warnings.Select(StoredDiagnostic.Of)],
            [.. result.Errors.Select(StoredDiagnostic.Of)],
            [.. result.Notes.Select(note => note.Text)],
            [.. RunPage.NarrowPictures(report, threads).Select(file => new StoredFile(file.Name, file.Content))]);
    }
}

/// <summary>A <see cref="Table"/>.</summary>
[MessagePackObject]
internal sealed record StoredTable(
    [property: Key(0)] string Title,
    [property: Key(1)] string[] Header,
    [property: Key(2)] string[][] Rows,
    [property: Key(3)] string? Note)
{
    public static StoredTable Of(Table table) =>
        new(table.Title, [.. table.Header], [.. table.Rows.Select(row => row.ToArray())], table.Note);

    public Table ToTable() => new(Title, Header, Rows) { Note = Note };
}

/// <summary>A file, by the end of its name.</summary>
[MessagePackObject]
internal sealed record StoredFile([property: Key(0)] string Suffix, [property: Key(1)] byte[] Content);

/// <summary>A <see cref="Metric"/>. Release 1.0 stored no ids; <see cref="FirstLabels"/> gives them.</summary>
[MessagePackObject]
internal sealed record StoredMetric(
    [property: Key(0)] string Label,
    [property: Key(1)] double Value,
    [property: Key(2)] string? Id,
    [property: Key(3)] string? AbsoluteId);

/// <summary>A <see cref="Diagnostic"/> without its file and line, which a key does not cover.</summary>
[MessagePackObject]
internal sealed record StoredDiagnostic(
    [property: Key(0)] string Code, [property: Key(1)] string? Key, [property: Key(2)] string Text)
{
    public static StoredDiagnostic Of(Diagnostic diagnostic) =>
        new(diagnostic.Code.ToString(), diagnostic.Key, diagnostic.Text);

    public static Diagnostic[] Read(StoredDiagnostic[]? stored) =>
        Array.ConvertAll(stored ?? [], one => one.ToDiagnostic());

    public Diagnostic ToDiagnostic() => new(Enum.Parse<DiagnosticCode>(Code), Text) { Key = Key };
}

/// <summary>A <see cref="PolarMark"/>.</summary>
[MessagePackObject]
internal sealed record StoredPoint(
    [property: Key(0)] double Tws,
    [property: Key(1)] double Twa,
    [property: Key(2)] double Speed,
    [property: Key(3)] double Heel,
    [property: Key(4)] string Sails,
    [property: Key(5)] bool IsTarget)
{
    public static StoredPoint[] AllOf(Polar polar)
    {
        PolarPoint[] targets =
        [
            .. polar.Targets.SelectMany(target => new[] { target.Beat, target.Run }).OfType<PolarPoint>(),
        ];

        // A point without a speed is kept only where it breaks a curve, and so not inside the no-go zone.
        var closest = polar
            .Points.Where(point => point.Equilibrium is not null)
            .GroupBy(point => point.TwsKnots)
            .ToDictionary(wind => wind.Key, wind => wind.Min(point => point.TwaDegrees));
        return
        [
            .. from point in polar.Points.Concat(targets)
            let boat = point.Equilibrium
            where boat is not null || point.TwaDegrees > closest.GetValueOrDefault(point.TwsKnots, 180)
            select new StoredPoint(
                point.TwsKnots,
                point.TwaDegrees,
                boat?.SpeedKnots ?? double.NaN,
                boat?.HeelDegrees ?? double.NaN,
                boat?.Sails ?? string.Empty,
                targets.Contains(point)),
        ];
    }

    public PolarMark ToMark() => new(Tws, Twa, Speed, Heel, Sails, IsTarget);
}
