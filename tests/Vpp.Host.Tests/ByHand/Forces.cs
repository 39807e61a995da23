using static System.Math;
using static Vpp.Host.Tests.ByHand.Constants;
using static Vpp.Host.Tests.ByHand.Sailboat;

namespace Vpp.Host.Tests.ByHand;

/// <summary>Every force and moment on a boat in one state, by its key in the JSON of a point.</summary>
internal sealed class Forces
{
    public Forces(Sailboat boat, State state)
    {
        var air = new AirForces(boat, state);
        var foils = new FoilForces(boat, state);
        var hull = new HullForces(boat, state);
        AirLoad[] loads = [air.Sails, .. air.Windage];
        double heeling = loads.Sum(load => load.Heeling);
        Parts = new([.. hull.Resistance(), .. foils.Resistance(heeling)]);

        // A mass that is moved to windward and up.
        double Moved(double mass, double y, double z) => mass * G * ((y * Cos(state.Heel)) - (z * Sin(state.Heel)));
        double form = boat.Weight * boat.Gz(state.Heel),
            crew = Moved(boat.Crew, state.CrewOut * boat.CrewOffset, 0);
        double ballast =
            Moved(boat.Tank, TankOffset, TankHeight)
            + Moved(Ballast, BallastDepth * Sin(state.Cant), BallastDepth * (1 - Cos(state.Cant)));
        (double x, double y) = air.Centre();
        double drive = loads.Sum(load => load.Drive),
            side = heeling * Cos(state.Heel);
        YawMoment =
            hull.YawMoment
            + foils.YawMoment
            + (
                ((drive * Cos(state.Leeway)) - (side * Sin(state.Leeway)))
                * ((air.Sails.Height * Sin(state.Heel)) + (y * Cos(state.Heel))))
            - (((side * Cos(state.Leeway)) + (drive * Sin(state.Leeway))) * (boat.Rig.X + x));
        Totals = new()
        {
            ["rudder_side_n"] = foils.RudderForce,
            ["rudder_cl"] = foils.RudderLift,
            ["keel_cl"] = foils.KeelLift,
            ["sail_drive_n"] = loads[0].Drive,
            ["windage_drag_n"] = -loads.Skip(1).Sum(load => load.Drive),
            ["drive_n"] = drive,
            ["resistance_n"] = Parts.Values.Sum(),
            ["aero_side_n"] = side,
            ["hydro_side_n"] = foils.SideForce,
            ["heeling_moment_nm"] = loads.Sum(load => load.Heeling * (load.Height + (0.43 * foils.Draft))),
            ["righting_moment_nm"] = form + crew + ballast,
            ["hull_moment_nm"] = form,
            ["crew_moment_nm"] = crew,
            ["ballast_moment_nm"] = ballast,
        };
        if (boat.Platform is Platform platform)
        {
            Totals["flying_share"] = Totals["heeling_moment_nm"] / FlyingMoment(boat, platform);
            Totals["pitchpole_share"] = drive * air.Sails.Height / PitchpoleMoment(boat, platform);
        }
    }

    public Dictionary<string, double> Totals { get; }

    /// <summary>Of air and water together.</summary>
    public double YawMoment { get; }

    /// <summary>Of the resistance.</summary>
    public Dictionary<string, double> Parts { get; }

    // At the top of the GZ curve, with the crew to windward.
    private static double FlyingMoment(Sailboat boat, Platform platform) =>
        (boat.Weight * platform.LargestGz) + (boat.Crew * G * boat.CrewOffset * Cos(platform.FlyingHeel * Degree));

    // ¼·W·Aw/ΣBwl, after ISO 12217-2. Half of a trimaran's comes from the leeward float, by its length and by its
    // buoyancy up to that of the main hull.
    private static double PitchpoleMoment(Sailboat boat, Platform platform)
    {
        Hull hull = boat.Hull;
        double moment = boat.Weight * (boat.Count * hull.Aw) / (4 * boat.Count * hull.B);
        return platform.Float is var (length, volume)
            ? (moment / 2) + (moment / 2 * (length / hull.L) * Min(1, volume / hull.Volume))
            : moment;
    }
}
