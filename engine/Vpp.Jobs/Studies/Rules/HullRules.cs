using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Jobs.Studies;

/// <summary>What follows a change of the hull's shape, which keeps her displacement.</summary>
internal static class HullRules
{
    public static void Follow(Design design, InputKey key, double ratio, double step)
    {
        Hull hull = design.Hull;
        if (key == Keys.Loa || key == Keys.Lwl || key == Keys.SailingLength)
        {
            design.Change(
                place => ratio * place, Keys.MastPosition, Keys.KeelPosition, Keys.RudderPosition, Keys.FloatLength);
            Reshape(
                design,
                hull with
                {
                    Loa = ratio * hull.Loa,
                    Lwl = ratio * hull.Lwl,
                    SailingLength = ratio * hull.SailingLength,
                    CanoeDraft = hull.CanoeDraft / ratio,
                },
                hull.Cw);
        }
        else if (design.BoatKind.SpacingKeys.Contains(key))
        {
            // Her hulls move apart, and keep their shape.
            design.Change(width => width + step, Keys.Beam, Keys.Spacing);
            design.Change(
                offset => offset + (offset * step / hull.Beam), Keys.CrewOffset, Keys.TankOffset, Keys.RudderOffset);
        }
        else if (design.BoatKind.SpacingKeys.Contains(Keys.Beam) && (key == Keys.Bwl || key == Keys.CanoeDraft))
        {
            // The hulls stay where they are, so the beam grows only by what a hull gains.
            double wider = key == Keys.CanoeDraft ? 1 / ratio : ratio;
            Reshape(
                design,
                hull with
                {
                    Beam = hull.Beam + ((wider - 1) * hull.Bwl),
                    Bwl = wider * hull.Bwl,
                    CanoeDraft = hull.CanoeDraft / wider,
                },
                hull.Cw);
        }
        else if (key == Keys.Beam || key == Keys.Bwl || key == Keys.CanoeDraft)
        {
            double wider = key == Keys.CanoeDraft ? 1 / ratio : ratio;
            design.Change(
                offset => wider * offset, Keys.CrewOffset, Keys.KeelOffset, Keys.TankOffset, Keys.RudderOffset);
            Reshape(
                design,
                hull with
                {
                    Beam = wider * hull.Beam,
                    Bwl = wider * hull.Bwl,
                    CanoeDraft = hull.CanoeDraft / wider,
                },
                hull.Cw);
        }
        else if (key == Keys.Cp || key == Keys.Cm)
        {
            Hull fuller = key == Keys.Cp ? hull with { Cp = hull.Cp + step } : hull with { Cm = hull.Cm + step };
            Reshape(
                design,
                fuller with
                {
                    CanoeDraft = hull.CanoeDraft / ratio,
                },
                Math.Min(1, hull.Cw + (DelftSeries.CwPerCp * (fuller.Cp - hull.Cp))));
        }
        else if (key == Keys.WaterplaneArea)
        {
            Reshape(design, hull, ratio * hull.Cw);
        }
        else if (key == Keys.Lcb)
        {
            // To float level she must carry her weight where her buoyancy is, so the keel goes with it. The mast stays.
            design.Change(lcf => lcf + (DelftSeries.LcfPerLcb * step), Keys.Lcf);
            design.Change(place => place + (step / 100 * hull.Lwl), Keys.KeelPosition);
        }
        else if (key == Keys.Freeboard)
        {
            // Deck and rig go up with the sheer, and with them the centre of all that is not ballast.
            design.Change(top => top + step, Keys.CabinHeight);
            design.Raise(step * (design.Values[Keys.Mass] - (design[Keys.KeelMass] ?? 0)));
        }
    }

    /// <summary>The new shape, with the old one's wetted area changed as the Delft formula has it.</summary>
    public static Hull WithWettedArea(Hull shape, Hull before)
    {
        static double Usual(Hull hull) => Hull.EstimateWettedArea(hull.Lwl, hull.BeamToDraft, hull.Volume, hull.Cm);
        return shape with { WettedArea = before.WettedArea * Usual(shape) / Usual(before) };
    }

    // The draft is kept, so the keel takes up what the canoe body gives. G keeps its height above the waterline.
    private static void Reshape(Design design, Hull shape, double waterplaneCoefficient)
    {
        static double Metacentre(Hull hull) => DelftStability.MetacentreAboveKeel(hull) - hull.CanoeDraft;
        Hull before = design.Hull;
        Hull after = WithWettedArea(
            shape with
            {
                WaterplaneArea = waterplaneCoefficient * shape.Lwl * shape.Bwl,
            },
            before);
        double shallower = before.CanoeDraft - after.CanoeDraft;
        KeelRules.Lengthen(design, shallower);
        design.Change(arm => Math.Max(arm + shallower, 0.3 * arm), Keys.KeelArm);
        design.Change(gm => gm + Metacentre(after) - Metacentre(before), Keys.Gm);
        design.Hull = after;
    }
}
