using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats.Boats;
using Vpp.Formats.Meshes;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class HydrostaticsCommand()
    : VppCommand(
        "hydrostatics", "Upright hydrostatics of a hull mesh", Hull, Waterline, Mass, Density, MeshUnits, Scale, Forward, Up, Mirror)
{
    private static readonly Argument<string> Hull = new("MESH") { Description = "STL, OBJ, or a CSV table of offsets" };
    private static readonly Option<string> Waterline = Flags.Value("--waterline", "Z", "The waterline in metres, on the mesh's vertical axis");
    private static readonly Option<string> Mass = Flags.Value("--mass", "KG", "Float the hull level at this mass instead");
    private static readonly Option<string> Density = Flags.Value("--density", "KG/M3", "Density of the water [default: 1025]");
    private static readonly Option<string> MeshUnits = Flags.Value("--units", "UNIT", "The mesh's unit: m (default), mm, cm, ft or in");
    private static readonly Option<string> Scale = Flags.Value("--scale", "FACTOR", "A factor on every length");
    private static readonly Option<string> Forward = Flags.Value(
        "--forward", "AXIS", "The axis that points to the bow: x (default), y, z, -x, -y or -z");
    private static readonly Option<string> Up = Flags.Value("--up", "AXIS", "The axis that points up [default: z]");
    private static readonly Option<string> Mirror = Flags.Value(
        "--mirror", "yes|no", "Whether the file holds one side only [default: decided from the mesh]");

    public override string[] Examples => ["vpp hydrostatics hull.stl --waterline 0 --units mm", "vpp hydrostatics hull.obj --mass 6500 --up y"];

    public override int Run(Invocation call)
    {
        double? waterline = call.Number(Waterline, MeshReader.Waterline), mass = call.Number(Mass, Keys.Mass);
        if (waterline is null == mass is null)
        {
            throw new InputException("expected either --waterline Z or --mass KG");
        }

        double density = call.Number(Density, Keys.WaterDensity) ?? Water.Sea.Density;
        HullMesh hull = MeshFile.Read(new MeshSource(call.Get(Hull))
        {
            Units = call.Word(MeshUnits, MeshSource.UnitNames) ?? "m",
            Scale = call.Number(Scale, MeshSource.ScaleKey) ?? 1,
            Forward = call.Word(Forward, MeshSource.AxisNames) ?? "x",
            Up = call.Word(Up, MeshSource.AxisNames) ?? "z",
            Mirror = call.Word(Mirror, MeshReader.Switches) is string word ? word is "yes" or "true" : null,
        });
        return new Publisher(call).Publish(HydrostaticsReport.Of(
            waterline is double level ? MeshHydrostatics.AtWaterline(hull, level, density) : MeshHydrostatics.ForMass(hull, mass!.Value, density)));
    }
}
