using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Boats on which a climb is easily led to a slower local best, held to the slow reference solver.</summary>
public class SecondBestTests
{
    private const string Trailer = """
        mass: 1100
        hull: { loa: 6.5, beam: 2.45, draft: 1.4 }
        keel: { type: centreboard, mass: 300 }
        water_ballast: { mass: 150, offset: 0.9 }
        sails: [{ type: main, area: 14 }, { type: jib, area: 8 }]
        """;

    private const string OceanRacer = """
        mass: 7800
        hull: { loa: 18.2, beam: 5.5, draft: 4.5 }
        keel: { mass: 3500, cant: 38 }
        water_ballast: { mass: 1200, offset: 2.2 }
        crew: { mass: 170 }
        sails:
          - { type: main, area: 160 }
          - { type: jib, area: 120 }
          - { type: asymmetric, area: 380 }
          - { type: code0, area: 220 }
        """;

    private const string Tender = """
        mass: 1350
        hull: { loa: 7.8, beam: 2.4, draft: 1.7 }
        keel: { type: centreboard, mass: 120 }
        water_ballast: { mass: 320, offset: 0.7 }
        sails: [{ type: main, area: 17 }, { type: jib, area: 12 }]
        """;

    [TestCase(Tender, 30, 26, 38, TestName = "A_tender_boat_finds_its_best_at_the_knee")]
    [TestCase(Tender, 40, 35, 46, TestName = "A_tender_boat_makes_way_at_the_knee_in_a_gale")]
    [TestCase(Trailer, 30, 29, 38, TestName = "The_tanks_are_filled_though_the_first_climb_is_overpowered")]
    [TestCase(OceanRacer, 40, 30, 62, TestName = "A_wide_limit_of_heel_does_not_hide_the_best_with_full_tanks")]
    public void No_slower_than_the_reference(string boat, double maxHeel, double tws, double twa) =>
        AssertNoSlower(BoatFile.Parse(boat), maxHeel, tws, twa);

    [TestCase(40, 22, 46)]
    [TestCase(30, 38, 80)]
    public void A_climb_that_was_misled_does_not_stop_short(double maxHeel, double tws, double twa) =>
        AssertNoSlower(BoatFile.Read(Files.Boat("yd41")), maxHeel, tws, twa);

    [Test]
    public void The_run_of_a_boat_that_outruns_the_wind_is_the_best_of_every_degree()
    {
        Polar polar = new Predictor(Boat.From(BoatFile.Parse(OceanRacer)))
            .Polar([6], [.. Enumerable.Range(110, 71).Select(angle => (double)angle)]);

        Assert.That(
            polar.Targets[0].RunVmgKnots, Is.EqualTo(-polar.Points.Min(point => point.VmgKnots)).Within(0.1).Percent);
    }

    private static void AssertNoSlower(BoatSpec spec, double maxHeel, double tws, double twa)
    {
        var predictor = new Predictor(Boat.From(spec), new ModelOptions { MaxHeelDegrees = maxHeel });

        Assert.That(
            predictor.Point(tws, twa).SpeedKnots / ReferenceSolver.Speed(predictor, tws, twa), Is.InRange(0.999, 1.01));
    }
}
