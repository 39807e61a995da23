using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Formats.Boats;
using Vpp.Formats.Documents;
using Vpp.Formats.Meshes;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks for the upright hydrostatics of a hull mesh, at a waterline or at a mass.</summary>
public sealed record HydrostaticsRequest : JobRequest<HydrostaticsResult>
{
    private const string Either = "expected either `waterline` or `mass`";

    internal static readonly JobType Declared = new(
        "hydrostatics",
        "Upright hydrostatics of a hull mesh or a boat",
        BoatCount.None,
        new HydrostaticsRequest(string.Empty),
        [
            SubjectOption("mesh", "MESH", "STL, OBJ, a Rhino file, a table of offsets, or a boat file")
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
            (
                SharedOptions.Crew with
                {
                    IsCondition = false,
                    Description = "Add a crew of this mass to that which she floats at",
                }).In<HydrostaticsRequest>(r => r.CrewMass, (r, mass) => r with { CrewMass = mass }),
            (Setting.Option with { IsCondition = false }).In<HydrostaticsRequest>(
                r => r.Settings, (r, settings) => r with { Settings = settings }),
        ]);

    /// <summary>The hull of this file. A mesh needs <see cref="Waterline"/> or <see cref="Mass"/> too.</summary>
    public HydrostaticsRequest(string file) => File = file;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>STL, OBJ, a Rhino file, a table of offsets, or a boat file.</summary>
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

    /// <summary>The mass of a crew in kg, added to that which she floats at.</summary>
    public double? CrewMass { get; init; }

    /// <summary>Values that act as if they were typed into the file, where that is a boat file.</summary>
    public IReadOnlyList<Setting> Settings
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Setting>([]);

    private MeshSource Source =>
        new(File)
        {
            Units = Units,
            Scale = Scale,
            Forward = Forward,
            Up = Up,
            Mirror = Mirror,
        };

    internal override void CheckTogether()
    {
        if (Waterline is not null && (Mass ?? CrewMass) is not null)
        {
            throw InputException.Of(
                DiagnosticCode.Conflict, Mass is null ? "`crew` needs `mass`, and not `waterline`" : Either);
        }

        // A boat file needs neither. The content decides what a file is, but this much can be told before a run starts.
        if (
            (Waterline ?? Mass) is null
            && Path.GetExtension(File).ToUpperInvariant() is ".STL" or ".OBJ" or ".3DM" or ".CSV" or ".XLSX")
        {
            throw InputException.Of(DiagnosticCode.Missing, Either);
        }
    }

    internal override Workload Size(JobInputs inputs) => new(points: 1);

    internal override IJobWork Prepare(JobInputs inputs)
    {
        byte[] bytes = inputs.Files.Read(File, MeshFile.LargestFile);
        if (
            !MeshFile.Claims(bytes)
            && Attempt.Of(() => TextFile.Decode(File, bytes)).Result is TextFile text
            && (Document.LooksLikeJson(text) || PolarSource.LooksLikeBoatFile(text)))
        {
            return inputs.Boat(File, new(Settings, null), OfBoat);
        }

        HullMesh hull = (Settings.Count > 0, Waterline ?? Mass) switch
        {
            (true, _) => throw InputException.OfKey(
                DiagnosticCode.Conflict, SourceMap.SetOption, "is for a boat file, and this is a mesh"),
            (_, null) => throw InputException.Of(DiagnosticCode.Missing, Either),
            _ => MeshFile.Parse(Source, bytes),
        };
        return JobWork.InOneStep("hydrostatics", () => new HydrostaticsResult(Float(hull, Mass, Density), Detail));
    }

    // She floats level at her own mass, on her mesh or else on a generated canoe body.
    private IJobWork OfBoat(BoatSpec spec)
    {
        if (Source != new MeshSource(File))
        {
            throw InputException.OfFile(
                DiagnosticCode.Conflict, File, "is a boat file; give the units and axes of her mesh under hull.mesh");
        }

        double density = Density == Water.Sea.Density ? Water.Of(spec).Density : Density;
        BoatKind kind = spec.Kind;
        Boat? boat = spec.Mesh is null || !spec.Has(Keys.Mass) || !kind.FloatsAsGiven ? Boat.From(spec) : null;
        HullMesh hull =
            spec.Mesh
            ?? new HullMesh(
                kind.CanoeBody(boat!.Hull),
                Source,
                [],
                [
                    "the boat has no mesh, so these are the figures of a canoe body that is generated "
                        + "from her particulars, without keel or rudder; give hull.mesh for her own",
                ]);
        bool isWhole = boat?.Measured is { IsWhole: true };
        int hulls = isWhole ? 1 : kind.HullCount;
        hull = isWhole ? hull : hull with { Notes = [.. hull.Notes, .. kind.CanoeBodyNotes] };

        // A dinghy floats with her crew, which is added here unless another is given.
        double crew = CrewMass is null ? kind.MassAboard(boat?.Spec ?? spec) : 0;
        double foils = spec.Mesh is null ? density * (boat!.Appendages?.Volume ?? 0) : 0;
        return JobWork.InOneStep(
            "hydrostatics",
            () =>
                new HydrostaticsResult(
                    Float(hull, (Mass ?? spec[Keys.Mass] ?? boat!.Mass) + crew - foils, density, hulls),
                    Detail,
                    spec.Name));
    }

    private MeshHydrostatics Float(HullMesh hull, double? mass, double density, int hulls = 1) =>
        Waterline is double level
            ? MeshHydrostatics.AtWaterline(hull, level, density)
            : MeshHydrostatics.ForMass(hull, (mass!.Value + (CrewMass ?? 0)) / hulls, density);
}
