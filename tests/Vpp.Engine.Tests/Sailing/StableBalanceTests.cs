using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>
/// Close to the wind one trim balances at two speeds, since induced resistance grows as 1/V². The slower is unstable.
/// A polar's search starts above the faster and seldom meets the other, so these tests start it on each.
/// </summary>
public class StableBalanceTests
{
    private static readonly Equilibrium Beat = new Predictor(Boat.From(BoatFile.Read(Files.Boat("cruiser"))))
        .Point(10, 35)
        .Equilibrium!;

    [Test]
    public void The_faster_balance_is_accepted() => Assert.That(IsAccepted(Beat.Balance), Is.True);

    [Test]
    public void The_slower_balance_at_the_same_trim_is_refused()
    {
        Balance slow = Beat.Balance;
        slow.Unknowns = slow.Unknowns with { LogSpeed = Math.Log(slow.Speed / 5) };
        var equations = new BalanceEquations(Beat.Model, 10 * Units.Knot) { Controls = slow.Controls };

        Assert.That(equations.TrySolve(ref slow.Unknowns, 1e-7, out _), Is.True);
        Assert.That(slow.Speed, Is.LessThan(Beat.Balance.Speed / 2));
        Assert.That(IsAccepted(slow), Is.False);
    }

    private static bool IsAccepted(Balance start) =>
        new TrimObjective(Beat.Model, 10 * Units.Knot, Goal.Speed, start, Rival.None).TryEvaluate(
            start.Controls, out _);
}
