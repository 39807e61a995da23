using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Scenarios.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>Where a run says how it is getting on.</summary>
internal interface IRunLog
{
    void Progress(int done, int total, string what);

    void Warn(string message);

    void Fail(string message);
}

/// <summary>Runs a scenario: computes what the store lacks, and writes the files and the report.</summary>
internal sealed class ScenarioRunner(Scenario scenario, string output, IRunLog log, int? threads)
{
    private readonly ResultStore store = new(RunFolder.StoreOf(scenario.FolderIn(output)), log.Warn);

    /// <summary>Lets others compute the chunks with these keys, and returns when they have. What they leave is computed here.</summary>
    public Action<IReadOnlyList<string>, CancellationToken>? ShareOut { get; init; }

    /// <summary>The entries that this process has computed.</summary>
    public int Computed => store.Computed;

    /// <exception cref="IOException">The folder cannot be written, or another run has it.</exception>
    public RunOutcome Run(CancellationToken stop)
    {
        using var folder = new RunFolder(scenario.FolderIn(output), log.Warn);
        scenario.Warnings.ToList().ForEach(log.Warn);
        Attempt<JobPlan>[] plans = [.. scenario.Jobs.Select(job => Guarded(job.Plan))];
        Chunk[] chunks = [.. plans.SelectMany(plan => plan.Result?.Chunks ?? [])];
        ShareOut?.Invoke([.. chunks.Select(chunk => chunk.Key).Distinct().Where(key => !store.Has(key))], stop);

        int done = 0;
        JobOutcome[] jobs = [.. scenario.Jobs.Zip(plans, (job, plan) =>
        {
            (JobOutcome? outcome, string? error) = plan.Result is null ? new(null, plan.Refusal) : Guarded(() =>
            {
                foreach (Chunk chunk in plan.Result.Chunks)
                {
                    stop.ThrowIfCancellationRequested();
                    int before = store.Computed;
                    chunk.Ensure(store, threads);
                    log.Progress(++done, chunks.Length, $"{job.Title} ({(store.Computed > before ? "computed" : "from the store")})");
                }

                return Finish(job, plan.Result, folder);
            });
            return outcome ?? new JobOutcome(job, null, null, error, []);
        })];

        var run = new RunOutcome(scenario, jobs, folder.Previous, folder.PreviousNumber);
        AtomicFile.Write(
            folder[RunFolder.ReportName],
            HtmlReport.Write(run, run.IsRepeat ? folder.PreviousNumber : folder.LastNumber + 1, DateTimeOffset.UtcNow));
        if (!run.IsRepeat)
        {
            folder.Keep(new RunRecord([.. jobs.Select(job => job.ToRecord())]));
        }

        Tell(run);
        return run;
    }

    /// <summary>Computes one chunk for a cluster. False where the scenario no longer has it, because a file has changed.</summary>
    public bool RunChunk(string key)
    {
        Chunk? chunk = scenario.Jobs.SelectMany(job => Guarded(job.Plan).Result?.Chunks ?? []).FirstOrDefault(candidate => candidate.Key == key);
        chunk?.Ensure(store, threads);
        return chunk is not null;
    }

    // Whatever is wrong with one job must not stop the others. A folder that cannot be written stops them all.
    private static Attempt<T> Guarded<T>(Func<T> step)
        where T : class
    {
        try
        {
            return Attempt.Of(step);
        }
        catch (Exception error) when (error is not (IOException or OperationCanceledException))
        {
            return new Attempt<T>(null, "a fault in vpp itself: " + error.Message);
        }
    }

    private JobOutcome Finish(Job job, JobPlan plan, RunFolder folder)
    {
        StoredResult result = plan.Finish(store, folder[job.Id], threads);
        foreach (StoredFile file in result.Files)
        {
            string path = folder[$"{job.Id}-{file.Suffix}"];
            if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(file.Content))
            {
                AtomicFile.Write(path, file.Content);
            }
        }

        return new JobOutcome(
            job,
            plan.Key,
            result,
            null,
            [.. result.Files.Select(file => file.Suffix).Concat(plan.Streamed).Select(suffix => $"{job.Id}-{suffix}")]);
    }

    private void Tell(RunOutcome run)
    {
        foreach (JobOutcome job in run.Jobs.Where(job => job.Failed))
        {
            log.Fail($"{job.Job.Title}: {job.Error ?? "some of its work gave no result; see the report"}");
        }

        if (run.Breach is string breach)
        {
            log.Fail(breach);
        }
    }
}
