using Vpp.Engine;
using Vpp.Engine.Geometry;

namespace Vpp.Jobs;

/// <summary>A mesh's upright hydrostatics, in metres and kilograms.</summary>
public sealed class HydrostaticsResult : JobResult
{
    private readonly MeshHydrostatics floated;

    internal HydrostaticsResult(MeshHydrostatics floated, Detail detail, string? name = null)
        : base(name ?? Spelling.Printable(Path.GetFileNameWithoutExtension(floated.Hull.Source.File)), floated.Warnings)
    {
        (this.floated, HasPictures) = (floated, detail == Detail.Pictures);
        BodyPlan = HasPictures ? new BodyPlan(Values) : null;
    }

    /// <summary>The file's vertical axis: x, y or z.</summary>
    public char UpAxis => Source.Up[^1];

    /// <summary>The waterline on that axis.</summary>
    public double Waterline => Source.Height(Values.Level);

    /// <summary>The water's density.</summary>
    public double Density => floated.Density;

    /// <summary>The displaced volume.</summary>
    public double Volume => Wet.Volume;

    /// <summary>The displaced mass.</summary>
    public double Mass => Volume * Density;

    /// <summary>The wetted area.</summary>
    public double WettedArea => Wet.WettedArea;

    /// <summary>The waterplane area.</summary>
    public double WaterplaneArea => Wet.WaterplaneArea;

    /// <summary>The waterline length.</summary>
    public double Lwl => Values.Lwl;

    /// <summary>The waterline beam, across all hulls.</summary>
    public double Bwl => Values.Bwl;

    /// <summary>The draft to the lowest point.</summary>
    public double Draft => Values.Draft;

    /// <summary>As x, y and z in the file's axes.</summary>
    public IReadOnlyList<double> CentreOfBuoyancy => Source.ToFile(Wet.Buoyancy).ToArray();

    /// <summary>The centre of the waterplane, likewise.</summary>
    public IReadOnlyList<double> CentreOfFlotation => Source.ToFile(Wet.Flotation).ToArray();

    /// <summary>The centre of buoyancy along the hull, as <see cref="Sections"/> are placed.</summary>
    public double BuoyancyStation => Wet.Buoyancy.X;

    /// <summary>The centre of flotation, likewise.</summary>
    public double FlotationStation => Wet.Flotation.X;

    /// <summary>The centre of buoyancy from the middle of the waterline, forward positive.</summary>
    public double LcbPercent => Values.PercentOfLwl(BuoyancyStation);

    /// <summary>The centre of flotation, likewise.</summary>
    public double LcfPercent => Values.PercentOfLwl(FlotationStation);

    /// <summary>The centre of buoyancy above the lowest point.</summary>
    public double Kb => Wet.Buoyancy.Z - Values.Mesh.Bounds.Min.Z;

    /// <summary>The transverse metacentric radius.</summary>
    public double TransverseBm => Wet.TransverseRadius;

    /// <summary>The longitudinal metacentric radius.</summary>
    public double LongitudinalBm => Wet.LongitudinalRadius;

    /// <summary>The height of the transverse metacentre.</summary>
    public double MetacentreAboveWaterline => Wet.Buoyancy.Z + TransverseBm - Values.Level;

    /// <summary>The largest immersed section area.</summary>
    public double LargestSection => Values.SectionAreas.Max();

    /// <summary>The block coefficient.</summary>
    public double Cb => Values.Cb;

    /// <summary>The prismatic coefficient.</summary>
    public double Cp => Values.Cp;

    /// <summary>The midship coefficient.</summary>
    public double Cm => Values.Cm;

    /// <summary>The waterplane coefficient.</summary>
    public double Cw => Values.Cw;

    /// <summary>How many hulls are in the water.</summary>
    public int Hulls => Values.HullBreadths.Count;

    /// <summary>How many triangles the repaired mesh has.</summary>
    public int Triangles => floated.Hull.Mesh.Triangles.Length;

    /// <summary>The curve of areas, from aft to forward.</summary>
    public IReadOnlyList<(double Station, double Area)> Sections => [.. Values.Stations.Zip(Values.SectionAreas)];

    /// <summary>The hull as it was read; null without <see cref="Detail.Pictures"/>.</summary>
    public BodyPlan? BodyPlan { get; }

    private MeshSource Source => floated.Hull.Source;

    private Hydrostatics Values => floated.Values;

    private Immersion Wet => Values.Immersed;

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [
            Metric.Of("volume_m3", "volume", Volume),
            Metric.Of("wetted_area_m2", "wetted area", WettedArea),
            Metric.Of("waterplane_area_m2", "waterplane area", WaterplaneArea),
            Metric.Of("lwl_m", "waterline length", Lwl),
            Metric.Of("bwl_m", "waterline beam", Bwl),
            Metric.Of("draft_m", "draft", Draft),
            Metric.Of("bmt_m", "transverse BM", TransverseBm),
        ];
}
