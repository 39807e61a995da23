using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Estimation;

/// <summary>Two equal hulls.</summary>
internal sealed class Catamaran() : MultihullKind(BoatType.Catamaran)
{
    public override BoatSpec Template =>
        Ordinary(mass: 9000, loa: 12.5, beam: 6.8, draft: 1.2, sails: (58, 35, 110)).With(Keys.KeelType, "long");

    public override int HullCount => 2;

    // One mini-keel under each hull.
    public override KeelType TwinKeels => KeelType.Long;

    public override string CapsizeLimit => "flying a hull";

    public override IReadOnlyList<(double Across, double HalfBreadth)> HullsInPlan => [(-0.22, 0.05), (0.22, 0.05)];

    protected override PlatformProportions Usual { get; } = new(
        Beam: 0.53,
        MostBeam: 0.58,
        SideRoom: 1.15,
        LeastSpacing: 1,
        Spacing: "from 0.4 to 0.5",
        Cabin: 1,
        FrontFill: 0.7,
        LeastMassWithKeels: 1000);

    public override Mesh Bodies(Boat boat)
    {
        (Mesh hull, double half) = (OwnBody(boat), boat.Multihull!.Spacing / 2);
        return Mesh.Joined([(hull, new(0, half, 0)), (hull, new(0, -half, 0))]);
    }

    public override double HullAt(Boat boat, double y) => Math.Sign(y);

    public override LoadedHull[] Loaded(Boat boat, Hull hull, double share) =>
        [new(1 + share, 1, boat.Multihull!.Spacing / 2), new(1 - share, 1, -boat.Multihull.Spacing / 2)];

    public override double? PairSpacing(Boat boat) => boat.Multihull!.Spacing;

    protected override bool IsOfBody(double across, double quarter) => across > 0;

    protected override void MeasureOuterHull(
        Hydrostatics afloat, Hydrostatics body, Dictionary<InputKey, double> values) =>
        values[Keys.Spacing] = 2 * (body.Immersed.Buoyancy.Y - afloat.Mesh.Bounds.Centre.Y);
}
