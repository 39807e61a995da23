using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>
/// What a yacht must hold to be built and sailed, where the forces alone would not stop a design. These are a
/// designer's rules of thumb and our own; they are no scantling rule. docs/studies.md lists them.
/// </summary>
internal static class Practicality
{
    public const string Name = "a practical design";

    /// <summary>In kg/m³.</summary>
    public const double LeadDensity = 11_340;

    public const double None = double.PositiveInfinity;

    // Out of a tack she has half her speed, and the sails' whole side force.
    private const double TackPressureShare = 0.25;

    // However she is balanced, the rudder must be able to take this share of the side force, to bear her away.
    private const double SteeringShare = 0.2;

    // Design stresses in MPa: a cast-iron fin, and a solid stock of duplex steel.
    private const double FinStress = 60;
    private const double StockStress = 350;

    // A base boat that is past a limit, or near it, has this much room beyond her own value.
    private const double Room = 0.15;

    /// <summary>
    /// The ballast that fin and bulb have no room for, if it is lead; negative where there is room to spare.
    /// </summary>
    public static double Overflow(double ballast, Foil keel, Bulb? bulb) =>
        ballast - (LeadDensity * (keel.Volume + (bulb?.Volume ?? 0)));

    /// <summary>As given or estimated, or else what is usual for her kind.</summary>
    public static double BallastOf(Boat boat) => boat.Particulars[Keys.KeelMass] ?? boat.Kind.UsualBallast(boat);

    /// <summary>
    /// Each limit on a variant. The base boat is taken to be practical, so a limit gives way to her own value.
    /// </summary>
    public static IEnumerable<RangeCheck> Of(
        Boat variant, double? dellenbaughDegrees, IReadOnlyList<RangeCheck> ofBaseBoat) =>
        Limits(variant, dellenbaughDegrees)
            .Select(limit =>
            {
                RangeCheck check = limit.Check;
                double? own = ofBaseBoat.FirstOrDefault(other => other.Parameter == check.Parameter)?.Value;
                return own is double value
                    ? check with
                    {
                        Min = Math.Min(check.Min, value - (limit.Room * Math.Abs(value))),
                        Max = Math.Max(check.Max, value + (limit.Room * Math.Abs(value))),
                    }
                    : check;
            });

    private static IEnumerable<(RangeCheck Check, double Room)> Limits(Boat boat, double? dellenbaugh)
    {
        if (boat is not { Rig: Rig rig, Appendages: Appendages foils, Layout: Layout layout })
        {
            return [];
        }

        double ballast = BallastOf(boat);
        return
        [
            .. OfHull(boat, layout, ballast),
            .. ballast > 0 && foils.Type != KeelType.Centreboard ? OfBallast(boat, foils, ballast / foils.Keels) : [],
            .. boat.Kind.PracticalLimits(boat),
            .. OfLoads(boat, rig, foils, layout),
            .. OfFoil("keel", foils.Keel),
            .. OfFoil("rudder", foils.Rudder),
            .. AboveWater(boat, rig),
            Limit("Dellenbaugh angle of a boat that can carry her sail (deg)", dellenbaugh ?? 0, -None, 20, room: 0.3),
        ];
    }

    private static (RangeCheck, double)[] OfHull(Boat boat, Layout layout, double ballast)
    {
        // A shell weighs as its area times its scantlings, which go with the length. How light she can be built is
        // known from the base boat alone.
        Hull hull = boat.Hull;
        double shell = hull.Loa * hull.Loa * (hull.Beam + hull.Freeboard + hull.CanoeDraft);
        return
        [
            Limit("mass without ballast for her size (kg/m³)", (boat.Mass - ballast) / shell, None, None, room: 0.35),
            Limit("waterplane coefficient", hull.Cw, 0.62, 0.75, room: 0.02),
            Limit("LCF aft of LCB (% of Lwl)", hull.Lcb - hull.Lcf, 0, 4.5),
            Limit("rudder's place aft, over Lwl", -layout.Rudder / hull.Lwl, -None, 0.5, room: 0),
        ];
    }

    private static (RangeCheck, double)[] OfBallast(Boat boat, Appendages foils, double ballast)
    {
        double arm = boat.Particulars[Keys.KeelArm] ?? (0.6 * foils.Depth);

        // Knocked flat, she holds her ballast out on the root. A solid NACA four-digit section has a modulus of
        // 0.078·c·t².
        double modulus = 0.078 * foils.Keel.RootChord * Math.Pow(foils.Keel.RootThickness, 2);
        return
        [
            Limit(
                "lead that fin and bulb cannot hold (kg)",
                Math.Max(0, Overflow(ballast, foils.Keel, foils.Bulb)),
                -None,
                1,
                room: 1e-4),
            Limit("keel's root chord over Lwl", foils.Keel.RootChord / boat.Hull.Lwl, -None, 0.45),
            Limit("ballast ratio (%)", 100 * foils.Keels * ballast / boat.Mass, -None, 55),
            Limit("ballast's depth over the keel's", arm / foils.Depth, -None, 0.9, room: 0),
            Limit("stress in the keel's root (MPa)", ballast * Units.Gravity * arm / modulus / 1e6, -None, FinStress),
        ];
    }

    private static (RangeCheck, double)[] OfLoads(Boat boat, Rig rig, Appendages foils, Layout layout)
    {
        var beat = BalancedBeat.Of(boat, rig, foils, layout.Keel, layout.Rudder, layout.YawFactor);
        double slow = TackPressureShare * beat.Pressure,
            aft = beat.Mast - layout.Mast;
        double rudderShare = Math.Max(SteeringShare, aft / (layout.Keel - layout.Rudder));

        // Hard over at Fn 0.5, on a stock of 85 % of the root's thickness.
        Foil rudder = foils.Rudder;
        double force = 0.5 * boat.Water.Density * Math.Pow(0.5 * boat.Hull.FroudeSpeed, 2) * rudder.Area;
        double stock = Math.PI / 32 * Math.Pow(0.85 * rudder.RootThickness, 3);
        return
        [
            Limit(
                "keel's lift coefficient out of a tack",
                (1 - SteeringShare) * beat.SideForce / (slow * beat.KeelArea),
                -None,
                1),
            Limit(
                "rudder's lift coefficient out of a tack",
                rudderShare * beat.SideForce / (slow * beat.RudderArea),
                -None,
                1),
            Limit("stress in the rudder's stock (MPa)", force * 0.45 * rudder.Span / stock / 1e6, -None, StockStress),
            Limit("rudder's span over the draft", rudder.Span / boat.Draft, -None, 0.95),
            Limit(
                boat.Kind.Beat.HelmName,
                (BalancedBeat.Helm + (beat.HelmPerMetre * aft)) / Units.Degree,
                boat.Kind.Beat.LeastHelmDegrees,
                7),
        ];
    }

    // A thin section stalls early, and so does a narrow tip.
    private static (RangeCheck, double)[] OfFoil(string name, Foil foil) =>
        [
            Limit($"{name}'s thickness ratio", foil.ThicknessRatio, 0.09, 0.2, room: 0),
            Limit($"{name}'s tip chord over its root chord", foil.TipChord / foil.RootChord, 0.4, 1.1),
        ];

    private static (RangeCheck, double)[] AboveWater(Boat boat, Rig rig)
    {
        Hull hull = boat.Hull;
        double top = Math.Max(rig.P + rig.BoomHeight, Math.Max(rig.I, rig.SpinnakerHoist));
        double flying = Math.Max(rig.Largest(SailType.Spinnaker), rig.Largest(SailType.Asymmetric));
        return
        [
            Limit(
                "freeboard over the usual one",
                hull.Freeboard / HullEstimator.UsualFreeboard(hull.Loa, hull.Beam, boat.Mass),
                0.75,
                None),
            Limit("crew's offset over the beam", boat.Ballast.CrewOffset / hull.Beam, -None, 0.5),
            Limit("tank's offset over the beam", boat.Ballast.TankOffset / hull.Beam, -None, 0.45),
            Limit("mast's height over the highest hoist", rig.MastHeight / top, 1, None, room: 0),
            Limit(
                "mast's diameter over the usual one",
                rig.MastDiameter / RigEstimator.UsualMastDiameter(rig.MastHeight, boat.Mass),
                0.85,
                None),
            Limit("boom and foretriangle over the length", (rig.E + rig.J) / hull.Loa, -None, 1.05),
            Limit("jib's area over the foretriangle", rig.Largest(SailType.Jib) / rig.Foretriangle, -None, 1.8),
            Limit("spinnaker's area over hoist times J", flying / (rig.SpinnakerHoist * rig.J), -None, 3),
        ];
    }

    public static (RangeCheck, double) Limit(string what, double value, double min, double max, double room = Room) =>
        (new RangeCheck(Name, what, value, min, max), room);
}
