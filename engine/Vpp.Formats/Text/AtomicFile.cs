using System.Text;

namespace Vpp.Formats.Text;

/// <summary>A file could not be written. The message is for the user.</summary>
internal sealed class OutputException(string message, Exception cause) : IOException(message, cause);

/// <summary>
/// Writes a file beside its target and then renames it, so that a reader sees the old file or the new, whole.
/// </summary>
/// <remarks>Whatever goes wrong is an <see cref="IOException"/> with a message for the user.</remarks>
public sealed class AtomicFile : IDisposable
{
    /// <summary>How the name of an unfinished file ends.</summary>
    public const string PartialSuffix = ".vpp-partial";

    private static readonly HashSet<string> Unfinished = [];
    private static readonly Lock Turn = new();
    private static bool isAbandoned;

    private readonly string path;
    private readonly string partial;
    private readonly FileStream stream;

    /// <summary>Starts a file, and makes its folder.</summary>
    public AtomicFile(string path)
    {
        this.path = path;
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
        partial = Path.Combine(folder, "." + Path.GetRandomFileName() + PartialSuffix);
        stream = Guard(
            path,
            () =>
            {
                Directory.CreateDirectory(folder);
                lock (Turn)
                {
                    Unfinished.Add(partial);
                    return isAbandoned
                        ? throw new IOException("the program is stopping")
                        : new FileStream(
                            partial,
                            FileMode.CreateNew,
                            FileAccess.Write,
                            FileShare.Read | FileShare.Delete,
                            bufferSize: 0);
                }
            });
    }

    /// <summary>
    /// For a process that is about to die: deletes every unfinished file, and lets no other be started.
    /// </summary>
    public static void AbandonAll()
    {
        lock (Turn)
        {
            isAbandoned = true;
            Unfinished.Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }

    /// <summary>Writes a whole file as UTF-8.</summary>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a whole file.</summary>
    public static void Write(string path, byte[] bytes)
    {
        using var file = new AtomicFile(path);
        file.Append(bytes);
        file.Commit();
    }

    /// <summary>Copies a file.</summary>
    public static void Copy(string source, string path)
    {
        using var file = new AtomicFile(path);
        Guard(
            path,
            () =>
            {
                using FileStream original = File.OpenRead(source);
                original.CopyTo(file.stream);
                return true;
            });
        file.Commit();
    }

    /// <summary>Runs a step of writing, and words its failure for the user.</summary>
    public static T Guard<T>(string path, Func<T> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        try
        {
            return step();
        }
        catch (Exception error)
            when (error is (IOException and not OutputException) or UnauthorizedAccessException or ArgumentException)
        {
            string reason = error is UnauthorizedAccessException ? "permission denied" : error.Message.Split(" : '")[0];
            throw new OutputException($"cannot write {path}: {reason}", error);
        }
    }

    /// <summary>Adds to the unfinished file.</summary>
    public void Append(ReadOnlyMemory<byte> bytes) =>
        Guard(
            path,
            () =>
            {
                stream.Write(bytes.Span);
                return true;
            });

    /// <summary>Puts the file in its place.</summary>
    public void Commit() =>
        Guard(
            path,
            () =>
            {
                stream.Flush(flushToDisk: true);
                stream.Dispose();
                File.Move(partial, path, overwrite: true);
                return true;
            });

    /// <summary>Without a commit, nothing is left behind.</summary>
    public void Dispose()
    {
        stream.Dispose();
        if (File.Exists(partial))
        {
            File.Delete(partial);
        }

        lock (Turn)
        {
            Unfinished.Remove(partial);
        }
    }
}
