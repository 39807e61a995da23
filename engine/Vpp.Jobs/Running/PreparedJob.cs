using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>
/// A job whose files have been read. It reads no more, so its result is the one that its key stands for.
/// </summary>
public class PreparedJob
{
    private readonly IJobWork work;
    private readonly int? threads;

    internal PreparedJob(string key, IJobWork work, int? threads) =>
        (Key, this.work, this.threads) = (key, work, threads);

    /// <summary>
    /// A hash of the build, every option and everything that was read. Equal keys give equal results.
    /// </summary>
    public string Key { get; }

    /// <summary>
    /// What the key covers but for the build, in words: each option, each given value of a boat, and each file. It
    /// tells a user what has changed.
    /// </summary>
    public IReadOnlyDictionary<string, string> Inputs { get; internal init; } = new Dictionary<string, string>();

    /// <summary>Does the work.</summary>
    /// <exception cref="InputException">The input turns out to be unusable.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public JobResult Run(IProgress<JobProgress>? progress = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return work.Run(Context(progress, cancellation));
    }

    private protected JobContext Context(IProgress<JobProgress>? progress, CancellationToken cancellation) =>
        new(threads, progress, cancellation);
}

/// <summary>A sweep in chunks, which can be computed apart and need never be in memory together.</summary>
public sealed class PreparedSweep : PreparedJob
{
    private readonly Sweep sweep;

    internal PreparedSweep(string key, Sweep sweep, int? threads)
        : base(key, sweep, threads) => this.sweep = sweep;

    /// <summary>What is known before any variant is computed.</summary>
    public SweepPlan Plan => sweep.Plan;

    /// <summary>How many chunks there are.</summary>
    public int ChunkCount => sweep.ChunkCount;

    /// <summary>The variants of one chunk, counted from 0.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IReadOnlyList<SweepVariant> Chunk(int index, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)ChunkCount, nameof(index));
        return sweep.Chunk(index, Context(null, cancellation).Quiet);
    }

    /// <summary>
    /// Asks for each chunk once and in order, and keeps only what the summary needs: the result's
    /// <see cref="SweepResult.Variants"/> are null, and it has no pictures yet.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SweepResult Summarise(
        Func<int, IReadOnlyList<SweepVariant>> chunk,
        IProgress<JobProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(chunk);
        return sweep.Summarise(chunk, keepAll: false, Context(progress, cancellation));
    }

    /// <summary>The summary with the curves for its pictures, if the request asks for them.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SweepResult WithPictures(SweepResult summary, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(summary);
        return sweep.WithPictures(summary, Context(null, cancellation).Quiet);
    }
}
