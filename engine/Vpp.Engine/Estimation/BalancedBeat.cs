using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;

namespace Vpp.Engine.Estimation;

/// <summary>The beat on which a kind of boat is balanced. A boat without ballast is nearly upright on it.</summary>
/// <param name="Heel">The usual heel.</param>
/// <param name="Froude">The usual speed.</param>
/// <param name="HelmName">What a study calls the helm there.</param>
/// <param name="LeastHelmDegrees">The least weather helm of a practical design.</param>
internal readonly record struct DesignBeat(double Heel, double Froude, string HelmName, double LeastHelmDegrees);

/// <summary>Where the mast must stand for a boat to be well balanced on a beat.</summary>
/// <param name="Mast">Ahead of the middle of the waterline.</param>
/// <param name="HelmPerMetre">The helm that she loses for each metre that the mast goes forward.</param>
internal readonly record struct BalancedBeat(double Mast, double HelmPerMetre)
{
    /// <summary>
    /// The boat carries this much weather helm on its kind's beat, at this apparent wind angle, where the drive is
    /// about a quarter of the side force.
    /// </summary>
    public const double Helm = 3 * Units.Degree;
    private const double ApparentAngle = 25 * Units.Degree;
    private const double DrivePerSideForce = 0.25;

    // No designer makes the rudder do the work of a keel that is too small. Such a boat gets less helm.
    private const double MostRudderShare = 0.55;

    // A very stiff boat never heels that far, and is balanced at this leeway instead.
    private const double MostLeeway = 12 * Units.Degree;

    /// <summary>The side force of the sails that heel her so far.</summary>
    public double SideForce { get; private init; }

    /// <summary>The water's dynamic pressure.</summary>
    public double Pressure { get; private init; }

    /// <summary>The keel's side force over that pressure, at a lift coefficient of 1.</summary>
    public double KeelArea { get; private init; }

    /// <summary>The same of the rudders.</summary>
    public double RudderArea { get; private init; }

    public static BalancedBeat Of(
        Boat boat, Rig rig, Appendages appendages, double keel, double rudder, double yawFactor)
    {
        (double usual, double froude, _, _) = boat.Kind.Beat;
        Hull hull = boat.Hull;
        var lift = new FoilLift(
            hull, HullForm.Of(hull, ResistanceMethod.DelftBlend, new RangeLog()), appendages, boat.Calibration);
        double pressure = 0.5 * boat.Water.Density * froude * froude * Units.Gravity * hull.SailingLength;
        MovableBallast ballast = boat.Ballast;
        double cant = Math.Min(ballast.MaxCant, 40 * Units.Degree),
            canted = Math.Cos(cant + usual) / Math.Cos(usual);
        (double Keel, double Rudder) Forces(double leeway)
        {
            FoilAreas<Real> areas = lift.Areas<Real>(usual, leeway, tab: 0, board: 1);
            double ofKeel = canted * pressure * areas.Keel.Value,
                ofRudder = pressure * (areas.Rudder.Value + (Helm * areas.PerRudderAngle.Value));
            return (ofKeel, Math.Min(ofRudder, ofKeel * MostRudderShare / (1 - MostRudderShare)));
        }

        double height = hull.Freeboard + (1.1 * rig.Triangles().CentreHeight);
        double righting =
            Units.Gravity
            * (
                boat.Kind.BeatMoment(boat)
                + (
                    (
                        (ballast.CrewMass * ballast.CrewOffset)
                        + (ballast.CantingMass * ballast.CantingArm * Math.Sin(cant))) * Math.Cos(usual)));
        double wanted = righting * Math.Cos(usual) / (height + (FoilLift.PressureCentreDepth * boat.Draft));
        double leeway = Bisect.Crossing(
            angle => Forces(angle) is var (k, r) ? wanted - k - r : 0, 0, MostLeeway + lift.Drift(usual), 1e-7);
        (double keelForce, double rudderForce) = Forces(leeway);
        double side = Math.Max(keelForce + rudderForce, 1e-9);

        // Where her foils cannot carry that much, she heels less.
        double heel = usual * Math.Min(1, side / Math.Max(wanted, 1e-9));

        Sail[] upwind =
        [
            .. rig.Sails.Where(sail => sail.Type is SailType.Main or SailType.Jib or SailType.Mizzen)
                .GroupBy(sail => sail.Type)
                .Select(kind => kind.MaxBy(sail => sail.Area)!)
                .DefaultIfEmpty(rig.Sails[0]),
        ];
        (double x, double y) = Sheeting.Centre(
            [.. upwind.Select(sail => Sheeting.Of(rig, sail))], [.. upwind.Select(sail => sail.Area)], ApparentAngle);
        double ofHull =
            pressure
            * (
                (boat.Spec.HullCount * Yaw.MunkVolume(hull.Lwl, hull.CanoeDraft, hull.Cm) * leeway)
                + (yawFactor * Yaw.HeeledVolume(hull.Lwl, hull.Bwl) * heel));
        double Luffing(double mast) =>
            Yaw.OfAir<Real>(
                DrivePerSideForce * side,
                side,
                leeway,
                mast + x,
                (height * Math.Sin(heel)) + (y * Math.Cos(heel))).Value
            + ofHull
            + (keelForce * keel)
            + (rudderForce * rudder);

        // The moment is linear in the mast's place. Force that leaves the rudder goes to the keel, and so adds leeway
        // too.
        double perAngle = lift.Areas<Real>(usual, leeway, tab: 0, board: 1).PerRudderAngle.Value;
        double perForce = (1 / (pressure * perAngle)) + ((leeway - lift.Drift(usual)) / Math.Max(keelForce, 1e-9));
        return new BalancedBeat(Luffing(0) / (Luffing(0) - Luffing(1)), perForce * side / (keel - rudder))
        {
            SideForce = wanted,
            Pressure = pressure,
            KeelArea = lift.KeelArea<Real>(usual, board: 1).Value,
            RudderArea = perAngle / lift.RudderSlope,
        };
    }
}
