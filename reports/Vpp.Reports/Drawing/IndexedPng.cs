using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace Vpp.Reports.Drawing;

/// <summary>
/// Writes an opaque picture as a PNG with a palette (ISO 15948), which Skia cannot. It is a third of the size, and
/// takes a fraction of the time.
/// </summary>
internal static class IndexedPng
{
    public static byte[] Encode(ReadOnlySpan<uint> pixels, int width)
    {
        var palette = new Palette(pixels);
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0],
            colours = new byte[3 * palette.Colours.Count];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), pixels.Length / width);
        for (int i = 0; i < colours.Length; i++)
        {
            colours[i] = (byte)(palette.Colours[i / 3] >> (8 * (i % 3)));
        }

        using var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        Write(file, "IHDR"u8, header);
        Write(file, "PLTE"u8, colours);
        Write(file, "IDAT"u8, Packed(pixels, width, palette));
        Write(file, "IEND"u8, []);
        return file.ToArray();
    }

    // Each row starts with a 0, for no filter.
    private static byte[] Packed(ReadOnlySpan<uint> pixels, int width, Palette palette)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 4 }))
        {
            byte[] row = new byte[1 + width];
            for (int at = 0; at < pixels.Length; at += width)
            {
                palette.Map(pixels.Slice(at, width), row.AsSpan(1));
                zlib.Write(row);
            }
        }

        return packed.ToArray();
    }

    private static void Write(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(chunk.AsSpan(4..^4)));
        file.Write(chunk);
    }
}
