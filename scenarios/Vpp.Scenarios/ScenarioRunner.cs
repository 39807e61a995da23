using Vpp.Jobs;
using Vpp.Scenarios.Running;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios;

/// <summary>What pruning took out of a scenario's folder.</summary>
/// <param name="Runs">How many old runs.</param>
/// <param name="Entries">How many entries of the store.</param>
/// <param name="EntryBytes">The size of those entries.</param>
public sealed record PruneResult(int Runs, int Entries, long EntryBytes);

/// <summary>Runs scenarios. One runner may run any number at once, in different folders.</summary>
/// <param name="jobs">Runs their jobs; by default on all cores, with files from where the scenario came.</param>
public sealed class ScenarioRunner(JobRunner? jobs = null)
{
    /// <summary>Takes out of a scenario's folder the stored results that no kept run needs.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="output">The folder that holds its own.</param>
    /// <param name="keepRuns">
    /// How many of the newest runs to keep, in place of the scenario's own number. Without either, all are kept; and a
    /// run that a job is still to be compared with always is.
    /// </param>
    /// <exception cref="IOException">The folder cannot be written, or a run has it.</exception>
    public static PruneResult Prune(Scenario scenario, string output, int? keepRuns = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentOutOfRangeException.ThrowIfLessThan(keepRuns ?? 1, 1, nameof(keepRuns));
        string path = scenario.FolderIn(output);
        if (!Directory.Exists(path))
        {
            return new PruneResult(0, 0, 0);
        }

        // A run whose record is damaged needs nothing, and the next run says so.
        using var folder = new RunFolder(path, warn: _ => { });
        return Pruning.Prune(folder, new ResultStore(path, warn: _ => { }), keepRuns ?? scenario.KeepRuns);
    }

    /// <summary>
    /// Computes what the store lacks, and writes the files and the report in the scenario's folder under
    /// <paramref name="output"/>. A job that fails does not stop the others.
    /// </summary>
    /// <exception cref="IOException">The folder cannot be written, or another run has it.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled. What was computed stays in the store.</exception>
    public ScenarioResult Run(
        Scenario scenario,
        string output,
        IProgress<JobProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return new ScenarioRun(scenario, output, jobs ?? new JobRunner(scenario.Source), cancellation).Run(progress);
    }
}
