using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Jobs.Studies;

/// <summary>What follows a change of the keel, and where its ballast goes.</summary>
internal static class KeelRules
{
    private const double Thickest = 0.16;

    // Less lead than this share of the ballast goes into the fin's tip, and makes no bulb.
    private const double SmallestBulb = 1e-4;

    public static void Follow(Design design, InputKey key, double step)
    {
        if (design[Keys.KeelArm] is not double arm || design[Keys.Keel.Span] is not double span)
        {
            return;
        }

        if (key == Keys.Draft || key == Keys.Keel.Span)
        {
            design.Change(draft => draft + step, Keys.Draft);
            Lengthen(design, step);
            LowerBallast(design, design.KeelType == KeelType.Centreboard ? 0 : arm * step / span);
        }
        else if (key == Keys.KeelArm)
        {
            // Ballast gets lower by going from the fin into a bulb.
            if (step > 0 && !HasOwnBulb(design))
            {
                GrowBulb(design, InFin(design, BulbOf(design)) * step / Math.Max(TipDepth(design) - arm, step));
            }

            LowerBallast(design, step);
        }
    }

    /// <summary>
    /// The fin keeps its area, unless the study has its chords in hand. A narrower one holds less, so its section
    /// thickens as far as the ballast needs.
    /// </summary>
    public static void Lengthen(Design design, double step)
    {
        if (design[Keys.Keel.Span] is not double span)
        {
            return;
        }

        double overflow = Math.Max(0, Overflow(design));
        design.Set(Keys.Keel.Span, span + step);
        double deeper = (span + step) / span;
        if (deeper > 0 && !design.Varied.Contains(Keys.Keel.RootChord) && !design.Varied.Contains(Keys.Keel.TipChord))
        {
            // A shoal fin grows by half at most; beyond that it loses area.
            deeper = Math.Max(deeper, 1 / 1.5);
            design.Change(chord => chord / deeper, Keys.Keel.RootChord, Keys.Keel.TipChord);
            double thicker =
                1 + (Math.Max(0, Overflow(design) - overflow) / (Practicality.LeadDensity * FinOf(design).Volume));
            design.Change(ratio => Math.Min(ratio * thicker, Math.Max(ratio, Thickest)), Keys.Keel.ThicknessRatio);
        }
    }

    /// <summary>
    /// Lead that the fin cannot hold goes into a bulb, unless the study sizes the bulb itself. What the base boat's
    /// keel cannot hold is taken to be in a bulb that her file does not list.
    /// </summary>
    public static void StowBallast(Design design, Design from)
    {
        if (design[Keys.KeelMass] is not > 0 || design[Keys.Keel.Span] is not > 0 || design.KeelType != KeelType.Fin)
        {
            return;
        }

        Bulb? before = HasOwnBulb(design) ? BulbOf(from) : BulbOf(design);
        if (!HasOwnBulb(design))
        {
            GrowBulb(design, Overflow(design) - Math.Max(0, Overflow(from)));
        }

        double moved = Practicality.LeadDensity * ((BulbOf(design)?.Volume ?? 0) - (before?.Volume ?? 0));
        double arm = design.Values[Keys.KeelArm];
        if (moved != 0 && !design.Varied.Contains(Keys.KeelArm))
        {
            double lower = Math.Min(1, moved / InFin(design, before)) * Math.Max(0, TipDepth(design) - arm);
            LowerBallast(design, Math.Max(lower, -0.5 * arm));
        }
    }

    private static bool HasOwnBulb(Design design) =>
        design.Varied.Contains(Keys.BulbLength) || design.Varied.Contains(Keys.BulbDiameter);

    private static Bulb? BulbOf(Design design) => Bulb.Of(design[Keys.BulbLength], design[Keys.BulbDiameter]);

    private static Foil FinOf(Design design) =>
        new(
            design.Values[Keys.Keel.Span],
            design.Values[Keys.Keel.RootChord],
            design.Values[Keys.Keel.TipChord],
            design.Values[Keys.Keel.ThicknessRatio],
            0);

    // Twin keels share it, and a centreboarder's ballast is in her hull.
    private static double Overflow(Design design) =>
        Practicality.Overflow(
            design.Values[Keys.KeelMass]
                * design.KeelType switch
                {
                    KeelType.Twin => 0.5,
                    KeelType.Centreboard => 0,
                    _ => 1,
                },
            FinOf(design),
            BulbOf(design));

    // The fin itself weighs something, however large the bulb.
    private static double InFin(Design design, Bulb? bulb) =>
        Math.Max(
            0.1 * design.Values[Keys.KeelMass],
            design.Values[Keys.KeelMass] - (Practicality.LeadDensity * (bulb?.Volume ?? 0)));

    // Of the bulb's axis, below the keel's root.
    private static double TipDepth(Design design)
    {
        double depth = design.Values[Keys.Draft] - design.Hull.CanoeDraft;
        return depth - Math.Max(0.1 * depth, (BulbOf(design)?.Diameter ?? 0) / 2);
    }

    private static void GrowBulb(Design design, double mass)
    {
        if (mass > SmallestBulb * design.Values[Keys.KeelMass])
        {
            Bulb? bulb = BulbOf(design);
            Bulb shape = bulb ?? Bulb.Of(length: 1, diameter: null)!;
            double scale = Math.Cbrt(((bulb?.Volume ?? 0) + (mass / Practicality.LeadDensity)) / shape.Volume);
            design.Set(Keys.BulbLength, scale * shape.Length);
            design.Set(Keys.BulbDiameter, scale * shape.Diameter);
        }
    }

    private static void LowerBallast(Design design, double step)
    {
        design.Change(arm => arm + step, Keys.KeelArm);
        design.Raise(-step * design.Values[Keys.KeelMass]);
    }
}
