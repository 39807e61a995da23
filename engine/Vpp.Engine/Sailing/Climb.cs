using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>How far a climb may go, within the boat's own limits and controls.</summary>
/// <param name="LeastAngle">The closest wind angle to choose from.</param>
/// <param name="MostAngle">The widest.</param>
/// <param name="MostLoad">A lower limit on heel than the boat's.</param>
/// <param name="FirstStep">The share of the usual reach that the first step may take.</param>
/// <param name="Nudge">The most that the controls and the angle may move at all.</param>
/// <param name="Tolerance">The share of the usual errors that may be left.</param>
internal readonly record struct Room(
    double LeastAngle,
    double MostAngle,
    double MostLoad = 1,
    double FirstStep = 1,
    double Nudge = Math.PI,
    double Tolerance = 1)
{
    /// <summary>Where there is a choice of angle, the goal is VMG.</summary>
    public bool SeeksVmg => MostAngle > LeastAngle;
}

/// <summary>Where one climb from a start ended. The default is that of no climb.</summary>
internal struct Climb
{
    // Two climbs that differ by less than this have found the same best.
    private const double Tie = 1e-6;

    public ForceModel Model;
    public Room Room;
    public MaximiserExit? Exit;
    public Balance Balance;
    public Chord Chord;

    /// <summary>ln(speed), or ln(VMG) for a target.</summary>
    public double Goal;

    /// <summary>What the goal would gain from one unit more room in each constraint.</summary>
    public PerConstraint<double> Multipliers;

    /// <summary>The share of drive by which a futile climb fell short of its rival.</summary>
    public double Shortfall;

    /// <summary>
    /// Whether it found no way back inside the limits, which says little of how fast the boat is there.
    /// </summary>
    public bool IsOverpowered;

    /// <summary>How many percent of speed one percent of drive is worth there.</summary>
    public readonly double GainPerDrive => Multipliers[TrimProblem.Drive];

    public readonly bool Sails => Exit == MaximiserExit.Converged;

    /// <summary>What another climb has to beat.</summary>
    public readonly double ToBeat => Sails ? Goal : double.NegativeInfinity;

    /// <summary>Takes the other's place if it is better. Of two that do not sail, the clearer verdict stands.</summary>
    public void Keep(in Climb other)
    {
        if (other.Sails ? other.Goal > ToBeat + Tie : !Sails && (Exit is null || other.Exit <= Exit))
        {
            this = other;
        }
    }
}
