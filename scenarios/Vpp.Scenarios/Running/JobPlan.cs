using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>A piece of work that any process can do, any number of times, with the same result in the store.</summary>
internal sealed record Chunk(string Key, Action Ensure);

/// <summary>How a job's result gets into the store, and out of it.</summary>
internal sealed class JobPlan(PreparedJob job, ResultStore store, int? threads, CancellationToken cancellation)
{
    public string Key { get; } = StoreKey.Of(job);

    public IReadOnlyDictionary<string, string> Inputs => job.Inputs;

    /// <summary>The work that can be shared out.</summary>
    public IEnumerable<Chunk> Chunks =>
        job is PreparedSweep sweep
            ? Enumerable.Range(0, sweep.ChunkCount)
                .Select(chunk => new Chunk(StoreKey.OfChunk(Key, chunk), () => Variants(sweep, chunk)))
            : [new Chunk(Key, () => Whole())];

    /// <summary>
    /// The result, and the paths of its files, which are written as <c>stem-NAME</c>. A boat file that has been edited
    /// is kept beside the new one.
    /// </summary>
    public (StoredResult Result, string[] Paths) Finish(string stem, Func<string, bool> isAsWritten)
    {
        (StoredResult result, IReadOnlyList<string> streamed) = job is PreparedSweep sweep
            ? Stream(sweep, stem)
            : (Whole(), []);
        string[] paths = Array.ConvertAll(result.Files, file => $"{stem}-{file.Suffix}");
        foreach ((string path, StoredFile file) in paths.Zip(result.Files))
        {
            if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(file.Content))
            {
                if (path.EndsWith(".yaml", StringComparison.Ordinal) && File.Exists(path) && !isAsWritten(path))
                {
                    FilePaths.KeepAside(path, file.Content);
                }

                AtomicFile.Write(path, file.Content);
            }
        }

        return (result, [.. paths, .. streamed]);
    }

    private StoredResult Whole() =>
        store.GetOrCompute(Key, () => StoredResult.Of(job.Run(null, cancellation), threads));

    private SweepVariant[] Variants(PreparedSweep sweep, int chunk) =>
        Array.ConvertAll(
            store.GetOrCompute(
                StoreKey.OfChunk(Key, chunk),
                () => sweep.Chunk(chunk, cancellation).Select(StoredVariant.Of).ToArray()),
            variant => variant.ToVariant());

    // A sweep's CSV and JSON are too large to store, and are streamed from its chunks on every run.
    private (StoredResult, IReadOnlyList<string>) Stream(PreparedSweep sweep, string stem)
    {
        using var writer = new SweepWriter(sweep.Plan, stem);
        SweepResult summary = sweep.Summarise(chunk => writer.Add(Variants(sweep, chunk)), null, cancellation);
        writer.Finish(summary);
        return (
            store.GetOrCompute(Key, () => StoredResult.Of(sweep.WithPictures(summary, cancellation), threads)),
            writer.Paths);
    }
}
