namespace Vpp.Scenarios.Storage;

/// <summary>
/// Results by the key of their inputs. An entry is written whole or not at all, and any writer of one key writes the
/// same bytes, so any number of processes may share the folder.
/// </summary>
internal sealed class ResultStore(string folder, Action<string> warn)
{
    public int Computed { get; private set; }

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
            warn($"the stored result {PathOf(key)} is damaged, and is computed again");
        }

        result = compute();
        StoredFormat.Write(PathOf(key), key, result);
        Computed++;
        return result;
    }

    private string PathOf(string key) => Path.Combine(folder, key + ".msgpack");
}
