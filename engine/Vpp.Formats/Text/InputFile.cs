using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>Reads a user's file whole, turning every way in which that can fail into one message.</summary>
internal static class InputFile
{
    public const int Megabyte = 1 << 20;

    public static byte[] Read(string path, int limit)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw InputException.At(path, 0, null, "is a folder; expected a file");
            }

            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            long length = stream.CanSeek ? stream.Length : 0;
            if (length > limit)
            {
                throw TooLarge(path, limit);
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
                bytes.Write(block, 0, bytes.Length + count <= limit ? count : throw TooLarge(path, limit));
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw InputException.At(path, 0, null, "there is no such file");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw InputException.At(path, 0, null, $"cannot be read: {error.Message}");
        }
    }

    public static InputException TooLarge(string path, int limit) =>
        InputException.At(path, 0, null, Invariant($"is too large; expected at most {limit / Megabyte} MB"));
}
