using System.Collections.Concurrent;
using Vpp.Formats.Text;
using Vpp.Jobs;

namespace Vpp.Reports;

/// <summary>
/// A folder that reports are saved in. Reports of the same name get files of their own. A report's files belong
/// together, so the pictures of an earlier one go; but a boat file is never lost, and nor is an input.
/// </summary>
/// <param name="path">The folder, which is made when it is needed.</param>
/// <param name="threads">The most threads to draw on; by default one for each core.</param>
public sealed class ReportFolder(string path, int? threads = null)
{
    private readonly FileNames names = new();
    private readonly ConcurrentDictionary<string, bool> inputs = new(FilePaths.Comparer);

    /// <summary>
    /// Is told the path of a boat file that was about to be replaced, and that of the copy which keeps it.
    /// </summary>
    public Action<string, string>? OnKept { get; init; }

    /// <summary>
    /// Keeps this file from being replaced or deleted: a report that would do so gets other names. It is safe for
    /// threads.
    /// </summary>
    public void Protect(string input) => inputs[FilePaths.Real(input)] = true;

    /// <summary>A result's report with its place in this folder, so that it can name its own files.</summary>
    public Report Place(JobResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Report.At(result, Claim(result.Name, [.. Report.Of(result).Files.Select(file => file.Name)]));
    }

    /// <summary>
    /// The same for a sweep, whose <see cref="SweepWriter"/> needs the start of the paths before there is a result.
    /// </summary>
    public (string Stem, Func<SweepResult, Report> Place) Place(SweepPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        string stem = Claim(plan.Study.Name, ["sweep.csv", "sweep.json"]);
        return (stem, result => Report.At(result, stem));
    }

    /// <summary>
    /// Writes each file of each report as <c>NAME-FILE</c>, atomically, and returns their paths in order.
    /// </summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public IReadOnlyList<string> Save(params IReadOnlyList<Report> reports)
    {
        Report[] placed = [.. reports.Select(report => report.Stem is null ? Place(report.Result) : report)];
        (string Path, ReportFile File)[] files =
        [
            .. from report in placed from file in report.Files select ($"{report.Stem}-{file.Name}", file),
        ];
        string[] written = Cores.Map(files, threads, one => Write(one.Path, one.File.ToBytes()));
        foreach (
            string stale in placed
                .SelectMany(report => report.Companions.Select(name => $"{report.Stem}-{name}"))
                .Except(written)
                .Where(file => File.Exists(file) && !IsInput(file)))
        {
            AtomicFile.Guard(
                stale,
                () =>
                {
                    File.Delete(stale);
                    return true;
                });
        }

        return written;
    }

    private bool IsInput(string file) => Path.Exists(file) && inputs.ContainsKey(FilePaths.Real(file));

    private string Claim(string name, string[] files)
    {
        string stem = Path.Combine(path, names.Claim(name));
        return files.Any(file => IsInput($"{stem}-{file}")) ? Claim(name, files) : stem;
    }

    // People go on working in a boat file.
    private string Write(string file, byte[] content)
    {
        if (file.EndsWith(".yaml", StringComparison.Ordinal) && FilePaths.KeepAside(file, content) is string kept)
        {
            OnKept?.Invoke(file, kept);
        }

        AtomicFile.Write(file, content);
        return file;
    }
}
