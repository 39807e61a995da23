using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

public class PolarTests
{
    private static readonly Predictor Yd41 = new(Boat.From(CheckBoat.Example("yd41")));
    private static readonly Polar Whole = Yd41.Polar(
        [.. Enumerable.Range(1, 20).Select(i => 2.0 * i)], [.. Enumerable.Range(0, 181).Select(i => (double)i)]);

    private static IEnumerable<Equilibrium> Sailing =>
        Whole.Points.Select(point => point.Equilibrium).OfType<Equilibrium>();

    [Test]
    public void No_point_fails_and_only_those_close_to_the_wind_are_no_go()
    {
        Assert.That(Whole.HasFailures, Is.False);
        Assert.That(Whole.Points.Where(point => point.TwaDegrees <= 10).Select(point => point.SpeedKnots), Is.All.Zero);
        Assert.That(
            Whole.Points.Where(point => point.TwaDegrees >= (point.TwsKnots <= 24 ? 35 : 60))
                .Select(point => point.Status),
            Is.All.EqualTo(PointStatus.Ok));
    }

    [Test]
    public void All_three_residuals_vanish()
    {
        TestContext.Out.WriteLine(Invariant($"figure: largest relative residual {Sailing.Max(Residuals.Largest):E1}"));
        Assert.That(Sailing.Max(Residuals.Largest), Is.LessThan(1e-6));
    }

    [Test]
    public void The_drag_angles_add_up_to_the_apparent_wind_angle() =>
        Assert.That(
            Sailing.Max(boat => Math.Abs(boat.AeroDragAngleDegrees + boat.HydroDragAngleDegrees - boat.AwaDegrees)),
            Is.LessThan(1e-6));

    [Test]
    public void Curves_are_smooth_except_at_sail_changes()
    {
        // The second difference over one degree, from five degrees off the edge of the no-go zone, where speed falls
        // like a root.
        double[] bends =
        [
            .. from wind in Enumerable.Range(0, Whole.WindSpeeds.Count)
            from angle in Enumerable.Range(6, 174)
            where
                Whole[wind, angle - 6].Status == PointStatus.Ok
                && Whole[wind, angle - 1].Equilibrium?.Sails == Whole[wind, angle + 1].Equilibrium?.Sails
            select Math.Abs(
                (
                    (Whole[wind, angle - 1].SpeedKnots + Whole[wind, angle + 1].SpeedKnots)
                    / Whole[wind, angle].SpeedKnots)!.Value - 2),
        ];
        TestContext.Out.WriteLine(
            Invariant($"figure: largest second difference {100 * bends.Max():F2} % of the speed"));

        Assert.That(bends.Max(), Is.LessThan(0.02));
    }

    [Test]
    public void No_angle_beats_the_targets_and_a_whole_degree_comes_close()
    {
        foreach ((int wind, VmgTargets targets) in Whole.Targets.Index())
        {
            double[] vmg = [.. Whole.AtWind(wind).Select(point => point.VmgKnots!.Value)];
            Assert.That(targets.BeatVmgKnots / vmg.Max(), Is.InRange(1 - 1e-6, 1.002));
            Assert.That(targets.RunVmgKnots / -vmg.Min(), Is.InRange(1 - 1e-6, 1.002));
        }
    }

    [Test]
    public void A_point_depends_neither_on_the_grid_nor_on_the_threads()
    {
        Polar other = Yd41.Polar([20, 6], [137, 41], threads: 1);

        Assert.That(
            other.Points.Select(point => point.SpeedKnots),
            Is.EqualTo(
                new[] { Whole[9, 137], Whole[9, 41], Whole[2, 137], Whole[2, 41] }.Select(point => point.SpeedKnots)));
        Assert.That(other.Targets[0].RunVmgKnots, Is.EqualTo(Whole.Targets[9].RunVmgKnots));
    }

    [Test]
    public void The_manual_reports_the_measured_distance_from_a_commercial_programs_polar()
    {
        double[] errors =
        [
            .. Files.SharedRows("validation/yd41-polar.csv")
                .Select(row =>
                    (Yd41.Point(Files.Number(row[0]), Files.Number(row[1])).SpeedKnots!.Value / Files.Number(row[2]))
                    - 1),
        ];
        TestContext.Out.WriteLine(
            Invariant($"figure: YD-41 mean distance {100 * errors.Average(Math.Abs):F2} %, ")
                + Invariant($"bias {100 * errors.Average():F2} % on {errors.Length} points"));

        Assert.That(
            File.ReadAllText(Files.InRepository("docs/validation.md")),
            Does.Contain(Invariant($"mean distance is {100 * errors.Average(Math.Abs):F2} %")));
    }

    [Test]
    public void A_tighter_heel_limit_is_met_and_costs_speed()
    {
        PolarPoint upright = new Predictor(Yd41.Boat, new ModelOptions { MaxHeelDegrees = 10 }).Point(20, 50);

        Assert.That(upright.Equilibrium!.HeelDegrees, Is.InRange(9.99, 10));
        Assert.That(upright.SpeedKnots, Is.LessThan(Whole[9, 50].SpeedKnots!.Value));
    }

    [Test]
    public void Waves_cost_speed_upwind_only()
    {
        var inWaves = new Predictor(Yd41.Boat, new ModelOptions { Sea = new SeaState(1, 4) });

        Assert.That(inWaves.Point(14, 45).SpeedKnots, Is.LessThan(0.98 * Whole[6, 45].SpeedKnots!.Value));
        Assert.That(inWaves.Point(14, 150).SpeedKnots, Is.EqualTo(Whole[6, 150].SpeedKnots));
    }

    [Test]
    public void A_calm_is_no_go() =>
        Assert.That(Yd41.Polar([0]).Points.Select(point => point.Status), Is.All.EqualTo(PointStatus.NoGo));

    [Test]
    public void Each_added_sail_is_used_somewhere(
        [Values] SailModel model,
        [Values(
            SailType.Jib, SailType.Code0, SailType.Spinnaker, SailType.Asymmetric, SailType.Mizzen, SailType.Staysail)]
            SailType type)
    {
        BoatSpec mainOnly = CheckBoat.Example("yd41") with { Sails = [new SailSpec(SailType.Main, 51.1)] };
        BoatSpec both = mainOnly with { Sails = [.. mainOnly.Sails, new SailSpec(type, 40) { Name = "Extra" }] };
        Polar PolarOf(BoatSpec spec) =>
            new Predictor(Boat.From(spec), new ModelOptions { Sails = model }).Polar([8], [60, 100, 150]);

        Assert.That(PolarOf(mainOnly).Points.Select(point => point.SpeedKnots), Is.All.GreaterThan(2));
        Assert.That(PolarOf(both).Points.Select(point => point.Equilibrium!.Sails), Has.Some.EqualTo("Main + Extra"));
    }

    [Test]
    public void A_sail_stays_in_its_bag_above_its_wind_limit()
    {
        BoatSpec spec = Yd41.Boat.Spec;
        var predictor = new Predictor(
            Boat.From(spec with { Sails = [spec.Sails[0], spec.Sails[1], spec.Sails[2] with { MaxWindKnots = 18 }] }));

        Assert.That(
            new[] { 16.0, 20 }.Select(tws => predictor.Point(tws, 150).Equilibrium!.Sails),
            Is.EqualTo(new[] { "Main + A2", "Main + J1 set downwind" }));
    }
}
