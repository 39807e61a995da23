using Vpp.Formats.Text;

namespace Vpp.Scenarios.Running;

/// <summary>
/// Gives a folder to one process at a time. The system lets go of the lock when its process dies, however that happens.
/// </summary>
internal static class FolderLock
{
    /// <summary>Makes the folder. Null where another process holds it.</summary>
    public static FileStream? TryHold(string folder, string name)
    {
        AtomicFile.Guard(folder, () => Directory.CreateDirectory(folder));
        try
        {
            return AtomicFile.Guard(
                folder,
                () =>
                    new FileStream(Path.Combine(folder, name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None)
            );
        }
        catch (IOException error) when (error.Message.Contains("another process", StringComparison.Ordinal))
        {
            return null;
        }
    }
}
