using static System.Math;
using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// The side force and drag of keels, boards and rudders, by Keuning and Verwerft 2009. A board may have any share of
/// its span down.
/// </summary>
internal sealed class FoilForces(Sailboat boat, State state)
{
    // The interference of two equal wings by their gap over the draft, from lifting-line theory.
    private static readonly double[][] Pair =
    [
        [0, 1], [0.5, 0.422], [1, 0.232], [1.5, 0.142], [2, 0.094], [4, 0.029], [8, 0],
    ];

    private readonly Hull hull = boat.Hull;
    private readonly Foil keel = boat.Keel.Lowered(state.Board),
        rudder = boat.Rudder;
    private readonly Water water = new(boat, state.Speed);
    private readonly double heel = state.Heel,
        bt = boat.Hull.B / boat.Hull.Tc;
    private readonly bool isLong = boat.KeelType == "long";

    public double Draft => hull.Tc + keel.Span;

    /// <summary>Horizontal.</summary>
    public double SideForce => (CantLoss * KeelForce) + RudderForce;

    public double RudderForce => water.Pressure * RudderArea * rudder.Slope * RudderAttack(state.Rudder);

    /// <summary>The lift coefficient.</summary>
    public double RudderLift => rudder.Slope * RudderAttack(state.Rudder);

    /// <summary>The lift coefficient.</summary>
    public double KeelLift => KeelForce / (water.Pressure * KeelArea);

    /// <summary>Positive where it luffs the boat.</summary>
    public double YawMoment => (CantLoss * KeelForce * keel.X) + (RudderForce * rudder.X);

    // Before canting. The fit for the whole boat has the rudder in it, amidships.
    private double KeelForce =>
        water.Pressure
        * (boat.AsPublished ? WholeBoatLift() - (RudderArea * rudder.Slope * RudderAttack(0)) : KeelArea * WingLift);

    // A long keel and its hull, whose profile is 0.7·L·Tc, are one wing.
    private Foil Wing =>
        (keel.Area + (0.7 * hull.L * hull.Tc)) / Draft is var chord && isLong
            ? new Foil(Draft, chord, chord, 0, 0, 0)
            : keel;

    // A long keel's cross-flow adds to it.
    private double WingLift => (Wing.Slope * Angle) + (isLong ? 1.2 * Angle * Abs(Angle) : 0);

    // The hull's share of the lift is that with the board fully down.
    private double CarryOver => isLong ? 1 : 1 + (1.8 * hull.Tc / boat.Keel.Span);

    private double HeelLoss => 1 - (0.382 * Rounded.Abs(heel, Degree));

    private double Sigma => boat.Count == 2 ? Pair.At(boat.Platform!.Spacing / Draft, row => row[1]) : 0;

    private double KeelArea => boat.Count * (1 - (0.68 * Sigma)) * CarryOver * HeelLoss * Wing.Area;

    // A catamaran's windward rudder leaves the water, in a smooth step, as its root rises by its span.
    private double WetRudders =>
        boat.Count == 2 && Min(1, boat.Platform!.Spacing / 2 * Sin(heel) / rudder.Span) is var lifted
            ? 2 - (lifted * lifted * (3 - (2 * lifted)))
            : 1;

    // The water reaches a rudder at 0.9 of the boat's speed. Each of two pulls sideways by the cosine of its lean.
    private double RudderArea => 0.81 * CarryOver * rudder.Area * (boat.Count == 2 ? WetRudders * Cos(heel) : HeelLoss);

    private double Angle => state.Leeway - (Pow(0.405 * heel * bt, 2) * Degree);

    // A fin's lift falls with the cosine of its angle from the vertical, of which the heel is counted already.
    private double CantLoss => Cos(state.Cant + heel) / Cos(heel);

    /// <summary>Each part by its key in the JSON, for a heeling force normal to the mast.</summary>
    public Dictionary<string, double> Resistance(double heelingForce)
    {
        double perForceSquared =
            (boat.Count == 2 ? (1 + Sigma) / 2 : 1) / (PI * water.Pressure * Pow(EffectiveDraft(), 2));
        double induced = perForceSquared * Pow(heelingForce / CantLoss, 2);
        return new()
        {
            ["keel_viscous_n"] = boat.Count * Friction(keel),
            ["rudder_viscous_n"] = WetRudders * Friction(rudder),
            ["bulb_viscous_n"] = 0,
            ["induced_n"] = induced,
            ["helm_n"] = (perForceSquared * Biplane() / Pow(Cos(heel), 2)) - induced,
            ["foil_lift_n"] =
                ProfileDrag(boat.Count * keel.Area, KeelLift) + ProfileDrag(WetRudders * rudder.Area, RudderLift),
        };
    }

    // With Hoerner's form factor.
    private double Friction(Foil foil) =>
        (1 + (2 * foil.Thickness) + (60 * Pow(foil.Thickness, 4))) * water.Friction(foil.Wetted, foil.Chord);

    private double ProfileDrag(double area, double lift) =>
        water.Pressure
        * (
            (area * 0.01 * lift * lift)
            + (((boat.Count * keel.Area) + rudder.Area) * 15 * Pow(Max(0, Abs(lift) - 0.85), 2)));

    // Prandtl's. The rudder hangs from a quarter of the canoe body's depth, and counts as no deeper than the keel.
    private double Biplane()
    {
        double r = 1 - Rounded.Ramp(1 - ((rudder.Span + (hull.Tc / 4)) / Draft), state.Board < 1 ? 0.01 : 0),
            h = (keel.X - rudder.X) * Rounded.Abs(state.Leeway, Degree) / Draft,
            sigma = r * (1 - (h / Sqrt(1 + (h * h))));
        return Pow(KeelForce, 2) + (2 * sigma * KeelForce * RudderForce / r) + Pow(RudderForce / r, 2);
    }

    private double WholeBoatLift()
    {
        double tau = Draft * Draft / hull.Sc,
            share = hull.Tc / Draft;
        return state.Leeway
            * hull.Sc
            * Published.Rows("side-force").At(heel / Degree, row => row.Times(tau, tau * tau, share, tau * share));
    }

    // Each of two rudders feels the leeway by the cosine of its lean, and half of the downwash.
    private double RudderAttack(double helm)
    {
        // The product rounds the root off below a lift coefficient of 0.1, with the odd cubic that meets it there.
        double lift = WingLift,
            root = lift >= 0.1 ? Sqrt(lift) : Sqrt(0.1) * ((1.25 * lift / 0.1) - (0.25 * Pow(lift / 0.1, 3)));
        double downwash = (0.136 + (0.001 * heel / (15 * Degree))) * root / Sqrt(Wing.Aspect);
        return helm + (boat.Count == 2 ? (Angle * Cos(heel)) - (downwash / 2) : Angle - downwash);
    }

    private double EffectiveDraft()
    {
        double fn = hull.Froude(state.Speed),
            share = hull.Tc / Draft;
        if (isLong)
        {
            return Draft;
        }

        if (!boat.AsPublished)
        {
            // The project's own, from slender-body theory, with a loss to the free surface that grows up to Fn 0.55.
            return Published.Fitted("EffectiveDraft")
                * Sqrt((Draft * Draft) - (hull.Tc * hull.Tc / 2))
                * (1 - (Published.Fitted("EffectiveDraftSpeedLoss") * (0.55 - Rounded.Ramp(0.55 - fn, 0.1) - 0.3)));
        }

        double Term(int column) =>
            Published.Rows("effective-draft")
                .At(heel / Degree, row => row[column] * row.Times(share, share * share, bt, keel.Tip / keel.Root));
        return Draft * (Term(5) + (Term(6) * fn));
    }
}
