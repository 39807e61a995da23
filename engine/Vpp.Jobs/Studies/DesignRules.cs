using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Jobs.Studies;

/// <summary>
/// What else must move when one value does, for the variant to be a boat that could be built. docs/studies.md lists the
/// rules.
/// </summary>
internal static class DesignRules
{
    private static readonly SailType[] Headsails =
    [
        SailType.Jib, SailType.Code0, SailType.Spinnaker, SailType.Asymmetric, SailType.Staysail,
    ];

    public static void Follow(Design design, InputKey key, double value)
    {
        if (design[key] is double old && old != value)
        {
            FollowInHull(design, key, value / old, value - old);
            FollowInKeel(design, key, value - old);
            FollowInRig(design, key, value / old);
        }
    }

    /// <summary>The rig keeps its proportions, so its centre of effort rises.</summary>
    public static void ScaleSailPlan(Design design, double areaFactor)
    {
        design.ScaleSails(areaFactor);
        ScaleRig(design, Math.Sqrt(areaFactor), Keys.P, Keys.E, Keys.I, Keys.J, Keys.Isp, Keys.MizzenP, Keys.MizzenE);
    }

    /// <summary>The largest main or mizzen sets the size of its spars; a headsail only changes its overlap.</summary>
    public static void SetSailArea(Design design, int index, double area)
    {
        SailSpec sail = design.Sails[index];
        if (
            sail.Type is SailType.Main or SailType.Mizzen
            && design.Sails.All(other => other.Type != sail.Type || other.Area <= sail.Area))
        {
            ScaleRig(
                design,
                Math.Sqrt(area / sail.Area),
                sail.Type == SailType.Main ? [Keys.P, Keys.E] : [Keys.MizzenP, Keys.MizzenE]);
        }

        design.Sails[index] = sail with { Area = area };
    }

    // Every change of shape keeps the displacement; only a change of mass alters it.
    private static void FollowInHull(Design design, InputKey key, double ratio, double step)
    {
        Hull hull = design.Hull;
        if (key == Keys.Mass || key == Keys.CanoeVolume)
        {
            double added = key == Keys.Mass ? step / design.Density : step;
            Hull sunk = hull.FloatingAt(Math.Max(hull.Volume + added, 0.05 * hull.Volume));

            // The mass goes into the hull and not the keel, so G moves towards it.
            double mass = design.Values[Keys.Mass] + (added * design.Density),
                metacentre = DelftStability.MetacentreAboveKeel(hull);
            double rise =
                added * design.Density / mass * (HullMassAboveKeel(hull) - (metacentre - design.Values[Keys.Gm]));
            design.Set(Keys.Mass, mass);
            design.Change(draft => draft + sunk.CanoeDraft - hull.CanoeDraft, Keys.Draft);
            design.Change(gm => gm + DelftStability.MetacentreAboveKeel(sunk) - metacentre - rise, Keys.Gm);
            design.Hull = sunk with
            {
                SailingLength = Math.Min(
                    Math.Max(hull.Loa, hull.SailingLength), hull.SailingLength + sunk.Lwl - hull.Lwl),
            };
        }
        else if (key == Keys.Loa || key == Keys.Lwl || key == Keys.SailingLength)
        {
            design.Change(place => ratio * place, Keys.MastPosition, Keys.KeelPosition, Keys.RudderPosition);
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
        else if (key == Keys.Beam || key == Keys.Bwl || key == Keys.CanoeDraft)
        {
            double wider = key == Keys.CanoeDraft ? 1 / ratio : ratio;
            design.Change(offset => wider * offset, Keys.CrewOffset, Keys.TankOffset, Keys.RudderOffset);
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
            design.Change(lcf => lcf + (DelftSeries.LcfPerLcb * step), Keys.Lcf);
        }
    }

    // The draft is kept, so the keel takes up what the canoe body gives. G keeps its height above the waterline.
    private static void Reshape(Design design, Hull shape, double waterplaneCoefficient)
    {
        static double UsualArea(Hull hull) => Hull.EstimateWettedArea(hull.Lwl, hull.BeamToDraft, hull.Volume, hull.Cm);
        static double Metacentre(Hull hull) => DelftStability.MetacentreAboveKeel(hull) - hull.CanoeDraft;
        Hull before = design.Hull;
        Hull after = shape with
        {
            WaterplaneArea = waterplaneCoefficient * shape.Lwl * shape.Bwl,
            WettedArea = before.WettedArea * UsualArea(shape) / UsualArea(before),
        };
        design.Change(span => span - (after.CanoeDraft - before.CanoeDraft), Keys.Keel.Span);
        design.Change(gm => gm + Metacentre(after) - Metacentre(before), Keys.Gm);
        design.Hull = after;
    }

    // Where mass is added to the hull or taken from it: at half the freeboard.
    private static double HullMassAboveKeel(Hull hull) => hull.CanoeDraft + (hull.Freeboard / 2);

    private static void FollowInKeel(Design design, InputKey key, double step)
    {
        if (
            design[Keys.KeelMass] / design[Keys.Mass] is not double ballastShare
            || design[Keys.KeelArm] is not double arm
            || design[Keys.Keel.Span] is not double span)
        {
            return;
        }

        if (key == Keys.Draft || key == Keys.Keel.Span)
        {
            design.Change(depth => depth + step, Keys.Draft, Keys.Keel.Span);
            design.Set(Keys.KeelArm, arm * (span + step) / span);
            design.Change(gm => gm + (ballastShare * arm * step / span), Keys.Gm);
        }
        else if (key == Keys.KeelArm)
        {
            design.Change(gm => gm + (ballastShare * step), Keys.Gm);
        }
        else if (key == Keys.KeelMass)
        {
            // The mass comes out of the hull, so the total stays.
            design.Change(
                gm => gm + (step * (HullMassAboveKeel(design.Hull) + arm) / design.Values[Keys.Mass]), Keys.Gm);
        }
    }

    private static void FollowInRig(Design design, InputKey key, double ratio)
    {
        SailType[]? sails =
            key == Keys.P || key == Keys.E ? [SailType.Main]
            : key == Keys.MizzenP || key == Keys.MizzenE ? [SailType.Mizzen]
            : key == Keys.I || key == Keys.J ? Headsails
            : key == Keys.Isp ? [SailType.Code0, SailType.Spinnaker, SailType.Asymmetric]
            : null;
        if (sails is not null)
        {
            design.ScaleSails(ratio, sails);
            ScaleRig(design, ratio, key == Keys.I ? [Keys.I, Keys.Isp] : [key]);
        }
    }

    // The mast grows with whatever stands highest on it.
    private static void ScaleRig(Design design, double factor, params InputKey[] keys)
    {
        double Top() =>
            Math.Max(
                design[Keys.P] + design[Keys.BoomHeight] ?? 0, Math.Max(design[Keys.I] ?? 0, design[Keys.Isp] ?? 0));
        double before = Top();
        design.Change(length => factor * length, keys);
        design.Change(length => length * Top() / before, Keys.MastHeight, Keys.MastDiameter);
    }
}
