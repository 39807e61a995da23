using System.Buffers.Binary;
using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>Binary STL: an 80-byte title, a count, and 50 bytes for each triangle.</summary>
internal static class BinaryStl
{
    private const int Header = 84;
    private const int Record = 50;

    /// <summary>
    /// Many binary files start with "solid" too, but no text has zero bytes among bytes that are not UTF-16's.
    /// </summary>
    public static bool Claims(ReadOnlySpan<byte> bytes)
    {
        bool wide =
            bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [not 0, 0, not 0, 0, ..] or [0, not 0, 0, not 0, ..];
        return bytes.Length >= Header
            && (
                bytes.Length == Header + (Record * Count(bytes))
                || (!wide && bytes[..Math.Min(bytes.Length, 1000)].Contains((byte)0)));
    }

    public static Mesh Read(string path, ReadOnlySpan<byte> bytes)
    {
        long claimed = Count(bytes),
            held = (bytes.Length - Header) / Record;
        if (claimed != held)
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat,
                path,
                Invariant($"as a binary STL it claims {claimed} triangles but holds {held}; ")
                    + Invariant(
                        $"it is {(claimed > held ? "truncated or its count is false" : "damaged")}, so export it again")
            );
        }

        var mesh = new MeshBuilder();
        for (int i = 0; i < held; i++)
        {
            ReadOnlySpan<byte> record = bytes.Slice(Header + (i * Record), Record);
            Vector3D a = Point(record[12..]),
                b = Point(record[24..]),
                c = Point(record[36..]);
            mesh.Add(
                a,
                b,
                double.IsFinite((a + b + c).Length)
                    ? c
                    : throw InputException.OfFile(
                        DiagnosticCode.BadFormat,
                        path,
                        Invariant($"triangle {i + 1} has a corner that is not a number")));
        }

        return mesh.ToMesh();
    }

    private static long Count(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt32LittleEndian(bytes[80..]);

    private static Vector3D Point(ReadOnlySpan<byte> bytes) =>
        new(
            BinaryPrimitives.ReadSingleLittleEndian(bytes),
            BinaryPrimitives.ReadSingleLittleEndian(bytes[4..]),
            BinaryPrimitives.ReadSingleLittleEndian(bytes[8..]));
}
