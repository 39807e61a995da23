using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Estimation;

/// <summary>A boat's mesh afloat and upright, and the particulars that are measured on it.</summary>
internal sealed class MeasuredHull
{
    // A canoe body is at least this share of the waterline beam wide until just above its bottom; a keel is not.
    private const double KeelBreadth = 0.25;

    private readonly Dictionary<InputKey, double> values = [];

    private double bottom;

    public MeasuredHull(BoatSpec spec, HullMesh hull, Water water)
    {
        Mesh = hull.Mesh;
        BoatKind kind = spec.Kind;
        IsWhole = kind.IsWholeBoat(Mesh);
        (int copies, double aboard) = (IsWhole ? 1 : kind.HullCount, kind.MassAboard(spec));
        double volume = Displacement(spec, hull, water, (spec[Keys.Mass] + aboard) / copies);
        GivenGravity = spec.Cg is Vector3D cg ? hull.Source.ToHull(cg) : null;
        Upright = GivenGravity is Vector3D gravity
            ? Trimmed(spec, hull, volume, gravity)
            : Floating.AtAttitude(Mesh, Attitude.Level, volume);

        Afloat = new Hydrostatics(Mesh.Transformed(Upright.Attitude.ToEarth), Upright.Level);
        Warnings =
        [
            .. hull.WarningsAt(point => Upright.Attitude.Up.Dot(point) - Upright.Level, Afloat.Immersed.WettedArea),
            .. hull.Overturned(Afloat),
        ];
        values[Keys.Mass] = (copies * volume * water.Density) - aboard;
        Body = IsWhole ? kind.MeasuredBody(spec, Afloat, values) : Afloat;
        Measure(hull.Source);
        if (!IsWhole)
        {
            values.Remove(Keys.Beam);
        }
    }

    public Mesh Mesh { get; }

    public Immersion Upright { get; }

    /// <summary>In the earth's axes.</summary>
    public Hydrostatics Afloat { get; }

    /// <summary>False where the mesh is one hull of a multihull.</summary>
    public bool IsWhole { get; }

    /// <summary>
    /// What the canoe body's keys are of: the whole, one hull of a catamaran, or a trimaran's main hull.
    /// </summary>
    public Hydrostatics Body { get; }

    public Vector3D? GivenGravity { get; }

    /// <summary>Its height above the waterline.</summary>
    public double? GivenVcg =>
        GivenGravity is Vector3D gravity ? Upright.Attitude.Up.Dot(gravity) - Upright.Level : null;

    public List<Diagnostic> Warnings { get; }

    public bool HasSeveralHulls => Body.HullBreadths.Count > 1;

    /// <summary>Above the waterline.</summary>
    public double Metacentre => Upright.Attitude.Up.Dot(Upright.Buoyancy) + Upright.TransverseRadius - Upright.Level;

    public IEnumerable<KeyValuePair<InputKey, double>> Values =>
        values.Select(pair => KeyValuePair.Create(pair.Key, Math.Clamp(pair.Value, pair.Key.Min, pair.Key.Max)));

    /// <summary>G at this height above the waterline: over the given cg, or else over the centre of buoyancy.</summary>
    public Vector3D GravityAt(double vcg)
    {
        Vector3D point = GivenGravity ?? Upright.Buoyancy,
            up = Upright.Attitude.Up;
        return point + ((vcg + Upright.Level - up.Dot(point)) * up);
    }

    /// <summary>Of the canoe body, and their length over that of the waterline.</summary>
    public (HullOffsets Shape, double LengthOverLwl) Offsets() =>
        (
            new HullOffsets(Body.Mesh, Body.Stations[0], Body.Stations[^1], Body.Level, Body.Level - bottom),
            (Body.Stations[^1] - Body.Stations[0]) / Body.Lwl);

    /// <summary>Amidships, the highest point near the side: a coachroof stands further in.</summary>
    public static double Freeboard(Hydrostatics afloat)
    {
        Vector3D[] outline =
        [
            .. Sections.Cut(afloat.Mesh, [afloat.Immersed.Waterline.Centre.X]).Select(piece => piece.From),
        ];
        Bounds extent = Bounds.Of(outline);
        return outline.Where(point => Math.Abs(point.Y - extent.Centre.Y) >= 0.45 * extent.Size.Y)
                .Select(point => point.Z)
                .DefaultIfEmpty(afloat.Mesh.Bounds.Max.Z)
                .Max() - afloat.Level;
    }

    private static double Displacement(BoatSpec spec, HullMesh hull, Water water, double? carried)
    {
        if (carried is double mass)
        {
            return MeshHydrostatics.VolumeFor(hull, mass, water.Density);
        }

        double waterline = spec.MeshWaterline ?? throw spec.Missing(Keys.Mass, "or else hull.mesh.waterline");
        return new Immersion(hull.Mesh, Attitude.Level, MeshHydrostatics.LevelOf(hull, waterline)).Volume;
    }

    private static Immersion Trimmed(BoatSpec spec, HullMesh hull, double volume, Vector3D gravity)
    {
        if (
            Floating.FreeToTrim(hull.Mesh, 0, volume, gravity) is Immersion trimmed
            && Math.Abs(trimmed.Attitude.Trim) < 15 * Units.Degree)
        {
            return trimmed;
        }

        string buoyancy = hull.Source.Describe(Floating.AtAttitude(hull.Mesh, Attitude.Level, volume).Buoyancy);
        throw spec.Source.Error(
            "cg", $"trims the hull by more than 15 deg; expected metres in the mesh's axes, near {buoyancy}");
    }

    private void Measure(MeshSource source)
    {
        Mesh mesh = Body.Mesh;
        Immersion all = Body.Immersed;
        bottom = CanoeBottom();
        var keel = new Immersion(mesh, Attitude.Level, bottom, withWettedArea: true);
        double volume = all.Volume - keel.Volume,
            draft = Body.Level - bottom,
            bwl = HasSeveralHulls ? Body.HullBreadths.Sum() : Body.Bwl;
        double section = Body
            .SectionAreas.Zip(Sections.Areas(mesh, Body.Stations, bottom), (whole, below) => whole - below)
            .Max();
        double centre =
            keel.Volume > 0
                ? ((all.Volume * all.Buoyancy.X) - (keel.Volume * keel.Buoyancy.X)) / volume
                : all.Buoyancy.X;
        values[Keys.Loa] = Math.Max(Mesh.Bounds.Size.X, Body.Lwl);
        values[Keys.Lwl] = Body.Lwl;
        values[Keys.Beam] = Math.Max(Mesh.Bounds.Size.Y, bwl);
        values[Keys.Bwl] = bwl;
        values[Keys.CanoeDraft] = Math.Max(draft, volume / (Body.Lwl * bwl));
        values[Keys.CanoeVolume] = volume;
        values[Keys.WaterplaneArea] = all.WaterplaneArea;
        values[Keys.WettedArea] = all.WettedArea - keel.WettedArea;
        values[Keys.Cp] = volume / (Body.Lwl * section);
        values[Keys.Cm] = section / (bwl * draft);
        values[Keys.Lcb] = Body.PercentOfLwl(centre);
        values[Keys.Lcf] = Body.PercentOfLwl(all.Flotation.X);
        values[Keys.Freeboard] = Freeboard(Afloat);
        if (keel.Volume > 0)
        {
            double span = bottom - mesh.Bounds.Min.Z;
            values[Keys.Draft] = Body.Draft;
            double chord = values[Keys.Keel.RootChord] = values[Keys.Keel.TipChord] = keel.WettedArea / (2.06 * span);
            values[Keys.Keel.ThicknessRatio] = keel.Volume / new Foil(span, chord, chord, 1, 0).Volume;
            Warnings.Add(
                source.Note(
                    Invariant($"the mesh has a keel: ")
                        + Invariant($"the hull's figures are those of the part above a draft of {draft:G3} m, ")
                        + "and the rest counts as a keel of the same wetted area and volume") with
                {
                    // On one hull among several, this is only a detail.
                    IsNote = !IsWhole || Body != Afloat,
                });
        }
    }

    // Where much of the draft is narrow, the canoe body ends where its breadth, taken as a parabola, would reach zero.
    private double CanoeBottom()
    {
        Mesh mesh = Body.Mesh;
        double lowest = mesh.Bounds.Min.Z;
        double? LevelWhereBreadthIs(double share)
        {
            double Excess(double z) =>
                Math.Max(0, new Immersion(mesh, Attitude.Level, z).Waterline.Size.Y) - (share * Body.Bwl);
            double from = lowest + (0.4 * Body.Draft);
            return Excess(from) < 0 ? Bisect.Crossing(Excess, from, Body.Level, 1e-4 * Body.Draft) : null;
        }

        return
            !HasSeveralHulls
            && LevelWhereBreadthIs(KeelBreadth) is double narrow
            && LevelWhereBreadthIs(2 * KeelBreadth) is double wide
            ? Math.Max(lowest, narrow - ((wide - narrow) / 3))
            : lowest;
    }
}
