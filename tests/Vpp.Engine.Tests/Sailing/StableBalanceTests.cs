using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>
/// Close to the wind one trim balances at two speeds, since induced resistance grows as 1/V². The slower is unstable.
/// A polar's search starts above the faster and seldom meets the other, so this test starts it there.
/// </summary>
public class StableBalanceTests
{
    private const double Wind = 10 * Units.Knot;

    [Test]
    public void A_climb_from_the_slower_balance_ends_at_the_faster()
    {
        Equilibrium beat = new Predictor(Boat.From(BoatFile.Read(Files.Boat("cruiser")))).Point(10, 35).Equilibrium!;
        Balance slow = beat.Balance;
        double Lack(double logSpeed) =>
            TrimProblem.SampleAt(beat.Model, Wind, slow with { LogSpeed = logSpeed, Leeway = 0.3 })
                .Constraints[TrimProblem.Drive].Value;
        slow.LogSpeed = Bisect.Crossing(Lack, slow.LogSpeed - 2.5, slow.LogSpeed - 0.3, 1e-9);

        Climb climb = TrimProblem.Solve(beat.Model, Wind, slow, new(slow.WindAngle, slow.WindAngle), Rival.None);

        Assert.That(Lack(slow.LogSpeed), Is.Zero.Within(1e-6));
        Assert.That(slow.Speed, Is.LessThan(beat.Balance.Speed / 2));
        Assert.That(climb.Sails, Is.True);
        Assert.That(climb.Balance.Speed, Is.EqualTo(beat.Balance.Speed).Within(1e-4).Percent);
    }
}
