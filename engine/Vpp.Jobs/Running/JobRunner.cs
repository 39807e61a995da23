using Vpp.Engine;
using Vpp.Formats;

namespace Vpp.Jobs;

/// <summary>
/// Runs requests. One runner may be used from any number of threads, and results do not depend on how many it uses.
/// </summary>
public sealed class JobRunner
{
    // Enough to keep every core busy, and few enough that a fleet's results never pile up.
    private const int Batch = 32;

    /// <summary>A runner for the files of one source.</summary>
    /// <param name="source">Where files come from; by default the disk.</param>
    /// <param name="threads">The most threads for one job; by default one for each core.</param>
    public JobRunner(InputSource? source = null, int? threads = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        (Source, Threads) = (source ?? InputSource.Disk, threads);
    }

    /// <summary>Names the code that makes results: it changes with any change of the model.</summary>
    public static string Build => JobKey.Build;

    /// <summary>Where files come from.</summary>
    public InputSource Source { get; }

    /// <summary>The most threads for one job; null for one on each core.</summary>
    public int? Threads { get; }

    /// <summary>Runs one request.</summary>
    /// <exception cref="InputException">An option or a file is wrong.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public TResult Run<TResult>(
        JobRequest<TResult> request, IProgress<JobProgress>? progress = null, CancellationToken cancellation = default)
        where TResult : JobResult => (TResult)Run(request, new JobContext(Threads, progress, cancellation));

    /// <summary>
    /// Runs requests of any kind over the cores, and gives their outcomes in order as they are asked for. One that is
    /// refused does not stop the others.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IEnumerable<JobOutcome> RunEach(
        IReadOnlyList<JobRequest> requests,
        IProgress<JobProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        var all = new JobContext(Threads, progress, cancellation);
        JobContext each = requests.Count == 1 ? all : new JobContext(1, null, cancellation);
        int done = 0;
        foreach (JobRequest[] batch in requests.Chunk(Batch))
        {
            foreach (JobOutcome outcome in all.Quiet.Map(batch, request => Try(request, each)))
            {
                if (requests.Count > 1)
                {
                    all.Report(++done, requests.Count, outcome.Result?.Name ?? "refused");
                }

                yield return outcome;
            }
        }
    }

    /// <summary>
    /// A request for each boat of an ORC download, for the jobs that take many; otherwise the request itself. A file
    /// that cannot be read gives one request, which is refused when it is run.
    /// </summary>
    public IReadOnlyList<JobRequest> EachBoat(JobRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        (JobRequest[]? each, Diagnostic? refusal) = Attempt.Of(() => request.Split(Source).ToArray());
        return each ?? [request with { Refused = new JobOutcome(request, null, refusal) }];
    }

    /// <summary>
    /// How much work these requests are together. It solves nothing, and reads only the files that decide the size.
    /// Use <see cref="EachBoat"/> first, so that every boat of an ORC file is counted.
    /// </summary>
    /// <exception cref="InputException">An option is wrong, or a file that decides the size is.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Workload SizeOf(IReadOnlyList<JobRequest> requests, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(requests);
        var inputs = new JobInputs(Source, key: null, cancellation);
        return Workload.Sum(
            inputs.Work.Map(
                requests,
                request =>
                {
                    request.Type.Check(request);
                    return request.Size(inputs);
                }));
    }

    /// <summary>Reads a request's files and makes its key, for those who store results or stream a sweep.</summary>
    /// <exception cref="InputException">An option or a file is wrong.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public PreparedJob Prepare(JobRequest request, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        using var key = new JobKey(request);
        IJobWork work = Prepare(request, key, cancellation);
        return work is Sweep sweep
            ? new PreparedSweep(key.ToString(), sweep, Threads) { Inputs = key.Inputs }
            : new PreparedJob(key.ToString(), work, Threads) { Inputs = key.Inputs };
    }

    private JobOutcome Try(JobRequest request, JobContext context)
    {
        (JobResult? result, Diagnostic? refusal) = Attempt.Of(() => Run(request, context));
        return new JobOutcome(request, result, refusal);
    }

    private JobResult Run(JobRequest request, JobContext context) =>
        Prepare(request, key: null, context.Cancellation).Run(context);

    private IJobWork Prepare(JobRequest request, JobKey? key, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(request);
        cancellation.ThrowIfCancellationRequested();
        request.Type.Check(request);
        return
            request.Refused is { Refusal: Diagnostic refusal } known
            && known.Request == (request with { Refused = null })
            ? throw InputException.Of(refusal)
            : request.Prepare(new JobInputs(Source, key, cancellation));
    }
}
