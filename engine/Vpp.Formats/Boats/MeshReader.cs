using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats.Documents;
using Vpp.Formats.Meshes;
using Vpp.Solvers;

namespace Vpp.Formats.Boats;

/// <summary>Reads <c>hull.mesh</c> and <c>cg</c> of a boat file.</summary>
internal static class MeshReader
{
    public static readonly InputKey Waterline = new(
        "waterline",
        Quantity.Length,
        -1e4,
        1e4,
        "Where the mesh floats if no mass is given: metres on its vertical axis");
    public static readonly string[] Keys = ["file", "units", "scale", "forward", "up", "mirror", "waterline"];

    private static readonly InputKey Coordinate = new("cg", Quantity.Length, -1e4, 1e4, "Centre of gravity");

    public static BoatSpec Read(BoatSpec spec, Field field, InputSource files)
    {
        Section? keys = field.Node is ScalarNode ? null : field.AsSection(Keys);
        Field file = keys?.Required("file", "the name of an STL, OBJ or offsets file") ?? field;
        var source = new MeshSource(file.AsPath())
        {
            Units = keys?["units"]?.AsChoice(MeshSource.UnitNames) ?? "m",
            Scale = keys?.Number(MeshSource.ScaleKey) ?? 1,
            Forward = keys?["forward"]?.AsChoice(MeshSource.AxisNames) ?? "x",
            Up = keys?["up"]?.AsChoice(MeshSource.AxisNames) ?? "z",
            Mirror = keys?["mirror"]?.AsSwitch(),
            IsOffDisk = !files.IsDisk,
        };
        (HullMesh? mesh, Diagnostic? refusal) = Attempt.Of(() => MeshFile.Read(files, source));
        return spec with
        {
            Mesh = mesh ?? throw file.Error(refusal!.ToString(), refusal.Code),
            MeshWaterline = keys?.Number(Waterline),
        };
    }

    public static Vector3D ReadCg(Field field) =>
        field.AsNumbers(Coordinate) is [double x, double y, double z]
            ? new Vector3D(x, y, z)
            : throw field.Error("expected three numbers, [x, y, z], in metres and in the mesh's axes");
}
