using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Fitting;

/// <summary>A quantity that a fit may move, between the bounds that are plausible for this boat.</summary>
internal sealed record FreeQuantity(InputKey Key, double Estimate, double Least, double Most)
{
    /// <summary>
    /// The factor on its value and bounds where the others have these values: it is the waterplane's coefficient that
    /// is bounded, so its area goes with the beam.
    /// </summary>
    public double Scale(FreeQuantity[] all, IEnumerable<double> values) =>
        Key != Keys.WaterplaneArea
            ? 1
            : all.Zip(values)
                .Where(pair => pair.First.Key == Keys.Bwl)
                .Aggregate(1.0, (scale, pair) => scale * pair.Second / pair.First.Estimate);

    /// <summary>Those that were neither given nor follow from what was.</summary>
    public static FreeQuantity[] Of(Boat boat, ModelOptions options)
    {
        (Hull hull, BoatSpec spec, double gm) = (boat.Hull, boat.Spec, boat.Stability.Gm);
        FreeQuantity? Estimated(InputKey key, Func<double, (double, double)> bounds) =>
            boat.Estimated.TryGetValue(key.Path, out double estimate)
            && bounds(estimate) is var (least, most)
            && most > least
                ? new FreeQuantity(key, estimate, Math.Min(least, estimate), Math.Max(most, estimate))
                : null;
        FreeQuantity? Factor(InputKey key, double least, double most) =>
            spec.Has(key) ? null : new FreeQuantity(key, 1, least, most);

        // Of waterline beam, canoe draft and Cm, the volume leaves two free.
        bool hasDraft = spec.Has(Keys.CanoeDraft),
            isOrc = options.Sails == SailModel.Orc;
        FreeQuantity?[] OfOneHull() =>
            [
                hasDraft ? null : Estimated(Keys.Bwl, bwl => (0.85 * bwl, Math.Min(1.15 * bwl, 0.97 * hull.Beam))),
                Estimated(Keys.Cp, _ => (0.52, 0.6)),
                hasDraft && spec.Has(Keys.Bwl) ? null : Estimated(Keys.Cm, _ => (0.65, 0.79)),
                Estimated(Keys.WaterplaneArea, area => (0.62 / hull.Cw * area, 0.77 / hull.Cw * area)),
                Factor(Keys.FrictionFactor, 0.85, 1.2),
                Estimated(Keys.Vcg, vcg => (vcg - (0.4 * gm), vcg + (0.35 * gm))),
            ];

        // The series knows no form, and a brochure's mass is that of an empty boat. Her load limit is no one's to fit.
        FreeQuantity?[] OfSlenderHulls() =>
            [
                Estimated(Keys.Gear, _ => (0, 0.35 * boat.Mass)),
                Estimated(Keys.CabinHeight, top => (Math.Max(0.8 * top, hull.Freeboard), 1.2 * top)),
                Estimated(Keys.Keel.RootChord, chord => (0.7 * chord, 1.4 * chord)),
                Factor(Keys.FrictionFactor, 0.8, 1.4),
            ];
        FreeQuantity?[] all =
        [
            Estimated(
                Keys.SailingLength,
                length => (Math.Max(0.92 * length, spec[Keys.Lwl] ?? 0), Math.Min(1.1 * length, hull.Loa))),
            .. boat.Multihull is null ? OfOneHull() : OfSlenderHulls(),
            Estimated(Keys.I, i => (0.85 * i, Math.Min(1.12 * i, boat.Rig!.MastHeight))),
            isOrc ? Factor(Keys.LiftFactor, 0.85, 1.15) : null,
            isOrc ? Factor(Keys.DownwindFactor, 0.85, 1.2) : null,
            isOrc ? Factor(Keys.WindageFactor, 0.6, 1.6) : null,
        ];
        return [.. all.OfType<FreeQuantity>()];
    }
}
