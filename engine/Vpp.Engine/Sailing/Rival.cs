namespace Vpp.Engine.Sailing;

/// <summary>The best that earlier climbs have found. A climb that cannot beat it is given up.</summary>
/// <param name="Goal">Its value of the goal.</param>
/// <param name="Balance">Where it lies, if that is under the same sails as the climb.</param>
internal readonly record struct Rival(double Goal, Balance? Balance = null)
{
    // The goal is not quite concave, and the crew's place may gain a little beyond the climb.
    private const double Slack = 0.015;

    public static Rival None => new(double.NegativeInfinity);

    /// <summary>Whether a climb is too far behind, or is about to arrive at the same place.</summary>
    public bool Outdoes(in Balance climber, double ceiling) =>
        ceiling + Slack < Goal || (Balance is Balance known && IsNear(known, climber));

    private static bool IsNear(in Balance known, in Balance climber) =>
        Math.Abs(known.LogSpeed - climber.LogSpeed) < 0.02
        && Math.Abs(known.WindAngle - climber.WindAngle) < 1.5 * Units.Degree
        && Math.Abs(known.Heel - climber.Heel) < 2 * Units.Degree
        && Math.Abs(known.Controls[Variables.Flat] - climber.Controls[Variables.Flat]) < 0.05
        && Math.Abs(known.Controls[Variables.Reef] - climber.Controls[Variables.Reef]) < 0.03;
}
