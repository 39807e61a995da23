using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Formats.Boats;
using Vpp.Formats.Meshes;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks for the upright hydrostatics of a hull mesh, at a waterline or at a mass.</summary>
public sealed record HydrostaticsRequest : JobRequest<HydrostaticsResult>
{
    internal static readonly JobType Declared = new(
        "hydrostatics",
        "Upright hydrostatics of a hull mesh",
        BoatCount.None,
        new HydrostaticsRequest(string.Empty),
        [
            SubjectOption("mesh", "MESH", "STL, OBJ, or a CSV table of offsets")
                .In<HydrostaticsRequest>(r => r.File, (r, file) => r with { File = file }),
            NumberOption("waterline", "Z", MeshReader.Waterline, "The waterline in metres, on the mesh's vertical axis")
                .In<HydrostaticsRequest>(r => r.Waterline, (r, level) => r with { Waterline = level }),
            NumberOption("mass", "KG", Keys.Mass, "Float the hull level at this mass instead")
                .In<HydrostaticsRequest>(r => r.Mass, (r, mass) => r with { Mass = mass }),
            NumberOption("density", "KG/M3", Keys.WaterDensity, "Density of the water [default: 1025]")
                .In<HydrostaticsRequest>(r => r.Density, (r, density) => r with { Density = density }),
            WordOption("units", "UNIT", MeshSource.UnitNames, "The mesh's unit: m (default), mm, cm, ft or in")
                .In<HydrostaticsRequest>(r => r.Units, (r, units) => r with { Units = units }),
            NumberOption("scale", "FACTOR", MeshSource.ScaleKey, "A factor on every length")
                .In<HydrostaticsRequest>(r => r.Scale, (r, scale) => r with { Scale = scale }),
            WordOption(
                    "forward",
                    "AXIS",
                    MeshSource.AxisNames,
                    "The axis that points to the bow: x (default), y, z, -x, -y or -z")
                .In<HydrostaticsRequest>(r => r.Forward, (r, axis) => r with { Forward = axis }),
            WordOption("up", "AXIS", MeshSource.AxisNames, "The axis that points up [default: z]")
                .In<HydrostaticsRequest>(r => r.Up, (r, axis) => r with { Up = axis }),
            WordOption(
                    "mirror",
                    "yes|no",
                    InputKey.Switches,
                    "Whether the file holds one side only [default: decided from the mesh]")
                .In<HydrostaticsRequest>(r => r.Mirror, (r, word) => r with { Mirror = word is "yes" or "true" }),
        ]);

    /// <summary>The hull of this file. <see cref="Waterline"/> or <see cref="Mass"/> must be set too.</summary>
    public HydrostaticsRequest(string file) => File = file;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>STL, OBJ, or a table of offsets.</summary>
    public string File { get; init; }

    /// <summary>The waterline in metres, on the mesh's vertical axis.</summary>
    public double? Waterline { get; init; }

    /// <summary>Or the mass in kg at which the hull floats level.</summary>
    public double? Mass { get; init; }

    /// <summary>The water's density in kg/m³.</summary>
    public double Density { get; init; } = Water.Sea.Density;

    /// <summary>The mesh's unit: m, mm, cm, ft or in.</summary>
    public string Units { get; init; } = "m";

    /// <summary>A factor on every length.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The axis that points to the bow: x, y, z, -x, -y or -z.</summary>
    public string Forward { get; init; } = "x";

    /// <summary>The axis that points up.</summary>
    public string Up { get; init; } = "z";

    /// <summary>Whether the file holds one side only; by default that is decided from the mesh.</summary>
    public bool? Mirror { get; init; }

    internal override void CheckTogether()
    {
        if (Waterline is null == Mass is null)
        {
            throw InputException.Of(
                Mass is null ? DiagnosticCode.Missing : DiagnosticCode.Conflict,
                "expected either `waterline` or `mass`");
        }
    }

    internal override IJobWork Prepare(JobInputs inputs)
    {
        HullMesh hull = MeshFile.Read(
            inputs.Files,
            new MeshSource(File)
            {
                Units = Units,
                Scale = Scale,
                Forward = Forward,
                Up = Up,
                Mirror = Mirror,
            });
        return JobWork.InOneStep("hydrostatics", () => new HydrostaticsResult(Float(hull), Detail));
    }

    private MeshHydrostatics Float(HullMesh hull) =>
        Waterline is double level
            ? MeshHydrostatics.AtWaterline(hull, level, Density)
            : MeshHydrostatics.ForMass(hull, Mass!.Value, Density);
}
