using Vpp.Scenarios.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>How one job ended: with a result, or with the reason why it has none.</summary>
internal sealed record JobOutcome(Job Job, string? Key, StoredResult? Result, string? Error, string[] Files)
{
    public bool Failed => Result is not { Failed: false };

    public JobRecord ToRecord() => new(Job.Id, Key, Result?.Metrics ?? [], Files);
}

/// <summary>One figure that differs from the previous run's.</summary>
internal sealed record Change(string Job, string Metric, double Before, double Now)
{
    public double Percent => 100 * (Now - Before) / Math.Abs(Before != 0 ? Before : Now);
}

/// <summary>A whole run, and how it differs from the one before.</summary>
internal sealed record RunOutcome(Scenario Scenario, IReadOnlyList<JobOutcome> Jobs, RunRecord? Previous, int PreviousNumber)
{
    // Less than this is the solver's tolerance, or another processor's rounding.
    private const double SmallestPercent = 1e-3;

    /// <summary>Largest first.</summary>
    public IReadOnlyList<Change> Changes { get; } =
    [
        .. (from job in Jobs
            join old in Previous?.Jobs ?? [] on job.Job.Id equals old.Id
            from pair in (job.Result?.Metrics ?? []).Join(old.Metrics, metric => metric.Name, metric => metric.Name, (now, before) => (now, before))
            let change = new Change(job.Job.Title, pair.now.Name, pair.before.Value, pair.now.Value)
            where Math.Abs(change.Percent) > SmallestPercent
            select change).OrderByDescending(change => Math.Abs(change.Percent)),
    ];

    public IEnumerable<string> Added => Previous is null ? [] : Jobs.Select(job => job.Job.Id).Except(Previous.Jobs.Select(job => job.Id));

    public IEnumerable<string> Removed => Previous?.Jobs.Select(job => job.Id).Except(Jobs.Select(job => job.Job.Id)) ?? [];

    /// <summary>Whether it has the very results of the previous run.</summary>
    public bool IsRepeat => Previous?.Jobs.Select(job => (job.Id, job.Key)).SequenceEqual(Jobs.Select(job => (job.Job.Id, job.Key))) == true;

    /// <summary>Why the threshold on change fails the run, if it does.</summary>
    public string? Breach =>
        Changes is [Change largest, ..] && Math.Abs(largest.Percent) > Scenario.FailOnChangePercent
            ? Invariant(
                $"{largest.Job}: {largest.Metric} changed by {largest.Percent:+0.00;-0.00} %, more than the {Scenario.FailOnChangePercent} % that fail_on_change allows")
            : null;

    public bool Failed => Breach is not null || Jobs.Any(job => job.Failed);

    public string ChangeSummary => Previous is null ? "There is no earlier run to compare with."
        : Changes.Count == 0 ? Invariant($"No figure has changed since run {PreviousNumber}.")
        : Invariant($"{Changes.Count} figures have changed since run {PreviousNumber}, by up to {Math.Abs(Changes[0].Percent):0.00} %.");
}
