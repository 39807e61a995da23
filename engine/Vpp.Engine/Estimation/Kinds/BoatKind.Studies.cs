using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Estimation;

// What studies and fits need to know. Their rules lie above the engine, so these are plain data.
internal abstract partial class BoatKind
{
    /// <summary>The keys that have no effect on this kind, which a study therefore does not vary.</summary>
    public virtual IReadOnlyList<InputKey> IdleKeys =>
        [Keys.KeelMass, Keys.KeelArm, Keys.KeelCant, Keys.StabilityIndex, Keys.TotalWettedArea];

    /// <summary>The masses that add up to the displacement.</summary>
    public virtual IReadOnlyList<InputKey> DisplacementKeys => [Keys.Mass];

    /// <summary>The keys that move the hulls apart, and leave their shape alone.</summary>
    public virtual IReadOnlyList<InputKey> SpacingKeys => [];

    /// <summary>The key in which a variant holds the height of G: GM or the height itself.</summary>
    public virtual InputKey GravityKey => Keys.Gm;

    /// <summary>The key that a variant's GZ table follows.</summary>
    public virtual InputKey GzKey => Keys.Gm;

    /// <summary>A righting arm after that key has changed. A change of GM acts as one in the height of G.</summary>
    public virtual double VariedGz(GzPoint row, double from, double to) =>
        row.Gz + ((to - from) * double.SinPi(row.HeelDegrees / 180));

    /// <summary>The GZ table that stands for the boat's mesh in its variants; empty where they need none.</summary>
    public virtual IReadOnlyList<GzPoint> GzOfVariants(Boat boat) =>
        boat.Measured is null ? [] : MeshGz(boat, HeelsTo(180));

    /// <summary>The height at which crew is added to the displacement; null where the crew is a load on top.</summary>
    public virtual double? CrewHeight(Hull hull) => null;

    /// <summary>This kind's own limits on a practical design, besides those of <see cref="Practicality"/>.</summary>
    public virtual (RangeCheck Check, double Room)[] PracticalLimits(Boat boat) => [];

    /// <summary>The quantities of the hull that a fit to a polar may move.</summary>
    public virtual IEnumerable<FitRange> FitRanges(Boat boat)
    {
        // Of waterline beam, canoe draft and Cm, the volume leaves two free.
        (Hull hull, double gm, bool hasDraft) = (boat.Hull, boat.Stability.Gm, boat.Spec.Has(Keys.CanoeDraft));
        if (!hasDraft)
        {
            yield return new(Keys.Bwl, bwl => (0.85 * bwl, Math.Min(1.15 * bwl, 0.97 * hull.Beam)));
        }

        yield return new(Keys.Cp, _ => (0.52, 0.6));
        if (!hasDraft || !boat.Spec.Has(Keys.Bwl))
        {
            yield return new(Keys.Cm, _ => (0.65, 0.79));
        }

        yield return new(Keys.WaterplaneArea, area => (0.62 / hull.Cw * area, 0.77 / hull.Cw * area));
        yield return new(Keys.FrictionFactor, _ => (0.85, 1.2));
        yield return new(Keys.Vcg, vcg => (vcg - (0.4 * gm), vcg + (0.35 * gm)));
    }
}

/// <summary>A quantity that a fit may move.</summary>
/// <param name="Key">Its key.</param>
/// <param name="Bounds">Its plausible bounds, from its estimate.</param>
internal sealed record FitRange(InputKey Key, Func<double, (double Least, double Most)> Bounds);
