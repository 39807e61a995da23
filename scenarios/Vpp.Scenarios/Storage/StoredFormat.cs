using System.Security.Cryptography;
using MessagePack;
using MessagePack.Resolvers;
using Vpp.Formats.Text;

namespace Vpp.Scenarios.Storage;

/// <summary>What came of reading a stored file.</summary>
internal enum Found
{
    Whole,
    Absent,
    Damaged,
}

/// <summary>
/// The envelope of every stored file: the MessagePack array [format, label, SHA-256 of the content, content]. The
/// content is MessagePack too, with numbered keys; a later release may add keys but never reuses one.
/// </summary>
internal static class StoredFormat
{
    public const int Version = 1;

    private static readonly MessagePackSerializerOptions Options = StandardResolverAllowPrivate.Options.WithSecurity(
        MessagePackSecurity.UntrustedData);

    /// <summary>
    /// The label says what the file should be, so that one that was copied over another is found out.
    /// </summary>
    public static void Write<T>(string path, string label, T content)
    {
        byte[] bytes = MessagePackSerializer.Serialize(content, Options);
        AtomicFile.Write(
            path,
            MessagePackSerializer.Serialize(new Envelope(Version, label, SHA256.HashData(bytes), bytes), Options));
    }

    public static Found Read<T>(string path, string label, out T? content)
        where T : class
    {
        content = null;
        if (!File.Exists(path))
        {
            return Found.Absent;
        }

        try
        {
            byte[] bytes = File.ReadAllBytes(path);
            Envelope? envelope = MessagePackSerializer.Deserialize<Envelope?>(bytes, Options, out int read);
            bool sound =
                read == bytes.Length
                && envelope is { Format: Version, Content: not null }
                && envelope.Label == label
                && SHA256.HashData(envelope.Content).AsSpan().SequenceEqual(envelope.Checksum);
            content = sound ? MessagePackSerializer.Deserialize<T>(envelope!.Content, Options) : null;
        }
        catch (Exception error)
            when (error is MessagePackSerializationException or IOException or UnauthorizedAccessException)
        {
            return Found.Damaged;
        }

        return content is null ? Found.Damaged : Found.Whole;
    }
}

/// <summary>See <see cref="StoredFormat"/>.</summary>
[MessagePackObject]
internal sealed record Envelope(
    [property: Key(0)] int Format,
    [property: Key(1)] string Label,
    [property: Key(2)] byte[] Checksum,
    [property: Key(3)] byte[] Content);
