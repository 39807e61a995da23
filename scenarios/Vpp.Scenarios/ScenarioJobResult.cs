using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios;

/// <summary>How one job of a run ended.</summary>
public sealed class ScenarioJobResult
{
    private readonly string? key;
    private readonly StoredResult? stored;

    internal ScenarioJobResult(ScenarioJob job, string key, StoredResult stored, string[] files)
    {
        // Its data files are on the disk by now, and the page needs only the pictures.
        this.stored = stored with
        {
            Files = Array.FindAll(stored.Files, file => file.Suffix.EndsWith(".png", StringComparison.Ordinal)),
        };
        (Job, this.key, Files) = (job, key, files);
        (Warnings, Errors) = (StoredDiagnostic.Read(stored.Diagnostics), StoredDiagnostic.Read(stored.Errors));
        Metrics =
        [
            .. stored.Metrics.Select(metric => new Metric(metric.Id!, metric.Label, metric.Value)
            {
                AbsoluteId = metric.AbsoluteId!,
            }),
        ];
    }

    internal ScenarioJobResult(ScenarioJob job, Diagnostic error) => (Job, Errors) = (job, [error]);

    /// <summary>The job.</summary>
    public ScenarioJob Job { get; }

    /// <summary>Whether it has a result, even if only in part.</summary>
    public bool HasResult => stored is not null;

    /// <summary>Whether some or all of its work gave no result.</summary>
    public bool Failed => stored is not { Failed: false };

    /// <summary>Why, where the warnings do not say.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; }

    /// <summary>Each way in which its result is in doubt.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; } = [];

    /// <summary>Its figures.</summary>
    public IReadOnlyList<Metric> Metrics { get; } = [];

    /// <summary>The names of its files in the scenario's folder.</summary>
    public IReadOnlyList<string> Files { get; } = [];

    /// <summary>Details that move its result little.</summary>
    public IReadOnlyList<string> Notes => stored?.Notes ?? [];

    /// <summary>Null where it has no result.</summary>
    internal IReadOnlyDictionary<string, string>? Inputs { get; init; }

    internal JobRecord ToRecord() =>
        new(Job.Id, key, stored?.Metrics ?? [], [.. Files], Failed, Inputs?.ToDictionary());

    internal PageSection ToSection() =>
        new(Job.Id, Job.Title)
        {
            Failed = Failed,
            Errors = [.. Errors.Select(error => error.ToString())],
            Warnings = stored?.Warnings ?? [],
            Notes = Notes,
            Links = Files,
            NarrowPictures = [.. stored?.NarrowPictures?.Select(file => (file.Suffix, file.Content)) ?? []],
            Polar = [.. stored?.Polar.Select(point => point.ToMark()) ?? []],
            Files = [.. stored?.Files.Select(file => (file.Suffix, file.Content)) ?? []],
            Tables = [.. stored?.Tables.Select(table => table.ToTable()) ?? []],
        };
}
