using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Forces;
using Vpp.Engine.Geometry;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Stability;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>A yacht or a bare hull of the Delft series' kind.</summary>
internal sealed class DisplacementKind : HullKind
{
    private static readonly InputKey[] OfSailing =
    [
        Keys.YawFactor, Keys.KeelPosition, Keys.KeelTabChord, Keys.KeelTabAngle, Keys.RudderPosition,
    ];

    public override string[] OwnMethods { get; } = MethodNames.All<ResistanceMethod>();

    public override HullResistance Resistance(BoatSpec spec, ResistanceSettings settings) =>
        new DelftResistance(
            Boat.From(spec), MethodNames.Find<ResistanceMethod>(settings.Method ?? OwnMethods[0])!.Value, settings);

    public override CheckResult Check(BoatSpec spec, ModelOptions options)
    {
        var boat = Boat.From(spec);
        var model = new HydroModel(boat, options);
        return new CheckResult(
            boat.Particulars, [.. boat.Warnings, .. HydroWarnings.OfShape(model)], model.Ranges.Checks)
        {
            Form = new FormCheck(boat, options.Method),
        };
    }

    public override bool Sails(BoatSpec spec) => spec.Sails.Count > 0;

    public override Design Design(BoatSpec spec)
    {
        var boat = Boat.From(spec);
        Dictionary<InputKey, double> values = Studies.Design.ValuesOf(boat.Particulars);
        foreach (InputKey derived in StudyKey.Derived)
        {
            values.Remove(derived);
        }

        // Mast and keel stay where they are, so that a variant shows her helm.
        values.Remove(Keys.Lead);

        values.Remove(Keys.SailArea);
        values[Keys.Gm] = boat.Stability.Gm;
        if (boat.Appendages is Appendages foils)
        {
            values.TryAdd(Keys.KeelMass, StabilityEstimator.UsualBallastMass(boat.Hull, boat.Mass));
            values.TryAdd(Keys.KeelArm, 0.6 * foils.Depth);
        }

        IReadOnlyList<GzPoint> table =
            spec.GzTable.Count > 0 || boat.Measured is null
                ? spec.GzTable
                : RightingArm.MeshTable(boat, lastDegrees: 180);
        Dictionary<InputKey, double> implied = Keys.Factors.ToDictionary(key => key, _ => 1.0);
        if (boat.Layout is Layout layout)
        {
            (implied[Keys.Lead], implied[Keys.RudderCount]) = (layout.Lead, 1);
        }

        return new Design(
            this,
            boat.Spec with
            {
                Sails = [.. boat.Spec.Sails.Select(sail => sail with { IsEstimate = false })],
            },
            values,
            table,
            boat.Stability.Gm)
        {
            Implied = implied,
        };
    }

    public override bool Affects(InputKey key, Design design) =>
        key.Path.Split('.')[0] switch
        {
            "planing" or "trim_tabs" or "engine" => false,
            _ when key == Keys.Downflooding || key == Keys.Payload => false,
            _ when OfSailing.Contains(key) => design.Sails.Length > 0,
            "gear" or "rig" or "stability" or "crew" or "water_ballast" => design.Sails.Length > 0,
            _ => true,
        };

    public override void Follow(Design design, InputKey key, double value) => DesignRules.Follow(design, key, value);

    public override IEnumerable<RangeCheck> PracticalLimits(
        BoatSpec spec, StudyMeasure measure, IReadOnlyList<RangeCheck> ofBaseBoat)
    {
        var boat = Boat.From(spec);
        return Practicality.Of(
            boat,
            boat.Rig is Rig rig ? SailCarrying.Of(boat, rig).DellenbaughAngle(boat.Stability.Gm) : null,
            ofBaseBoat);
    }

    public override IEnumerable<RangeCheck> MethodRange(BoatSpec spec, StudyMeasure measure)
    {
        var boat = Boat.From(spec);
        var ranges = new RangeLog();
        Hull hull = new Towing(UnderSail: measure is CourseMeasure).HullOf(boat);
        HullForm.Of(hull, MethodNames.Find<ResistanceMethod>(measure.Methods[0])!.Value, ranges);
        return ranges.Checks;
    }
}
