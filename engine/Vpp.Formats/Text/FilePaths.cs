namespace Vpp.Formats.Text;

/// <summary>What keeps a user's files from being written over.</summary>
public static class FilePaths
{
    private const int MostLinks = 40;

    /// <summary>Compares paths as the usual file system of this platform does.</summary>
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every link followed, so that two names of one file are equal.</summary>
    public static string Real(string path) => Real(Path.GetFullPath(path), MostLinks);

    /// <summary>
    /// Where a file with other content is about to be replaced, copies it to the first free name such as
    /// <c>boat.1.yaml</c>, and returns that. Null where nothing would be lost.
    /// </summary>
    /// <exception cref="IOException">It cannot be copied.</exception>
    public static string? KeepAside(string path, byte[] replacement) =>
        AtomicFile.Guard(
            path,
            () =>
            {
                if (
                    !File.Exists(path)
                    || File.ReadAllBytes(path) is var earlier && earlier.AsSpan().SequenceEqual(replacement))
                {
                    return null;
                }

                for (int copy = 1; ; copy++)
                {
                    string kept = Path.ChangeExtension(path, Invariant($"{copy}{Path.GetExtension(path)}"));
                    if (!Path.Exists(kept))
                    {
                        AtomicFile.Copy(path, kept);
                    }

                    if (File.Exists(kept) && File.ReadAllBytes(kept).AsSpan().SequenceEqual(File.ReadAllBytes(path)))
                    {
                        return kept;
                    }
                }
            });

    private static string Real(string full, int links)
    {
        if (Path.GetDirectoryName(full) is not string folder)
        {
            return full;
        }

        folder = Real(folder, links);
        string path = Path.Combine(folder, Path.GetFileName(full));
        return links > 0 && new FileInfo(path).LinkTarget is string target
            ? Real(Path.GetFullPath(target, folder), links - 1)
            : path;
    }
}
