using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Estimation;

// The hulls as bodies: how a mesh is measured, how one is generated, and how the hulls share the boat's weight.
internal abstract partial class BoatKind
{
    /// <inheritdoc cref="Boat.HullsInPlan"/>
    public virtual IReadOnlyList<(double Across, double HalfBreadth)> HullsInPlan => [(0, 0.15)];

    /// <summary>Whether a mesh and a mass say how the boat floats, with no crew to add and no load to share.</summary>
    public virtual bool FloatsAsGiven => false;

    /// <summary>What to say of the hydrostatics of one canoe body, where that is not the whole boat.</summary>
    public virtual IReadOnlyList<string> CanoeBodyNotes => [];

    /// <summary>Whether a mesh is of the whole boat, and not of one hull among several.</summary>
    public virtual bool IsWholeBoat(Mesh mesh) => true;

    /// <summary>
    /// The part of a whole boat's mesh that the keys of the canoe body describe. What is measured on the other parts is
    /// added to <paramref name="values"/>.
    /// </summary>
    public virtual Hydrostatics MeasuredBody(BoatSpec spec, Hydrostatics afloat, Dictionary<InputKey, double> values) =>
        afloat;

    /// <summary>One canoe body, generated from its particulars.</summary>
    public virtual Mesh CanoeBody(Hull hull) => FairHull.Generate(hull);

    /// <summary>All the hulls of a boat that has no mesh of the whole. The waterplane at rest is near z = 0.</summary>
    public virtual Mesh Bodies(Boat boat) => CanoeBody(boat.Hull);

    /// <summary>A number for the hull that lies at this distance from the centreline; each hull has its own.</summary>
    public virtual double HullAt(Boat boat, double y) => 0;

    /// <summary>The hull as drawn, for a resistance without crew.</summary>
    public virtual Hull Towed(Boat boat) => boat.Hull;

    /// <summary>The hulls that carry the boat at this share of its largest righting moment.</summary>
    public virtual LoadedHull[] Loaded(Boat boat, Hull hull, double share) => [new(1, 1, 0)];

    /// <summary>The spacing of two equal hulls that disturb each other's flow; null without such a pair.</summary>
    public virtual double? PairSpacing(Boat boat) => null;
}
