using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Forces;
using Vpp.Engine.Geometry;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Stability;
using Vpp.Jobs.Sketches;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>A boat that her buoyancy carries: a yacht, a multihull, a dinghy or a bare hull.</summary>
internal sealed class DisplacementKind : HullKind
{
    private static readonly InputKey[] OfSailing =
    [
        Keys.YawFactor, Keys.KeelPosition, Keys.KeelTabChord, Keys.KeelTabAngle, Keys.RudderPosition,
    ];

    public override string[] OwnMethods { get; } = MethodNames.All<ResistanceMethod>();

    public override HullResistance Resistance(BoatSpec spec, ResistanceSettings settings)
    {
        var boat = Boat.From(spec);
        ModelOptions options = settings.Options with
        {
            Method = MethodNames.Find<ResistanceMethod>(settings.Method ?? OwnMethods[0])!.Value,
        };
        return new DisplacementResistance(boat, boat.Suited(options).Method, settings);
    }

    public override CheckResult Check(BoatSpec spec, ModelOptions options)
    {
        var boat = Boat.From(spec);
        var model = new HydroModel(boat, options);
        return new CheckResult(
            boat.Particulars, [.. boat.Remarks, .. HydroWarnings.OfShape(model)], model.Ranges.Checks)
        {
            Form = new FormCheck(boat, options.Method),
        };
    }

    public override BoatSketch Sketch(BoatSpec spec) => YachtSketch.Of(Boat.From(spec));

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

        InputKey gravity = boat.Kind.GravityKey;
        values.Remove(Keys.Gm);
        values[gravity] = gravity == Keys.Gm ? boat.Stability.Gm : boat.Stability.Vcg;
        if (boat.Appendages is Appendages foils)
        {
            values.TryAdd(Keys.KeelMass, Practicality.BallastOf(boat));
            values.TryAdd(Keys.KeelArm, 0.6 * foils.Depth);
        }

        IReadOnlyList<GzPoint> table = spec.GzTable.Count > 0 ? spec.GzTable : boat.Kind.GzOfVariants(boat);
        Dictionary<InputKey, double> implied = Keys.Factors.ToDictionary(key => key, _ => 1.0);
        if (boat.Layout is Layout layout)
        {
            (implied[Keys.Lead], implied[Keys.RudderCount]) = (layout.Lead, boat.Spec.HullCount);
        }

        return new Design(
            this,
            // Her kind of keel was perhaps told by her draft, which a variant may change.
            (
                boat.KeelType == KeelType.Fin ? boat.Spec : boat.Spec.With(Keys.KeelType, MethodNames.Of(boat.KeelType))
            ) with
            {
                Sails = [.. boat.Spec.Sails.Select(sail => sail with { IsEstimate = false })],
            },
            values,
            table,
            values[boat.Kind.GzKey])
        {
            Implied = implied,
        };
    }

    public override bool Affects(InputKey key, Design design) =>
        key.Path.Split('.')[0] switch
        {
            "planing" or "trim_tabs" or "engine" => false,
            _ when key == Keys.Downflooding || key == Keys.Payload => false,
            _ when design.BoatKind.IdleKeys.Contains(key) => false,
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
        var options = new ModelOptions { Method = MethodNames.Find<ResistanceMethod>(measure.Methods[0])!.Value };
        if (options.IsSlender)
        {
            SlenderHulls.Check(boat, hull, options.Method, ranges);
        }
        else
        {
            HullForm.Of(hull, options.Method, ranges);
        }

        return ranges.Checks;
    }
}
