using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Planing;
using Vpp.Jobs.Sketches;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>A prismatic planing hull.</summary>
internal sealed class PlaningKind : HullKind
{
    public override string[] OwnMethods { get; } = MethodNames.All<PlaningMethod>();

    public override HullResistance Resistance(BoatSpec spec, ResistanceSettings settings) =>
        new SavitskyResistance(
            new PlaningBoat(spec), MethodNames.Find<PlaningMethod>(settings.Method ?? OwnMethods[0])!.Value, settings);

    // Blount and Fox's method has the conditions of the others and some of its own.
    public override CheckResult Check(BoatSpec spec, ModelOptions options)
    {
        var resistance = new SavitskyResistance(
            new PlaningBoat(spec), PlaningMethod.BlountFox, new ResistanceSettings());
        PlaningCurve curve = resistance.Curve(resistance.Speeds);
        return new CheckResult(resistance.Particulars, curve.Remarks, [.. curve.Checks.Select(check => check.Worst)])
        {
            PlaningChecks = curve.Checks,
        };
    }

    public override BoatSketch Sketch(BoatSpec spec) => PlaningSketch.Of(new PlaningBoat(spec).Hull);

    public override bool Sails(BoatSpec spec) => false;

    public override Design Design(BoatSpec spec) =>
        new(this, spec, Studies.Design.ValuesOf(new PlaningBoat(spec).Particulars), table: [], tableBasis: 0);

    public override bool Affects(InputKey key, Design design) =>
        key.Path.Split('.')[0] is "mass" or "planing" or "trim_tabs" or "water" || key == Keys.Lwl;

    public override void Follow(Design design, InputKey key, double value)
    {
        // The method's inputs are independent of each other.
    }

    public override IEnumerable<RangeCheck> PracticalLimits(
        BoatSpec spec, StudyMeasure measure, IReadOnlyList<RangeCheck> ofBaseBoat) =>
        Checks(spec, measure)
            .Where(check => check.Method == PlaningCurve.SteadyRunning)
            .Select(check => check with { Parameter = "trim, against porpoising (deg)" });

    public override IEnumerable<RangeCheck> MethodRange(BoatSpec spec, StudyMeasure measure) =>
        Checks(spec, measure).Where(check => check.Method != PlaningCurve.SteadyRunning);

    private static IEnumerable<RangeCheck> Checks(BoatSpec spec, StudyMeasure measure) =>
        PlaningCurve.Compute(spec, measure.Conditions, MethodNames.Find<PlaningMethod>(measure.Methods[0])!.Value)
            .Checks.Select(check => check.Worst);
}
