using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Slender;

namespace Vpp.Engine.Estimation;

/// <summary>A main hull between two floats.</summary>
internal sealed class Trimaran() : MultihullKind(BoatType.Trimaran)
{
    public override BoatSpec Template =>
        Ordinary(mass: 2300, loa: 9.5, beam: 6.8, draft: 1.7, sails: (39, 20, 75)).With(Keys.KeelType, "centreboard");

    public override IReadOnlyList<InputKey> OwnKeys =>
        [.. base.OwnKeys, Keys.FloatLength, Keys.FloatLoad, Keys.FloatVolume];

    // The main hull need not stand up by itself, since the boat leans on a float.
    public override double LeastGm => double.NegativeInfinity;

    public override string CapsizeLimit => "lifting her main hull, or sinking a float";

    public override IReadOnlyList<(double Across, double HalfBreadth)> HullsInPlan =>
        [(-0.32, 0.03), (0, 0.07), (0.32, 0.03)];

    // A float's wetted area comes in at once, so the boat may be faster nearly upright, or well pressed.
    protected override Start[] Starts =>
        [.. base.Starts, Start.Flattened, Start.Upright, Start.Released, Start.Pressed];

    protected override PlatformProportions Usual { get; } = new(
        Beam: 0.72,
        MostBeam: 0.85,
        SideRoom: 0.575,
        LeastSpacing: 1.5,
        Spacing: "from 0.6 to 0.8",
        Cabin: 0.8,
        FrontFill: 0.3,
        LeastMassWithKeels: 5000);

    public override Multihull Platform(Estimates estimates, Hull hull, double mass, Water water) =>
        base.Platform(estimates, hull, mass, water) with
        {
            Float = new OuterFloat(
                estimates.Take(Keys.FloatLength, 0.92 * hull.Lwl),
                estimates.Take(Keys.FloatVolume, 1.7 * mass / water.Density),
                estimates.Spec[Keys.FloatLoad] ?? 0),
        };

    public override Mesh Bodies(Boat boat)
    {
        // A float is the main hull stretched, as its resistance takes it, with as much freeboard as its buoyancy needs.
        (Hull hull, OuterFloat outer, double half) = (boat.Hull, FloatOf(boat), boat.Multihull!.Spacing / 2);
        double longer = outer.Length / hull.Lwl,
            drawn = Math.Min(1, 0.7 * outer.Volume / hull.Volume),
            girth = Math.Sqrt(drawn / longer);
        Hull pressed = hull with
        {
            Loa = outer.Length,
            Lwl = outer.Length,
            Beam = girth * hull.Bwl,
            Bwl = girth * hull.Bwl,
            CanoeDraft = girth * hull.CanoeDraft,
            Volume = drawn * hull.Volume,
            WaterplaneArea = longer * girth * hull.WaterplaneArea,
            Freeboard = 0.9 * (outer.Volume - (drawn * hull.Volume)) / (longer * girth * hull.WaterplaneArea),
        };
        Mesh side = FairHull.Generate(pressed);
        (double x, double z) = ((hull.Lwl - outer.Length) / 2, (1 - FlyingHull.FloatAtRest) * pressed.CanoeDraft);
        return Mesh.Joined([(OwnBody(boat), default), (side, new(x, half, z)), (side, new(x, -half, z))]);
    }

    public override double HullAt(Boat boat, double y) => Math.Round(y / (boat.Multihull!.Spacing / 2));

    /// <summary>The main hull holds what the floats displace too, which <see cref="Loaded"/> shares out.</summary>
    public override Hull Towed(Boat boat) =>
        FloatOf(boat).LoadAtRest > 0
            ? boat.Hull.FloatingAt((boat.Mass / boat.Water.Density) - (boat.Appendages?.Volume ?? 0))
            : boat.Hull;

    public override LoadedHull[] Loaded(Boat boat, Hull hull, double share)
    {
        (OuterFloat outer, double half) = (FloatOf(boat), boat.Multihull!.Spacing / 2);
        double longer = outer.Length / hull.Lwl,
            leeward = double.Lerp(outer.LoadAtRest, Math.Min(1, outer.Volume / hull.Volume), share),
            windward = Math.Clamp((2 * outer.LoadAtRest) - leeward, 0, 1 - leeward);
        return [new(1 - leeward - windward, 1, 0), new(leeward, longer, half), new(windward, longer, -half)];
    }

    // With its floats dry, the boat leans over until a float takes its weight.
    protected override GzPoint[] Sailable(Boat boat, GzPoint[] table) =>
        table.MaxBy(point => point.Gz) is { Gz: > 0 } top
            ? Array.ConvertAll(
                table,
                point =>
                    point.HeelDegrees < top.HeelDegrees
                        ? point with
                        {
                            Gz = Math.Max(point.Gz, LeaningGm(boat) * point.HeelDegrees * Units.Degree),
                        }
                        : point)
            : base.Sailable(boat, table);

    protected override bool IsOfBody(double across, double quarter) => Math.Abs(across) < quarter;

    protected override void MeasureOuterHull(
        Hydrostatics afloat, Hydrostatics body, Dictionary<InputKey, double> values)
    {
        // A float's centreline is that of its lower part.
        (Mesh mesh, double quarter) = (afloat.Mesh, afloat.Mesh.Bounds.Size.Y / 4);
        Mesh outer = Part(mesh, across => across > quarter);
        var lower = new Immersion(outer, Attitude.Level, outer.Bounds.Min.Z + (0.2 * outer.Bounds.Size.Z));
        values[Keys.Spacing] = lower.Volume > 0 ? 2 * (lower.Buoyancy.Y - mesh.Bounds.Centre.Y) : 3.6 * quarter;

        // Whatever lies further in than the float is as wide belongs to the beams.
        double inner = Math.Max(quarter, (1.1 * values[Keys.Spacing]) - (2.4 * quarter));
        Mesh own = Part(mesh, across => across > inner);
        values[Keys.FloatLength] = own.Bounds.Size.X;
        values[Keys.FloatVolume] = new Immersion(
            own, Attitude.Level, own.Bounds.Max.Z - (1e-3 * own.Bounds.Size.Z)).Volume;
        values[Keys.FloatLoad] = (1 - (body.Immersed.Volume / afloat.Immersed.Volume)) / 2;
    }

    private static OuterFloat FloatOf(Boat boat) => boat.Multihull!.Float!;
}
