using System.Globalization;
using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>A kept run, by its number.</summary>
internal sealed record KeptRun(int Number, RunRecord Record);

/// <summary>
/// A scenario's folder, held by one run at a time. The latest files lie in it, each run that differed from the one
/// before is kept under runs/, and the results are under store/. A run counts once its record is written, which is done
/// last.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string ReportName = "report.html";

    private const string RecordName = "run.msgpack";
    private const string RecordLabel = "run";

    private readonly FileStream hold;
    private readonly Action<Diagnostic> warn;

    // Newest first. Each record is read when it is first needed.
    private readonly List<(int Number, Lazy<RunRecord?> Record)> runs;

    public RunFolder(string path, Action<Diagnostic> warn)
    {
        (Path, this.warn) = (path, warn);

        hold = FolderLock.TryHold(path, ".lock") ?? throw new IOException($"another run is using {path}");
        RemoveLeftovers();
        runs = [.. RecordedRuns().Select(number => (number, new Lazy<RunRecord?>(() => ReadRecord(number))))];
    }

    public string Path { get; }

    /// <summary>The runs whose records are whole, newest first.</summary>
    public IEnumerable<KeptRun> History =>
        runs.Where(run => run.Record.Value is not null).Select(run => new KeptRun(run.Number, run.Record.Value!));

    /// <summary>The numbers of all kept runs, newest first.</summary>
    public IEnumerable<int> Numbers => runs.Select(run => run.Number);

    public int NextNumber => Numbers.FirstOrDefault() + 1;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>
    /// Copies the run's files to a folder of their own, and takes away the latest files that no job has any more.
    /// </summary>
    public void Keep(RunRecord record)
    {
        int number = NextNumber;
        string[] files = [.. record.Jobs.SelectMany(job => job.Files)];
        foreach (string name in files.Append(ReportName))
        {
            AtomicFile.Copy(this[name], System.IO.Path.Combine(RunPath(number), name));
        }

        // A job that gave no result keeps the files of its last one.
        IEnumerable<string> ids = History.FirstOrDefault()?.Record.Jobs.Select(job => job.Id) ?? [];
        IEnumerable<string> replaced = ids.Except(record.Jobs.Where(job => job.Key is null).Select(job => job.Id));
        foreach (
            string name in replaced.SelectMany(id => ResultsOf(id).FirstOrDefault().Job?.Files ?? []).Except(files))
        {
            string file = this[System.IO.Path.GetFileName(name)];
            if (!file.EndsWith(".yaml", StringComparison.Ordinal) || (File.Exists(file) && IsAsWritten(file)))
            {
                File.Delete(file);
            }
        }

        StoredFormat.Write(System.IO.Path.Combine(RunPath(number), RecordName), RecordLabel, record);
        runs.Insert(0, (number, new Lazy<RunRecord?>(record)));
    }

    /// <summary>A job's results, newest first, back to and with the last one in which nothing failed.</summary>
    public IEnumerable<(int Run, JobRecord Job)> ResultsOf(string id)
    {
        foreach ((int number, RunRecord record) in History)
        {
            if (Array.Find(record.Jobs, job => job.Id == id && job.Key is not null) is JobRecord found)
            {
                yield return (number, found);
                if (!found.Failed)
                {
                    yield break;
                }
            }
        }
    }

    /// <summary>Whether one of the latest files is as a kept run wrote it, and so has not been edited since.</summary>
    public bool IsAsWritten(string file) =>
        Numbers.Select(number => System.IO.Path.Combine(RunPath(number), System.IO.Path.GetFileName(file)))
            .Any(kept => File.Exists(kept) && File.ReadAllBytes(kept).AsSpan().SequenceEqual(File.ReadAllBytes(file)));

    /// <summary>The record goes first, so that a run is never there in part.</summary>
    public void Delete(int number)
    {
        File.Delete(System.IO.Path.Combine(RunPath(number), RecordName));
        Directory.Delete(RunPath(number), recursive: true);
        runs.RemoveAll(run => run.Number == number);
    }

    public void Dispose() => hold.Dispose();

    // What a killed run was writing. In the store a worker may be writing now, so only old leftovers go.
    private void RemoveLeftovers()
    {
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 };
        foreach (string file in Directory.EnumerateFiles(Path, "*" + AtomicFile.PartialSuffix, everywhere))
        {
            if (
                System.IO.Path.GetDirectoryName(file) != ResultStore.FolderIn(Path)
                || File.GetLastWriteTimeUtc(file) < DateTime.UtcNow.AddHours(-1))
            {
                File.Delete(file);
            }
        }
    }

    private RunRecord? ReadRecord(int number)
    {
        string path = System.IO.Path.Combine(RunPath(number), RecordName);
        if (StoredFormat.Read(path, RecordLabel, out RunRecord? record) != Found.Whole)
        {
            warn(
                new Diagnostic(
                    DiagnosticCode.Damaged,
                    Invariant($"the record of run {number} is damaged, so nothing is compared with it"))
                {
                    File = path,
                });
        }

        return record;
    }

    private string RunPath(int number) => this[System.IO.Path.Combine("runs", Invariant($"{number:D4}"))];

    private IEnumerable<int> RecordedRuns() =>
        (Directory.Exists(this["runs"]) ? Directory.GetDirectories(this["runs"]) : [])
            .Where(run => File.Exists(System.IO.Path.Combine(run, RecordName)))
            .Select(run =>
                int.TryParse(System.IO.Path.GetFileName(run), CultureInfo.InvariantCulture, out int number) ? number : 0
            )
            .Where(number => number > 0)
            .OrderDescending();
}
