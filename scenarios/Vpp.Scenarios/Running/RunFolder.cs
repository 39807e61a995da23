using System.Globalization;
using Vpp.Formats.Text;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Running;

/// <summary>
/// A scenario's folder, held by one run at a time. The latest files lie in it, each run that differed from the one before
/// is kept under runs/, and the results are under store/. A run counts once its record is written, which is done last.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string ReportName = "report.html";

    private const string RecordName = "run.msgpack";
    private const string RecordLabel = "run";

    private readonly FileStream hold;

    public RunFolder(string path, Action<string> warn)
    {
        Path = path;
        AtomicFile.Guard(path, () => Directory.CreateDirectory(path));
        hold = Hold(path);
        RemoveLeftovers();
        foreach (int number in RecordedRuns())
        {
            LastNumber = Math.Max(LastNumber, number);
            if (StoredFormat.Read(System.IO.Path.Combine(RunPath(number), RecordName), RecordLabel, out RunRecord? record) == Found.Whole)
            {
                (Previous, PreviousNumber) = (record, number);
                break;
            }

            warn(Invariant($"the record of run {number} is damaged, so nothing is compared with it"));
        }
    }

    public string Path { get; }

    public RunRecord? Previous { get; }

    public int PreviousNumber { get; }

    public int LastNumber { get; }

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public static string StoreOf(string folder) => System.IO.Path.Combine(folder, "store");

    /// <summary>Copies the run's files to a folder of their own, and takes away those of jobs that the scenario no longer has.</summary>
    public void Keep(RunRecord record)
    {
        string run = RunPath(LastNumber + 1);
        foreach (string name in record.Jobs.SelectMany(job => job.Files).Append(ReportName))
        {
            AtomicFile.Copy(this[name], System.IO.Path.Combine(run, name));
        }

        IEnumerable<JobRecord> gone = Previous?.Jobs.Where(old => record.Jobs.All(job => job.Id != old.Id || job.Key is not null)) ?? [];
        foreach (string name in gone.SelectMany(job => job.Files).Except(record.Jobs.SelectMany(job => job.Files)))
        {
            File.Delete(this[System.IO.Path.GetFileName(name)]);
        }

        StoredFormat.Write(System.IO.Path.Combine(run, RecordName), RecordLabel, record);
    }

    public void Dispose() => hold.Dispose();

    // The system lets go of the lock when its process dies, however that happens.
    private static FileStream Hold(string folder)
    {
        string path = System.IO.Path.Combine(folder, ".lock");
        return AtomicFile.Guard(folder, () =>
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException error) when (error.Message.Contains("another process", StringComparison.Ordinal))
            {
                throw new OutputException($"another run is using {folder}", error);
            }
        });
    }

    // What a killed run was writing. In the store a worker may be writing now, so only old leftovers go.
    private void RemoveLeftovers()
    {
        foreach (string file in Directory.EnumerateFiles(
                Path, "*" + AtomicFile.PartialSuffix, new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }))
        {
            if (System.IO.Path.GetDirectoryName(file) != StoreOf(Path) || File.GetLastWriteTimeUtc(file) < DateTime.UtcNow.AddHours(-1))
            {
                File.Delete(file);
            }
        }
    }

    private string RunPath(int number) => this[System.IO.Path.Combine("runs", Invariant($"{number:D4}"))];

    private IEnumerable<int> RecordedRuns() => (Directory.Exists(this["runs"]) ? Directory.GetDirectories(this["runs"]) : [])
        .Where(run => File.Exists(System.IO.Path.Combine(run, RecordName)))
        .Select(run => int.TryParse(System.IO.Path.GetFileName(run), CultureInfo.InvariantCulture, out int number) ? number : 0)
        .Where(number => number > 0)
        .OrderDescending();
}
