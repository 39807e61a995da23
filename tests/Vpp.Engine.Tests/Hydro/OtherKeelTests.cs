using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Sailing;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Hydro;

public class OtherKeelTests
{
    // A draft of 1.5 m, and a profile of 10 m² with the hull's 0.7 × 10 × 0.5.
    private static readonly Hull Hull = Boat.From(
        Formats.BoatFile.Parse("hull: { lwl: 10, bwl: 3, canoe_draft: 0.5 }")).Hull;
    private static readonly Appendages Long = new(
        new Foil(1, 6.5, 6.5, 0.06, 1), null, new Foil(1, 0.5, 0.5, 0.12, 0), 1)
    {
        Type = KeelType.Long,
    };

    [Test]
    public void A_long_keel_is_one_wing_with_cross_flow()
    {
        FoilLift lift = LiftOf(Long);

        Assert.That(
            0.5 * 1025 * 9 * lift.Areas<Real>(0, 5 * Units.Degree, 0, 1).Keel.Value,
            Is.EqualTo(2682 + 422).Within(1.5));
        Assert.That(lift.EffectiveDraft<Real>(0.4, 1).Value, Is.EqualTo(1.5).Within(1e-12));
    }

    [TestCase(0.5, 0.422, 0.72)]
    [TestCase(1, 0.232, 0.84)]
    [TestCase(2, 0.094, 0.94)]
    [TestCase(4, 0.029, 0.98)]
    public void Two_keels_interfere(double gapOverDraft, double sigma, double liftOfEach)
    {
        (FoilLift one, FoilLift two) = (LiftOf(Long), LiftOf(Long with { KeelGap = 1.5 * gapOverDraft }));

        Assert.That(
            two.KeelArea<Real>(0, 1).Value / (2 * one.KeelArea<Real>(0, 1).Value), Is.EqualTo(liftOfEach).Within(0.01));
        Assert.That(
            Math.Pow(1.5 / two.EffectiveDraft<Real>(0.3, 1).Value, 2), Is.EqualTo((1 + sigma) / 2).Within(1e-9));
    }

    [Test]
    public void Twin_keels_have_twice_the_friction_of_one()
    {
        BoatSpec spec = CheckBoat.Example("bilge-keeler").With("keel.span", 0.5).With("keel.root_chord", 1.8);
        double Friction(string type) =>
            ResistanceCurve
                .Compute(Boat.From(spec.With(Keys.KeelType, type).With("keel.thickness_ratio", 0.1)), [5])
                .Points[0][ResistancePart.KeelViscous];

        Assert.That(Friction("twin") / Friction("fin"), Is.EqualTo(2).Within(1e-9));
    }

    [Test]
    public void A_board_is_down_on_the_beat_and_up_on_the_run_and_makes_no_waves()
    {
        var predictor = new Predictor(Boat.From(CheckBoat.Example("centreboarder")));
        (Equilibrium beat, Equilibrium run) = (
            predictor.Point(12, 42).Equilibrium!, predictor.Point(12, 165).Equilibrium!);

        Assert.That((beat.BoardDown, run.BoardDown), Is.EqualTo((1, 0.25)));
        Assert.That(
            run.Explain()[ResistancePart.KeelViscous] / beat.Explain()[ResistancePart.KeelViscous], Is.LessThan(0.35));
        Assert.That(beat.Explain()[ResistancePart.KeelResiduary], Is.Zero);
    }

    [Test]
    public void A_centreboarders_ballast_is_higher_than_a_fins()
    {
        BoatSpec spec = CheckBoat.Example("centreboarder");

        // 3200 of 9000 kg, raised by about half of a board of 1.65 m.
        Assert.That(
            Boat.From(spec).Stability.Vcg - Boat.From(spec.With(Keys.KeelType, "fin")).Stability.Vcg,
            Is.InRange(0.25, 0.4));
    }

    [TestCase("long-keeler", 3, 8)]
    [TestCase("bilge-keeler", 4, 10)]
    [TestCase("catamaran", 4, 10)]
    public void On_a_beat_she_makes_more_leeway_than_a_fin_and_has_a_light_helm(string name, double least, double most)
    {
        Equilibrium beat = new Predictor(Boat.From(CheckBoat.Example(name))).Targets(16).Beat!.Equilibrium!;

        Assert.That(beat.LeewayDegrees, Is.InRange(least, most));
        Assert.That(beat.RudderDegrees, Is.InRange(1, 6));
    }

    [TestCase(0, 738)]
    [TestCase(1, 1483)]
    public void A_sailor_hikes_or_trapezes(int onTrapeze, double moment) =>
        Assert.That(80 * 9.81 * CrewWeight.HikingOffset(80, 1.8, onTrapeze), Is.EqualTo(moment).Within(0.5));

    private static FoilLift LiftOf(Appendages foils) =>
        new(Hull, HullForm.Of(Hull, default, new RangeLog()), foils, Calibration.Untuned);
}
