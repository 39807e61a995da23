using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>One run of a scenario: computes what the store lacks, and writes the files and the report.</summary>
internal sealed class ScenarioRun
{
    private readonly Scenario scenario;
    private readonly string path;
    private readonly JobRunner runner;
    private readonly CancellationToken cancellation;
    private readonly ResultStore store;

    public ScenarioRun(Scenario scenario, string output, JobRunner runner, CancellationToken cancellation)
    {
        (this.scenario, path, this.runner, this.cancellation) = (
            scenario, scenario.FolderIn(output), runner, cancellation);
        Warnings = [.. scenario.Warnings];
        store = new ResultStore(path, Warnings.Add);
    }

    /// <summary>About the scenario and its folder, rather than any one job.</summary>
    public List<Diagnostic> Warnings { get; }

    /// <summary>
    /// Lets others compute the chunks with these keys, and returns when they have. What they leave is computed here.
    /// </summary>
    public Action<IReadOnlyList<string>>? ShareOut { get; init; }

    public ScenarioResult Run(IProgress<JobProgress>? progress)
    {
        using var folder = new RunFolder(path, Warnings.Add);
        (JobPlan? Plan, Diagnostic? Error)[] plans = [.. scenario.Jobs.Select(Plan)];
        string[] chunks = [.. plans.SelectMany(one => one.Plan?.Chunks ?? []).Select(chunk => chunk.Key)];
        ShareOut?.Invoke([.. chunks.Distinct().Where(key => !store.Has(key))]);

        int done = 0;
        ScenarioJobResult Complete(ScenarioJob job, JobPlan plan)
        {
            foreach (Chunk chunk in plan.Chunks)
            {
                cancellation.ThrowIfCancellationRequested();
                int before = store.Computed;
                chunk.Ensure();
                string how = store.Computed > before ? "computed" : "from the store";
                progress?.Report(new JobProgress(++done, chunks.Length, $"{job.Title} ({how})"));
            }

            (StoredResult result, string[] paths) = plan.Finish(folder[job.Id], folder.IsAsWritten);
            return new ScenarioJobResult(job, plan.Key, result, [.. paths.Select(file => Path.GetFileName(file))])
            {
                Inputs = plan.Inputs,
            };
        }

        List<ScenarioJobResult> jobs = [];
        foreach ((ScenarioJob job, (JobPlan? plan, Diagnostic? refusal)) in scenario.Jobs.Zip(plans))
        {
            (ScenarioJobResult? result, Diagnostic? error) = plan is null
                ? (null, refusal)
                : Guarded(job, () => Complete(job, plan));
            jobs.Add(result ?? new ScenarioJobResult(job, error!));
        }

        return Publish(jobs, folder);
    }

    /// <summary>
    /// Computes one chunk for a cluster. False where the scenario no longer has it, because a file has changed.
    /// </summary>
    public bool RunChunk(string key)
    {
        Chunk? chunk = scenario
            .Jobs.SelectMany(job => Plan(job).Plan?.Chunks ?? [])
            .FirstOrDefault(candidate => candidate.Key == key);
        chunk?.Ensure();
        return chunk is not null;
    }

    // Whatever is wrong with one job must not stop the others. A folder that cannot be written stops them all.
    private static (T? Result, Diagnostic? Error) Guarded<T>(ScenarioJob job, Func<T> step)
        where T : class
    {
        try
        {
            return (step(), null);
        }
        catch (InputException error)
        {
            return (null, job.Locate(error.Diagnostic));
        }
        catch (Exception error) when (error is not (IOException or OperationCanceledException))
        {
            return (null, new Diagnostic(DiagnosticCode.Fault, "a fault in vpp itself: " + error.Message));
        }
    }

    private (JobPlan? Plan, Diagnostic? Error) Plan(ScenarioJob job) =>
        Guarded(job, () => new JobPlan(runner.Prepare(job.Request, cancellation), store, runner.Threads, cancellation));

    private ScenarioResult Publish(List<ScenarioJobResult> jobs, RunFolder folder)
    {
        var record = new RunRecord([.. jobs.Select(job => job.ToRecord())], StoreKey.Build);
        KeptRun? previous = folder.History.FirstOrDefault();
        bool isRepeat =
            previous
                ?.Record.Jobs.Select(job => (job.Id, job.Key))
                .SequenceEqual(record.Jobs.Select(job => (job.Id, job.Key))) == true;
        var result = new ScenarioResult(scenario, jobs, new RunChanges(jobs, folder), Warnings)
        {
            Number = isRepeat ? previous!.Number : folder.NextNumber,
            ReportPath = folder[RunFolder.ReportName],
            Computed = store.Computed,
        };
        KeptRun[] earlier =
        [
            .. folder.History.SkipWhile(run => run.Number >= result.Number).Take(ResultPage.EarlierRuns),
        ];
        using (var report = new AtomicFile(result.ReportPath))
        {
            foreach (string piece in new ResultPage(result, earlier).At(DateTimeOffset.UtcNow).ToHtmlPieces())
            {
                report.Append(System.Text.Encoding.UTF8.GetBytes(piece));
            }

            report.Commit();
        }

        if (!isRepeat)
        {
            folder.Keep(record);
        }

        if (scenario.KeepRuns is int kept)
        {
            Pruning.Prune(folder, store, kept);
        }

        return result;
    }
}
