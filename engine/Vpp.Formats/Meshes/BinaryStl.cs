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
    /// Its length fits its count or else, since it may be cut short or padded, its first triangle has a normal of
    /// length 0 or 1 and corners of a possible size.
    /// </summary>
    public static bool Claims(ReadOnlySpan<byte> bytes)
    {
        static bool IsSane(Vector3D point) =>
            point.ToArray().All(value => value == 0 || Math.Abs(value) is > 1e-20 and < 1e7);
        return bytes.Length >= Header
            && (
                bytes.Length == Header + (Record * Count(bytes))
                || (
                    bytes.Length >= Header + Record
                    && Count(bytes) > 0
                    && Point(bytes[Header..]).Length is 0 or (> 0.99 and < 1.01)
                    && bytes[..(Header + Record)].Contains((byte)0)
                    && IsSane(Point(bytes[(Header + 12)..]))
                    && IsSane(Point(bytes[(Header + 24)..]))
                    && IsSane(Point(bytes[(Header + 36)..]))
                    && bytes[(Header + 12)..(Header + 48)].ContainsAnyExcept((byte)0)));
    }

    public static Mesh Read(string path, ReadOnlySpan<byte> bytes)
    {
        long claimed = Count(bytes),
            held = (bytes.Length - Header) / Record;
        // Some exporters pad the file. Whole triangles beyond the count mean that it is false.
        if (
            claimed > held
            || (claimed < held && bytes[(int)(Header + (Record * claimed))..].ContainsAnyExcept("\0 \r\n\u001A"u8)))
        {
            throw InputException.OfFile(
                DiagnosticCode.BadFormat,
                path,
                Invariant($"as a binary STL it claims {claimed} triangles but holds {held}; ")
                    + Invariant(
                        $"it is {(claimed > held ? "truncated or its count is false" : "damaged")}, so export it again")
            );
        }

        MeshFile.CheckCount(path, claimed);
        var mesh = new MeshBuilder();
        for (int i = 0; i < claimed; i++)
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
