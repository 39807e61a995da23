using Vpp.Jobs;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios;

/// <summary>One figure that differs from its job's last good result.</summary>
/// <param name="Job">The job.</param>
/// <param name="Now">The figure as it is now.</param>
/// <param name="Before">Its earlier value.</param>
/// <param name="SinceRun">The run that had that value.</param>
public sealed record Change(ScenarioJob Job, Metric Now, double Before, int SinceRun)
{
    /// <summary>The change, as a share of the earlier value.</summary>
    public double Percent => 100 * (Now.Value - Before) / Math.Abs(Before != 0 ? Before : Now.Value);
}

/// <summary>One input that differs from that of its job's last result.</summary>
/// <param name="Job">The job.</param>
/// <param name="Input">An option, a key of the boat file, a sail or a file.</param>
/// <param name="Before">Its earlier value; null where it was not given.</param>
/// <param name="Now">Its value now, likewise.</param>
public sealed record InputChange(ScenarioJob Job, string Input, string? Before, string? Now)
{
    /// <summary>In words, such as <c>mass from 8200 kg to 9000 kg</c>.</summary>
    public override string ToString() =>
        (Before, Now) switch
        {
            (null or "default" or "", _) => $"{Input} is now {Now}",
            (_, null or "default" or "") => $"{Input} was {Before}, and is no longer given",
            _ when Now.StartsWith("content ", StringComparison.Ordinal) => $"{Input} has other content",
            _ => $"{Input} from {Before} to {Now}",
        };
}

/// <summary>How a run differs from the earlier ones.</summary>
public sealed class RunChanges
{
    // Less than this is the solver's tolerance, or another processor's rounding.
    private const double SmallestPercent = 1e-3;

    private readonly SortedSet<int> comparedRuns = [];
    private readonly int? previousRun;
    private readonly int jobsWithoutResult;

    internal RunChanges(IReadOnlyList<ScenarioJobResult> jobs, RunFolder folder)
    {
        List<Change> changes = [];
        foreach (ScenarioJobResult job in jobs.Where(job => job.HasResult))
        {
            var baseline = new Baseline(job.Job.Id, folder);
            LostFigures += Math.Max(
                0, baseline.Count - job.Metrics.Count(metric => baseline.Before(metric) is not null));
            foreach (Metric metric in job.Metrics)
            {
                if (baseline.Before(metric) is (double before, int run))
                {
                    changes.Add(new Change(job.Job, metric, before, run));
                    comparedRuns.Add(run);
                }
                else if (baseline.LastRun is not null)
                {
                    NewFigures++;
                }
            }
        }

        Inputs = [.. jobs.SelectMany(job => InputsOf(job, folder))];
        KeptRun? previous = folder.History.FirstOrDefault();
        string[] now = [.. jobs.Select(job => job.Job.Id)],
            earlier = [.. previous?.Record.Jobs.Select(job => job.Id) ?? now];
        (previousRun, jobsWithoutResult) = (previous?.Number, jobs.Count(job => !job.HasResult));
        IsNewBuild = previous is not null && previous.Record.Build != StoreKey.Build;
        (AddedJobs, RemovedJobs) = ([.. now.Except(earlier)], [.. earlier.Except(now)]);
        Figures =
        [
            .. changes.Where(change => Math.Abs(change.Percent) > SmallestPercent)
                .OrderByDescending(change => Math.Abs(change.Percent)),
        ];
    }

    /// <summary>The figures that have changed, the largest change first.</summary>
    public IReadOnlyList<Change> Figures { get; }

    /// <summary>The inputs that have changed, job by job.</summary>
    public IReadOnlyList<InputChange> Inputs { get; }

    /// <summary>Whether the previous run was made by another build of the program.</summary>
    public bool IsNewBuild { get; }

    /// <summary>How many figures their job's last good result did not have, so that they were not compared.</summary>
    public int NewFigures { get; }

    /// <summary>How many figures of their job's last good result are no longer there.</summary>
    public int LostFigures { get; }

    /// <summary>The ids of the jobs that the previous run did not have.</summary>
    public IReadOnlyList<string> AddedJobs { get; }

    /// <summary>The ids of the previous run's jobs that are gone.</summary>
    public IReadOnlyList<string> RemovedJobs { get; }

    /// <summary>All of it in a few sentences.</summary>
    public IReadOnlyList<string> Summary =>
        previousRun is null ? ["There is no earlier run to compare with."] : [.. Sentences()];

    private static string Count(int count, string one, string many) =>
        Invariant($"{count} {(count == 1 ? one : many)}");

    // Against the result that its figures are compared with.
    private static IEnumerable<InputChange> InputsOf(ScenarioJobResult job, RunFolder folder) =>
        job.Inputs is { } now && folder.ResultsOf(job.Job.Id).FirstOrDefault().Job?.Inputs is { } before
            ? now.Keys.Union(before.Keys)
                .Select(input => new InputChange(
                    job.Job, input, before.GetValueOrDefault(input), now.GetValueOrDefault(input)))
                .Where(change => Given(change.Before) != Given(change.Now))
            : [];

    private static string? Given(string? value) => value is "default" or "" ? null : value;

    // One edit of a boat reaches all her jobs, and is named once. A setting shows as the value that it changes.
    private IEnumerable<string> Causes()
    {
        const int most = 8;
        string[] edits =
        [
            .. Inputs
                .Where(change =>
                    change.Input != "set" || !Inputs.Any(other => other.Job == change.Job && other.Input != "set"))
                .GroupBy(change => (change.Input.Split(": ")[^1], change.Before, change.Now))
                .Select(same =>
                    $"{same.MinBy(change => change.Input.Length)}, in {same.First().Job.Title}"
                    + (
                        same.DistinctBy(change => change.Job.Id).Count() is > 1 and int jobs
                            ? $" and {Count(jobs - 1, "more job", "more jobs")}"
                            : string.Empty)),
        ];
        return
        [
            .. edits.Take(most).Select(edit => $"Input changed: {edit}."),
            .. edits.Length > most
                ? [Invariant($"{edits.Length - most} more inputs have changed.")]
                : Array.Empty<string>(),
            .. IsNewBuild && Figures.Count > 0
                ? ["The program itself has changed since the previous run."]
                : Array.Empty<string>(),
        ];
    }

    private IEnumerable<string> Sentences()
    {
        string since =
            comparedRuns.Count > 1
                ? Invariant($"each job's last good result (runs {comparedRuns.Min} to {comparedRuns.Max})")
                : Invariant($"run {comparedRuns.Min}");
        yield return (comparedRuns.Count, Figures) switch
        {
            (0, _) => "No figure could be compared with an earlier run.",
            (_, []) => $"No figure has changed since {since}.",
            _ => $"{Count(Figures.Count, "figure has", "figures have")} changed since {since}, "
                + Invariant($"by up to {Math.Abs(Figures[0].Percent):0.00} %."),
        };
        foreach (string cause in Causes())
        {
            yield return cause;
        }

        if (jobsWithoutResult > 0)
        {
            yield return $"{Count(jobsWithoutResult, "job has", "jobs have")} no result to compare.";
        }

        if (NewFigures > 0)
        {
            yield return $"{Count(NewFigures, "figure is new and was", "figures are new and were")} not compared.";
        }

        if (LostFigures > 0)
        {
            yield return $"{Count(LostFigures, "figure is", "figures are")} no longer in the results.";
        }

        if (AddedJobs.Count > 0)
        {
            yield return $"New jobs: {string.Join(", ", AddedJobs)}.";
        }

        if (RemovedJobs.Count > 0)
        {
            yield return $"Jobs that were removed: {string.Join(", ", RemovedJobs)}.";
        }
    }
}
