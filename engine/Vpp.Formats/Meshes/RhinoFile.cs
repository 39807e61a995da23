using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Rhino;
using Rhino.FileIO;
using Rhino.Geometry;
using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Solvers;
using RhinoMesh = Rhino.Geometry.Mesh;

namespace Vpp.Formats.Meshes;

/// <summary>The visible meshes of a Rhino .3dm, and the render meshes that are stored with its surfaces.</summary>
internal static class RhinoFile
{
    private const int DeepestBlock = 8;
    private const int MostObjects = 1_000_000;

    public static bool Claims(ReadOnlySpan<byte> bytes) => bytes.StartsWith("3D Geometry File Format"u8);

    /// <summary>The mesh in the file's own unit, and that unit in metres; null where the file has none.</summary>
    public static (Engine.Geometry.Mesh Mesh, double? Metres) Read(MeshSource source, byte[] bytes)
    {
        if (UnpackedSize(bytes) > MeshFile.LargestFile)
        {
            throw InputException.OfFile(
                DiagnosticCode.TooLarge,
                source.File,
                Invariant(
                    $"is too large once unpacked; expected at most {MeshFile.LargestFile / InputSource.Megabyte} MB"));
        }

        try
        {
            return Open(source, bytes);
        }
        catch (Exception error)
            when (error is DllNotFoundException or TypeInitializationException or BadImageFormatException)
        {
            throw source.Error(
                "is a Rhino file, which cannot be read on this kind of machine; export the hull as STL or OBJ");
        }
    }

    // Each packed buffer has its size, a checksum, the method 1 and an anonymous chunk, and is given room by that size.
    private static long UnpackedSize(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> mark = [1, 0x00, 0x80, 0x00, 0x40];
        long size = 0;
        for (int at = 8; at < bytes.Length && bytes[at..].IndexOf(mark) is >= 0 and int next; at += mark.Length)
        {
            at += next;
            ReadOnlySpan<byte> chunk = bytes[(at + mark.Length)..];
            size += chunk is [_, _, _, _, 0x78, ..] or [_, _, _, _, 0, 0, 0, 0, 0x78, ..]
                ? BinaryPrimitives.ReadUInt32LittleEndian(bytes[(at - 8)..])
                : 0;
        }

        return size;
    }

    // Apart, so that the library and its native code are loaded only for such a file.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Engine.Geometry.Mesh, double?) Open(MeshSource source, byte[] bytes)
    {
        using File3dm file =
            File3dm.FromByteArray(bytes)
            ?? throw source.Error(
                "is a damaged Rhino file, or one of a later Rhino than 8; save it again, or export STL");
        var model = new Model(source, file);
        foreach (
            File3dmObject item in file.Objects.Where(item => item.Attributes is { IsInstanceDefinitionObject: false }))
        {
            model.Add(item, Transform.Identity, depth: 0);
        }

        if (model.Triangles.Count == 0 || model.Unmeshed > 0)
        {
            throw source.Error(
                (
                    model.Triangles.Count == 0
                        ? "holds no visible mesh"
                        : Invariant($"has {model.Unmeshed} visible surfaces without a mesh"))
                    + ". In Rhino, hide all but the hull, shade a viewport, "
                    + "and save without 'Save small'; or run Mesh, or export STL");
        }

        UnitSystem unit = file.Settings.ModelUnitSystem;
        return (
            model.Triangles.ToMesh(),
            unit is UnitSystem.None or UnitSystem.Unset or UnitSystem.CustomUnits
                ? null
                : RhinoMath.UnitScale(unit, UnitSystem.Meters));
    }

    private sealed class Model(MeshSource source, File3dm file)
    {
        private long faces;
        private int objects;

        public MeshBuilder Triangles { get; } = new();

        public int Unmeshed { get; private set; }

        public void Add(File3dmObject? item, Transform place, int depth)
        {
            if (depth > DeepestBlock || ++objects > MostObjects)
            {
                throw InputException.OfFile(
                    DiagnosticCode.TooLarge,
                    source.File,
                    Invariant($"expected at most {MostObjects} objects, in blocks at most {DeepestBlock} deep"));
            }

            if (
                item?.Attributes is not { Visible: true } attributes
                || file.AllLayers.FindIndex(attributes.LayerIndex) is { IsVisible: false })
            {
                return;
            }

            if (item.Geometry is InstanceReferenceGeometry block)
            {
                foreach (Guid part in file.AllInstanceDefinitions.FindId(block.ParentIdefId)?.GetObjectIds() ?? [])
                {
                    Add(file.Objects.FindId(part), place * block.Xform, depth + 1);
                }
            }

            RhinoMesh?[] meshes = item.Geometry switch
            {
                RhinoMesh mesh => [mesh],
                Brep brep => [.. brep.Faces.Select(face => face.GetMesh(MeshType.Any))],
                Extrusion extrusion => [extrusion.GetMesh(MeshType.Any)],
                Surface or SubD => [null],
                _ => [],
            };
            Unmeshed += meshes.Count(mesh => mesh is null);
            foreach (RhinoMesh mesh in meshes.OfType<RhinoMesh>())
            {
                Add(mesh, place);
            }
        }

        private void Add(RhinoMesh mesh, Transform place)
        {
            MeshFile.CheckCount(source.File, faces += mesh.Faces.Count + mesh.Faces.QuadCount);
            Vector3D[] points =
            [
                .. Enumerable.Range(0, mesh.Vertices.Count)
                    .Select(i => place * mesh.Vertices.Point3dAt(i))
                    .Select(point => new Vector3D(point.X, point.Y, point.Z)),
            ];
            Vector3D At(int index) =>
                index >= 0 && index < points.Length && double.IsFinite(points[index].Length)
                    ? points[index]
                    : throw source.Error("is a damaged Rhino file; save it again, or export STL");
            foreach (MeshFace face in mesh.Faces)
            {
                Polygons.AddTo(
                    Triangles,
                    face.IsQuad
                        ? [At(face.A), At(face.B), At(face.C), At(face.D)]
                        : [At(face.A), At(face.B), At(face.C)]);
            }
        }
    }
}
