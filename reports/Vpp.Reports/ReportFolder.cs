using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Reports;

/// <summary>A folder that reports are saved in. Reports of the same name get files of their own.</summary>
/// <param name="path">The folder, which is made when it is needed.</param>
/// <param name="threads">The most threads to draw on; by default one for each core.</param>
public sealed class ReportFolder(string path, int? threads = null)
{
    private readonly FileNames names = new();

    /// <summary>A result's report with its place in this folder, so that it can name its own files.</summary>
    public Report Place(JobResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Report.At(result, Path.Combine(path, names.Claim(result.Name)));
    }

    /// <summary>
    /// Writes each file of each report as <c>NAME-FILE</c>, atomically, and returns their paths in order.
    /// </summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public IReadOnlyList<string> Save(params IReadOnlyList<Report> reports)
    {
        (string Path, ReportFile File)[] files =
        [
            .. from report in reports
            let placed = report.Stem is null ? Place(report.Result) : report
            from file in placed.Files
            select ($"{placed.Stem}-{file.Name}", file),
        ];
        return InParallel(
            files,
            threads,
            one =>
            {
                AtomicFile.Write(one.Path, one.File.ToBytes());
                return one.Path;
            });
    }

    /// <summary>The results in order. An item's exception comes out as itself.</summary>
    internal static TResult[] InParallel<T, TResult>(IReadOnlyList<T> items, int? threads, Func<T, TResult> map)
    {
        var results = new TResult[items.Count];
        try
        {
            // Pictures take far longer than data files, so each thread takes one item at a time.
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions
                {
                    MaxDegreeOfParallelism = Math.Min(threads ?? int.MaxValue, Environment.ProcessorCount),
                },
                i => results[i] = map(items[i]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
