using Vpp.Engine;

namespace Vpp.Formats;

/// <summary>
/// Where every input file comes from, including those that other files name. A source may be used from several
/// threads at once.
/// </summary>
public abstract class InputSource
{
    internal const int Megabyte = 1 << 20;

    /// <summary>The files of this machine.</summary>
    public static InputSource Disk { get; } = new DiskSource();

    /// <summary>Whether its paths are those of this machine.</summary>
    internal virtual bool IsDisk => false;

    /// <summary>These files by their names, and no others: for uploads and tests. It never touches the disk.</summary>
    public static InputSource InMemory(IReadOnlyDictionary<string, byte[]> files)
    {
        ArgumentNullException.ThrowIfNull(files);
        return new MemorySource(files);
    }

    /// <summary>Reads a file whole, and turns every way in which that can fail into one message.</summary>
    /// <exception cref="InputException">It cannot be read, or has more than <paramref name="mostBytes"/>.</exception>
    public byte[] Read(string path, int mostBytes)
    {
        try
        {
            using Stream stream = Open(path);
            byte[] bytes = ReadToEnd(stream, mostBytes) ?? throw TooLarge(path, mostBytes);
            OnRead(path, bytes);
            return bytes;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw InputException.OfFile(DiagnosticCode.Unreadable, path, "there is no such file");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw InputException.OfFile(DiagnosticCode.Unreadable, path, $"cannot be read: {error.Message}");
        }
    }

    internal static InputException TooLarge(string path, int limit) =>
        InputException.OfFile(
            DiagnosticCode.TooLarge, path, Invariant($"is too large; expected at most {limit / Megabyte} MB"));

    /// <summary>
    /// The same files, with <paramref name="watch"/> told the path of each that is read, from any thread.
    /// </summary>
    public InputSource Noting(Action<string> watch) => Watched((path, _) => watch(path));

    /// <summary>The same files, with <paramref name="watch"/> told the path and content of each that is read.</summary>
    internal InputSource Watched(Action<string, byte[]> watch) => new WatchedSource(this, watch);

    /// <summary>
    /// Opens a file for reading. A path in a file is joined to that file's folder before it comes here.
    /// </summary>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    protected abstract Stream Open(string path);

    private protected virtual void OnRead(string path, byte[] bytes) { }

    // Null where it is longer than the limit.
    private static byte[]? ReadToEnd(Stream stream, int limit)
    {
        long length = stream.CanSeek ? stream.Length : 0;
        if (length > limit)
        {
            return null;
        }

        if (length > 0)
        {
            byte[] whole = new byte[length];
            stream.ReadExactly(whole);
            return whole;
        }

        // A pipe or a device tells no length, and may never end.
        using var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            if (bytes.Length + count > limit)
            {
                return null;
            }

            bytes.Write(block, 0, count);
        }

        return bytes.ToArray();
    }

    private sealed class DiskSource : InputSource
    {
        internal override bool IsDisk => true;

        protected override Stream Open(string path) =>
            Directory.Exists(path)
                ? throw InputException.OfFile(DiagnosticCode.Unreadable, path, "is a folder; expected a file")
                : new FileStream(
                    path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    private sealed class MemorySource : InputSource
    {
        private readonly Dictionary<string, byte[]> files = [];

        public MemorySource(IReadOnlyDictionary<string, byte[]> given)
        {
            foreach ((string name, byte[] bytes) in given)
            {
                files[Canonical(name)] = bytes;
            }
        }

        protected override Stream Open(string path) =>
            new MemoryStream(
                files.GetValueOrDefault(Canonical(path)) ?? throw new FileNotFoundException(), writable: false);

        // "boats/../hull.stl" is "hull.stl".
        private static string Canonical(string path)
        {
            List<string> parts = [];
            foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
            {
                if (part == ".." && parts is [.., not ".."])
                {
                    parts.RemoveAt(parts.Count - 1);
                }
                else
                {
                    parts.Add(part);
                }
            }

            return string.Join('/', parts);
        }
    }

    private sealed class WatchedSource(InputSource inner, Action<string, byte[]> watch) : InputSource
    {
        internal override bool IsDisk => inner.IsDisk;

        protected override Stream Open(string path) => inner.Open(path);

        private protected override void OnRead(string path, byte[] bytes)
        {
            inner.OnRead(path, bytes);
            watch(path, bytes);
        }
    }
}
