using static System.Math;
using static Vpp.Host.Tests.ByHand.Yacht;

namespace Vpp.Host.Tests.ByHand;

/// <summary>Every force and moment on the yacht in one state, by its key in the JSON of a point.</summary>
internal sealed class Forces
{
    public Forces(Yacht yacht, State state)
    {
        var air = new AirForces(yacht, state);
        var water = new WaterForces(yacht, state);
        AirLoad[] loads = [air.Sails, .. air.Windage];
        double heeling = loads.Sum(load => load.Heeling);
        Parts = water.Resistance(heeling);

        // A mass that is moved to windward and up.
        double Moved(double mass, double y, double z) => mass * G * ((y * Cos(state.Heel)) - (z * Sin(state.Heel)));
        double hull = yacht.Mass * G * Gz(state.Heel),
            crew = Moved(Crew, state.CrewOut * CrewOffset, 0);
        double ballast =
            Moved(yacht.Tank, TankOffset, TankHeight)
            + Moved(Ballast, BallastDepth * Sin(state.Cant), BallastDepth * (1 - Cos(state.Cant)));
        (double x, double y) = air.Centre();
        double drive = loads.Sum(load => load.Drive),
            side = heeling * Cos(state.Heel);
        YawMoment =
            water.YawMoment
            + (
                ((drive * Cos(state.Leeway)) - (side * Sin(state.Leeway)))
                * ((air.Sails.Height * Sin(state.Heel)) + (y * Cos(state.Heel))))
            - (((side * Cos(state.Leeway)) + (drive * Sin(state.Leeway))) * (MastX + x));
        Totals = new()
        {
            ["rudder_side_n"] = water.RudderForce,
            ["sail_drive_n"] = loads[0].Drive,
            ["windage_drag_n"] = -loads.Skip(1).Sum(load => load.Drive),
            ["drive_n"] = loads.Sum(load => load.Drive),
            ["resistance_n"] = Parts.Values.Sum(),
            ["aero_side_n"] = heeling * Cos(state.Heel),
            ["hydro_side_n"] = water.SideForce,
            ["heeling_moment_nm"] = loads.Sum(load => load.Heeling * (load.Height + (0.43 * T))),
            ["righting_moment_nm"] = hull + crew + ballast,
            ["hull_moment_nm"] = hull,
            ["crew_moment_nm"] = crew,
            ["ballast_moment_nm"] = ballast,
        };
    }

    public Dictionary<string, double> Totals { get; }

    /// <summary>Of air and water together.</summary>
    public double YawMoment { get; }

    /// <summary>Of the resistance.</summary>
    public Dictionary<string, double> Parts { get; }
}
