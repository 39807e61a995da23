using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Hydro;

public class HeelAndLiftTests
{
    private static readonly Appendages Foils = Yacht.Appendages!;

    [Test]
    public void Heel_by_Keuning_1998()
    {
        ResistancePoint point = Towed(
            Spec, 0.35, new ModelOptions { Method = ResistanceMethod.Keuning2008 }, heelDegrees: 20);

        Agrees(point.WettedArea, 25.1660);
        Agrees(point[ResistancePart.HullHeel], 56.70);
        Agrees(KeelResiduary.HeelCoefficient(Form, 0.79398 / 2.16273), 0.33200);
        Agrees(point[ResistancePart.KeelHeel], 91.31);
    }

    [Test]
    public void Heel_by_Gerritsma_1992_replaces_all_of_that()
    {
        ResistancePoint point = Towed(
            Spec, 0.35, new ModelOptions { Heel = HeelMethod.Gerritsma1992 }, heelDegrees: -20);

        Agrees(HeelResistance.GerritsmaCoefficient(3.992, 0.79398 / 2.16273), 0.017962);
        Agrees(point[ResistancePart.HullHeel], 120.51);
        Agrees(point.WettedArea, 25.4748);
        Assert.That(point[ResistancePart.KeelHeel], Is.Zero);
    }

    [Test]
    public void Side_force_and_induced_resistance_by_Keuning_1998()
    {
        var model = new HydroModel(
            Boat.From(Spec with { Sails = [new SailSpec(SailType.Main, 30)] }),
            new ModelOptions { SideForce = SideForceMethod.Keuning1998 });
        var lift = new WholeBoatLift(Yacht.Hull, Form, Foils, new RangeLog());
        var parts = new ForceBreakdown();
        var sum = new ForceSum<Real> { AeroSide = 4694.2 * Math.Cos(Heel) };
        var state = new SailingState<Real> { Flow = FlowAt(0.35), Leeway = Leeway };
        state.SetHeel(Heel);
        model.Foils!.Balance.AddTo(ref sum, state, parts);

        Agrees(lift.SideForceArea<Real>(Heel, 1, 1).Value / 25.4748, 0.40272);
        Agrees(Pressure * lift.SideForceArea<Real>(Heel, Leeway, 1).Value / Math.Cos(Heel), 4694.2);
        Agrees(lift.EffectiveDraft<Real>(Heel, 0.35, 1).Value, 2.2134);
        Agrees(parts[ResistancePart.Induced], 232.46);
    }

    [Test]
    public void Side_force_by_Keuning_2009()
    {
        var lift = new FoilLift(Yacht.Hull, Form, Foils, Calibration.Untuned);
        FoilAreas<Real> areas = lift.Areas<Real>(Heel, Leeway, 0, 1);

        Agrees(FoilLift.LiftSlope(Foils.Keel), 1.7951);
        Agrees(FoilLift.LiftSlope(Foils.Rudder), 3.9102);
        Agrees(FoilLift.CarryOver(Yacht.Hull, Foils.Keel), 2.0441);
        Assert.That(
            lift.Areas<Real>(Heel, 0.3185 * Units.Degree, 0, 1).Keel.Value,
            Is.Zero.Within(2e-5),
            "the zero-lift leeway");
        Agrees(Pressure * areas.Keel.Value / (2.0441 * 0.86666 * Pressure * Foils.Keel.Area), 0.11534);
        Agrees(Pressure * areas.Keel.Value, 3638.8);
        Agrees(Pressure * areas.Rudder.Value, 919.6);
    }

    [Test]
    public void The_default_stays_physical_for_a_deep_narrow_keel(
        [Values(0, 15, 30, 40)] double heelDegrees, [Values(0.2, 0.6, 1.2)] double froude)
    {
        var boat = Boat.From(
            Example("yd41")
                .Without(Keys.Draft)
                .With("keel.span", 3.5)
                .With("keel.root_chord", 0.6)
                .With("keel.tip_chord", 0.45));
        var lift = new FoilLift(boat.Hull, FormOf(boat.Hull), boat.Appendages!, boat.Calibration);
        double heel = heelDegrees * Units.Degree;

        Assert.That(lift.EffectiveDraft<Real>(froude, 1).Value / boat.Draft, Is.InRange(0.4, 1.25));
        Assert.That(
            Enumerable.Range(-50, 200)
                .Select(i => lift.Areas<Real>(heel, i * 0.1 * Units.Degree, 0, 1))
                .Select(areas => areas.Keel.Value + areas.Rudder.Value),
            Is.Ordered);
    }

    [Test]
    public void Added_resistance_in_waves()
    {
        double response = AddedResistance.Response(Form, 0.35, 140).At(1);
        var sea = new AddedResistance(Form, 10, 1025, new SeaState(0.5, 3));

        Agrees(response, 0.15032);
        Agrees(response * 1025 * 9.81 * 10 * 0.25 * 0.25, 944.7);
        Agrees(sea.At<Real>(0.35, 40 * Units.Degree).Value, 233.6, 0.1);
        Assert.That(sea.At<Real>(0.35, 150 * Units.Degree).Value, Is.Zero);
    }
}
