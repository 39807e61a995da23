using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>Forces of a user's own.</summary>
public class ExtraForceTests
{
    private static readonly BoatSpec Cruiser = CheckBoat.Example("cruiser");

    [Test]
    public void A_drag_of_the_users_gives_the_polar_of_the_same_drag_in_the_boat_file()
    {
        var towed = new Force(motion => new()
        {
            Resistance = 0.03 * 0.5 * 1025 * Math.Pow(motion.SpeedKnots * 1852 / 3600, 2),
        });
        Polar own = With(Cruiser.With(Keys.PropellerType, "none"), towed).Polar();
        Polar built = With(
            Cruiser.With(Keys.PropellerType, "locked").With("propeller.area", 0.03).With("propeller.cd", 1)).Polar();

        Assert.That(
            own.Points.Select(point => point.SpeedKnots!.Value),
            Is.EqualTo(built.Points.Select(point => point.SpeedKnots!.Value)).Within(1e-3).Percent);
        Assert.That(
            own.Targets.Select(targets => targets.BeatVmgKnots),
            Is.EqualTo(built.Targets.Select(targets => targets.BeatVmgKnots)).Within(1e-3).Percent);
    }

    [Test]
    public void Each_part_of_a_load_goes_into_its_own_sum()
    {
        var load = new ExtraLoad
        {
            Drive = 100,
            Resistance = 30,
            SideForce = 200,
            HeelingMoment = 700,
            YawMoment = 900,
            PitchingMoment = 50,
        };
        Equilibrium boat = With(Cruiser, new Force(_ => load)).Point(8, 60).Equilibrium!;
        ForceModel plain = With(Cruiser).Models.Single(model => model.Sails.Name == boat.Sails);
        plain.Parts.Sum(boat.State, out ForceSum<Real> without);
        boat.Model.Parts.Sum(boat.State, out ForceSum<Real> with);

        // The foils answer the side force at 0.43 of the draft, normal to the mast.
        double ofFoils = 200 * 0.43 * (plain.Hydro.Hull.CanoeDraft + plain.Boat.Appendages!.Depth);
        Assert.That(
            new[]
            {
                with.Drive - without.Drive,
                with.AeroSide - without.AeroSide,
                with.HeelingMoment - without.HeelingMoment,
                with.YawMoment - without.YawMoment,
                with.PitchingMoment - without.PitchingMoment,
            }.Select(change => change.Value),
            Is.EqualTo(new[] { 100, 200, 700 + (ofFoils / double.CosPi(boat.HeelDegrees / 180)), 900, 50 })
                .Within(1e-6));
        Assert.That(boat.Resistance - boat.Explain().TotalResistance, Is.EqualTo(30).Within(1e-9));
        Assert.That(boat.Explain().Extras, Is.EqualTo(new[] { ("Mine", load) }));
        Assert.That(Residuals.Largest(boat), Is.LessThan(1e-6));
    }

    [Test]
    public void The_force_is_told_the_state_of_the_result()
    {
        var echo = new Force(motion => new()
        {
            Drive = motion.SpeedKnots,
            Resistance = motion.TwsKnots,
            SideForce = motion.TwaDegrees,
            HeelingMoment = motion.HeelDegrees,
            YawMoment = motion.LeewayDegrees,
        });
        Equilibrium boat = With(Cruiser, echo).Point(12, 50).Equilibrium!;
        ExtraLoad told = boat.Explain().Extras.Single().Load;

        Assert.That(
            new[] { told.Drive, told.Resistance, told.SideForce, told.HeelingMoment, told.YawMoment },
            Is.EqualTo(new[] { boat.SpeedKnots, 12, 50, boat.HeelDegrees, boat.LeewayDegrees }).Within(1e-9));
    }

    [Test]
    public void A_force_that_grows_with_heel_is_traded_against_sail_as_a_slow_search_would()
    {
        var dragged = new Force(motion => new() { Resistance = Math.Pow(motion.HeelDegrees, 2) });
        Predictor predictor = With(Cruiser, dragged);

        Assert.That(
            predictor.Point(16, 50).SpeedKnots,
            Is.EqualTo(ReferenceSolver.Speed(predictor, 16, 50)).Within(0.05).Percent);
    }

    [Test]
    public void An_engine_takes_the_boat_straight_into_the_wind()
    {
        Equilibrium boat = With(Cruiser, new Force(_ => new() { Drive = 2000 })).Point(6, 0).Equilibrium!;

        Assert.That(boat.SpeedKnots, Is.InRange(5, 8));
        Assert.That(boat.Resistance, Is.InRange(1200, 2000));
    }

    [Test]
    public void A_force_that_heels_the_boat_to_windward_is_held_to_the_limit_of_heel_too()
    {
        var foil = new Force(motion => new() { HeelingMoment = -1500 * Math.Pow(motion.SpeedKnots, 2) });
        Polar polar = With(Cruiser, foil).Polar([12, 20]);
        double[] heels = [.. polar.Points.Select(point => point.Equilibrium?.HeelDegrees).OfType<double>()];

        Assert.That(polar.HasFailures, Is.False);
        Assert.That(heels.Min(), Is.InRange(-30, -5));
    }

    [Test]
    public void A_target_that_a_step_in_the_force_leaves_without_a_balance_is_reported_as_failed()
    {
        var stepped = new Force(motion => new() { Resistance = motion.SpeedKnots > 4 ? 300 : 0 });
        Polar polar = With(Cruiser, stepped).Polar([8], [90]);

        Assert.That((polar.Points[0].Status, polar.Targets[0].Run), Is.EqualTo((PointStatus.Ok, (PolarPoint?)null)));
        Assert.That(polar.HasFailures, Is.True);
        Assert.That(polar.Warnings, Has.Some.Contains("no solution was found for a VMG target at 8 kn"));
    }

    [TestCase(double.NaN, "a value that is not a finite number")]
    [TestCase(-1, "a negative Resistance")]
    public void A_load_that_cannot_be_is_refused_by_its_name(double resistance, string fault) =>
        Assert.That(
            () => With(Cruiser, new Force(_ => new() { Resistance = resistance })).Polar(),
            Throws.TypeOf<InputException>().With.Message.Contains($"'Mine' gave {fault}"));

    [Test]
    public void A_force_needs_a_name() =>
        Assert.That(() => With(Cruiser, new Force(_ => default, " ")), Throws.TypeOf<InputException>());

    private static Predictor With(BoatSpec spec, params IExtraForce[] forces) =>
        new(Boat.From(spec), new ModelOptions { ExtraForces = forces });

    private sealed record Force(Func<Motion, ExtraLoad> Load, string Name = "Mine") : IExtraForce
    {
        public ExtraLoad LoadAt(Motion motion) => Load(motion);
    }
}
