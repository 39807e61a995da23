using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>What a job gives: immutable data, which may be read from any number of threads.</summary>
public abstract class JobResult
{
    private protected JobResult(string name, IEnumerable<Diagnostic> warnings)
    {
        Diagnostic[] all = [.. warnings];
        (Name, Warnings, Notes) = (name, Diagnostic.WarningsOf(all), [.. all.Where(one => one.IsNote)]);
    }

    /// <summary>What it is about, usually a boat.</summary>
    public string Name { get; }

    /// <summary>Each way in which the result is in doubt.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Details that move the result little, and ask nothing of the user.</summary>
    public IReadOnlyList<Diagnostic> Notes { get; }

    /// <summary>Warnings that concern its data files alone.</summary>
    public IReadOnlyList<Diagnostic> FileWarnings
    {
        get;
        private protected init => field = Diagnostic.WarningsOf(value);
    } = [];

    /// <summary>Why parts of the work gave nothing, where the warnings do not say.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; private protected init; } = [];

    /// <summary>Whether it was asked to have what its pictures need.</summary>
    public bool HasPictures { get; private protected init; }

    /// <summary>Whether some of the work gave no result.</summary>
    public virtual bool Failed => Errors.Count > 0;

    /// <summary>The figures by which one run of this job is compared with another.</summary>
    public IReadOnlyList<Metric> Metrics =>
        field ??= [.. ListMetrics().OfType<Metric>().DistinctBy(metric => metric.Id)];

    /// <summary>Null for a figure that this result lacks.</summary>
    private protected abstract IEnumerable<Metric?> ListMetrics();
}

/// <summary>How one of many requests ended: with a result, or refused.</summary>
/// <param name="Request">The request.</param>
/// <param name="Result">Its result; null where it was refused.</param>
/// <param name="Refusal">Why it was refused.</param>
public sealed record JobOutcome(JobRequest Request, JobResult? Result, Diagnostic? Refusal);

/// <summary>How far one stage of the work has come. It may be reported from any thread.</summary>
/// <param name="Done">The steps that are done.</param>
/// <param name="Total">The steps of this stage.</param>
/// <param name="What">The stage, or its last step, in words.</param>
public sealed record JobProgress(int Done, int Total, string What);
