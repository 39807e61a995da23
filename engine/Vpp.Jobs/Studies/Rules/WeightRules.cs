using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Jobs.Studies;

/// <summary>What follows a change of mass, ballast or load.</summary>
internal static class WeightRules
{
    // A yacht's sides are steeper at the waterline than her bottom, so the inertia of her waterplane grows more slowly
    // than her displacement: by this power on the mesh of Delft model 1.
    private const double InertiaPower = 0.8;

    public static void Follow(Design design, InputKey key, double step)
    {
        if (key == Keys.Mass || key == Keys.CanoeVolume)
        {
            double added = key == Keys.Mass ? step : step * design.MassPerVolume;
            bool inBallast = design.MassAt.IsBallast && !design.Varied.Contains(Keys.KeelMass);
            added = Add(design, added, added * (inBallast ? BallastHeight(design) : HullMassHeight(design)));
            design.Change(ballast => ballast + (inBallast ? added : 0), Keys.KeelMass);
        }
        else if (key == Keys.KeelMass)
        {
            // The mass comes out of the hull, so the total stays.
            design.Raise(step * (BallastHeight(design) - HullMassHeight(design)));
        }
        else if (key == Keys.CrewMass || key == Keys.Gear)
        {
            FollowLoad(design, key, step);
        }
    }

    /// <summary>
    /// Sinks the hull by a mass that has this moment about the waterline. Returns the mass that she could take, since
    /// some hull must stay in the water.
    /// </summary>
    public static double Add(Design design, double mass, double moment)
    {
        Hull hull = design.Hull,
            sunk = Sunk(hull, Math.Max(hull.Volume + (mass / design.MassPerVolume), 0.05 * hull.Volume));
        double added = (sunk.Volume - hull.Volume) * design.MassPerVolume,
            before = design.Displacement;
        double Shifted(double aboveKeel) =>
            ((before * aboveKeel) + moment + (added * hull.CanoeDraft)) / (before + added);
        design.Change(
            gm => DelftStability.MetacentreAboveKeel(sunk) - Shifted(DelftStability.MetacentreAboveKeel(hull) - gm),
            Keys.Gm);
        design.Change(vcg => Shifted(vcg + hull.CanoeDraft) - sunk.CanoeDraft, Keys.Vcg);
        design.Change(own => own + added, Keys.Mass);
        design.Change(draft => draft + sunk.CanoeDraft - hull.CanoeDraft, Keys.Draft);
        design.Hull = sunk with
        {
            SailingLength = Math.Min(Math.Max(hull.Loa, hull.SailingLength), hull.SailingLength + sunk.Lwl - hull.Lwl),
        };
        return added;
    }

    private static double BallastHeight(Design design) => -(design.Hull.CanoeDraft + (design[Keys.KeelArm] ?? 0));

    // By default where the estimates have the centre of all that is not ballast. The ORC's sister ships bear that out.
    private static double HullMassHeight(Design design) => design.MassAt.Height ?? design.Hull.Freeboard;

    private static Hull Sunk(Hull hull, double volume)
    {
        Hull flared = hull.FloatingAt(volume);
        double steep = ((InertiaPower * Math.Log(volume / hull.Volume)) - Math.Log(flared.Lwl / hull.Lwl)) / 3;
        double bwl = hull.Bwl * Math.Exp(double.MinMagnitude(steep, Math.Log(flared.Bwl / hull.Bwl)));
        double area = hull.Cw * flared.Lwl * bwl;
        double draft = Math.Max(
            hull.CanoeDraft + ((volume - hull.Volume) / Math.Sqrt(area * hull.WaterplaneArea)),
            0.5 * flared.CanoeDraft);
        Hull sunk = flared with
        {
            Bwl = bwl,
            CanoeDraft = draft,
            WaterplaneArea = area,
            Cm = Math.Clamp(hull.Cm * volume / (flared.Lwl * bwl * draft) / hull.Cb, Keys.Cm.Min, Keys.Cm.Max),
            Freeboard = Math.Max(0.1 * hull.Freeboard, hull.Freeboard - (draft - hull.CanoeDraft)),
        };
        return HullRules.WithWettedArea(sunk, hull);
    }

    // The sailing length is that with the load aboard, so a load lengthens her. Further hands all sit on the rail.
    private static void FollowLoad(Design design, InputKey key, double step)
    {
        Hull hull = design.Hull;
        double crew = design[Keys.CrewMass] ?? 0,
            load = crew + (design[Keys.Gear] ?? 0);
        double Length(double mass) => hull.FloatingAt(hull.Volume + (mass / design.MassPerVolume)).Lwl;
        if (key == Keys.CrewMass && design.BoatKind.CrewHeight(hull) is double height)
        {
            // Her hull is drawn with the crew aboard.
            double own = design.Values[Keys.Mass];
            Add(design, step, step * height);
            design.Set(Keys.Mass, own);
        }
        else
        {
            design.Change(length => length * Length(load + step) / Length(load), Keys.SailingLength);
        }

        if (key == Keys.CrewMass && crew > 0 && crew + step > 0)
        {
            design.Change(
                offset => offset * design.UsualCrewOffset(crew + step) / design.UsualCrewOffset(crew), Keys.CrewOffset);
        }
    }
}
