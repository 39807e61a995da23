using Vpp.Engine;

namespace Vpp.Scenarios.Storage;

/// <summary>
/// Results by the key of their inputs. An entry is written whole or not at all, and any writer of one key writes the
/// same bytes, so any number of processes may share the folder.
/// </summary>
internal sealed class ResultStore(string scenarioFolder, Action<Diagnostic> warn)
{
    private const string Extension = ".msgpack";

    public int Computed { get; private set; }

    public static string FolderIn(string scenarioFolder) => Path.Combine(scenarioFolder, "store");

    public bool Has(string key) => File.Exists(PathOf(key));

    public T GetOrCompute<T>(string key, Func<T> compute)
        where T : class
    {
        Found found = StoredFormat.Read(PathOf(key), key, out T? result);
        if (result is not null)
        {
            return result;
        }

        if (found == Found.Damaged)
        {
            warn(
                new Diagnostic(
                    DiagnosticCode.Damaged, $"the stored result {PathOf(key)} is damaged, and is computed again")
                {
                    File = PathOf(key),
                });
        }

        result = compute();
        StoredFormat.Write(PathOf(key), key, result);
        Computed++;
        return result;
    }

    /// <summary>Deletes every entry but those of these results, and returns the size of each that it deleted.</summary>
    public long[] KeepOnly(IReadOnlySet<string> keys)
    {
        var folder = new DirectoryInfo(FolderIn(scenarioFolder));
        FileInfo[] unused = Array.FindAll(
            folder.Exists ? folder.GetFiles("*" + Extension) : [],
            entry =>
                StoreKey.ResultOf(Path.GetFileNameWithoutExtension(entry.Name)) is string key && !keys.Contains(key));
        long[] sizes = Array.ConvertAll(unused, entry => entry.Length);
        Array.ForEach(unused, entry => entry.Delete());
        return sizes;
    }

    private string PathOf(string key) => Path.Combine(FolderIn(scenarioFolder), key + Extension);
}
