using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Boats with two local bests, of which a climb finds the worse first.</summary>
public class SecondBestTests
{
    [TestCase(20, 24)]
    [TestCase(22, 26)]
    public void A_reefed_dinghy_is_as_fast_as_the_reference_solver_finds(double tws, double twa)
    {
        Predictor dinghy = Dinghy(
            127, 5.05, 1.88, new(SailType.Main, 12.3), new(SailType.Jib, 4.9), new(SailType.Spinnaker, 27));

        Assert.That(dinghy.Point(tws, twa).SpeedKnots, Is.GreaterThan(0.999 * ReferenceSolver.Speed(dinghy, tws, twa)));
    }

    [Test]
    public void A_pram_in_a_gale_makes_her_best_run_dead_downwind([Values(38, 40)] double tws)
    {
        Predictor pram = Dinghy(42, 2.3, 1.13, new SailSpec(SailType.Main, 3.3));

        Assert.That(pram.Targets(tws).RunVmgKnots, Is.GreaterThan(0.9999 * pram.Point(tws, 180).SpeedKnots!.Value));
    }

    private static Predictor Dinghy(double mass, double loa, double beam, params SailSpec[] sails) =>
        new(
            Boat.From(
                new BoatSpec("Dinghy") { Sails = sails }
                    .With(Keys.Type, "dinghy")
                    .With("mass", mass)
                    .With("hull.loa", loa)
                    .With("hull.beam", beam)
                    .With("hull.draft", 0.95)));
}
