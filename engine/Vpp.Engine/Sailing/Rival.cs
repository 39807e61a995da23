using Vpp.Engine.Forces;

namespace Vpp.Engine.Sailing;

/// <summary>The best that earlier climbs have found. A climb that cannot beat it is given up.</summary>
/// <param name="Goal">Its value of the goal.</param>
/// <param name="Balance">Where it lies, if that is under the same sails as the climb.</param>
internal readonly record struct Rival(double Goal, Balance? Balance = null)
{
    // The problem is not quite concave, so a climb may still find this share of the drive beyond its ceiling.
    private const double Slack = 0.05;
    private const double SlackAmongBumps = 0.3;

    // A climb that expects no more than this above a known best ends there, once it is this close in ln(speed), in
    // radians of wind angle and in load, and within this share of each control's reach.
    private const double SameGoal = 3e-4;
    private const double Near = 0.02;
    private const double NearShareOfReach = 1 / 6.0;

    public static Rival None => new(double.NegativeInfinity);

    /// <summary>Whether a climb whose ceiling is short by this share of drive is too far behind.</summary>
    public static bool Outdoes(double shortfall, ForceModel model) =>
        shortfall > (model.HasBumps ? SlackAmongBumps : Slack);

    public bool MayBeReached(double expected) => Balance is not null && expected < Goal + SameGoal;

    /// <summary>Whether a climb is about to arrive at the same place.</summary>
    public bool IsReachedBy(in Balance climber, ControlRange[] controls)
    {
        Balance known = Balance.GetValueOrDefault();
        bool isNear =
            Math.Abs(known.LogSpeed - climber.LogSpeed) < Near
            && Math.Abs(known.WindAngle - climber.WindAngle) < Near
            && Math.Abs(known.Load - climber.Load) < Near;
        foreach ((Control control, _) in controls)
        {
            isNear &= Math.Abs(known.Trim[control] - climber.Trim[control]) < NearShareOfReach * control.Reach;
        }

        return isNear;
    }
}
