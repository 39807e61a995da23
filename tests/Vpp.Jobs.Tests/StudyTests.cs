using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Formats;
using Vpp.Formats.Documents;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs.Tests;

public class StudyTests
{
    [TestCase("rig.lead", "8", -1)]
    [TestCase("rig.mast_position", "1.5", -1)]
    [TestCase("keel.position", "1", 1)]
    [TestCase("hull.lcb", "5", 1)]
    [TestCase("sails.main.area", "30%", 1)]
    public void A_study_of_the_balance_moves_the_helm(string key, string value, int way)
    {
        BoatSpec cruiser = BoatFile.Read(Files.InRepository("scenarios/examples/boats/cruiser.yaml"));
        double Helm(BoatSpec spec) => new Predictor(Boat.From(spec)).Targets(14).Beat!.Equilibrium!.RudderDegrees;

        Assert.That(
            way * (Helm(Variation.Apply(cruiser, new Variation(key, value))) - Helm(cruiser)), Is.GreaterThan(1));
    }

    private static readonly BoatSpec Cruiser = BoatFile.Read(Files.Boat("cruiser"));
    private static readonly JobRunner Jobs = new();
    private static readonly Variants Usual = new(Cruiser, HullKind.Of(Cruiser));

    [Test]
    public void The_base_variant_is_the_boat_itself([Values("cruiser", "yd41", "brochure")] string name)
    {
        BoatSpec spec = BoatFile.Read(Files.Boat(name));
        VmgTargets targets = new Predictor(Boat.From(spec)).Targets(14);

        Assert.That(
            Jobs.Run(Sweep(spec, "mass=0%") with { WindSpeeds = [14] }).Variants![0].Cost,
            Is.EqualTo((1800 / targets.BeatVmgKnots) + (1800 / targets.RunVmgKnots)).Within(1e-6));
    }

    [Test]
    public void More_sail_gains_upwind_in_6_knots_and_not_in_24()
    {
        IReadOnlyList<SweepVariant> variants = Jobs.Run(
            Sweep(Cruiser, "sail_area=0%,10%") with
            {
                WindSpeeds = [6, 24],
            }).Variants!;
        double Gain(int wind) => 100 * ((variants[1].Rows[wind][2] / variants[0].Rows[wind][2]) - 1);
        TestContext.Out.WriteLine(
            Invariant(
                $"figure: 10 % more sail changes the beat VMG by {Gain(0):F2} % in 6 kn and {Gain(1):F2} % in 24 kn"));

        Assert.That(Gain(0), Is.GreaterThan(2));
        Assert.That(Gain(1), Is.LessThanOrEqualTo(0));
    }

    [Test]
    public void The_best_lcb_is_where_the_tank_puts_it(
        [Values("windward-leeward", "all-round")] string course, [Values(8, 14)] double wind)
    {
        double best = Jobs.Run(Search("hull.lcb=-6:0") with { WindSpeeds = [wind], Course = course }).Best!.Values[0];
        SweepResult sweep = Jobs.Run(
            Sweep(Cruiser, "hull.lcb=-6:0:0.05") with
            {
                WindSpeeds = [wind],
                Course = course,
            });
        TestContext.Out.WriteLine(Invariant($"figure: best LCB {best:F2} % in {wind} kn, {course}"));

        Assert.That(best, Is.InRange(-4.5, -2));
        Assert.That(best, Is.EqualTo(sweep.Best!.Values[0]).Within(0.05));
    }

    [TestCase(
        "sail_area=21%",
        "rig.p rig.e rig.i rig.j rig.isp rig.mast_height rig.mast_diameter sails.0.area sails.1.area sails.2.area "
            + "mass stability.gm hull.lwl hull.sailing_length hull.bwl hull.draft hull.canoe_draft hull.canoe_volume "
            + "hull.waterplane_area hull.wetted_area hull.cm hull.freeboard")]
    [TestCase("hull.lcb=-4.29", "hull.lcb hull.lcf keel.position")]
    [TestCase(
        "hull.draft=10%",
        "hull.draft keel.span keel.root_chord keel.tip_chord keel.thickness_ratio keel.ballast_depth stability.gm")]
    [TestCase("sails.genoa.area=30", "sails.1.area")]
    [TestCase("stability.rm1=200", "stability.gm")]
    public void Only_what_must_follow_moves(string variation, string moved) =>
        Assert.That(
            VariantOf(variation).ChangesFrom(Usual.Base).Select(change => change.Key),
            Is.EquivalentTo(moved.Split(' ')));

    [Test]
    public void A_variant_is_a_consistent_boat()
    {
        Boat before = Boat.From(Cruiser),
            heavier = Boat.From(VariantOf("mass=9 t").ToSpec());

        Assert.That(VariantOf("sail_area=21%")[Keys.P] / Usual.Base[Keys.P], Is.EqualTo(1.1).Within(1e-12));
        Assert.That(VariantOf("hull.lcb=-4.29")[Keys.Lcf] - Usual.Base[Keys.Lcf], Is.EqualTo(-0.61).Within(1e-12));
        Assert.That(heavier.Hull.Volume - before.Hull.Volume, Is.EqualTo(800 / 1025.0).Within(1e-9));
        Assert.That(
            heavier.Draft - before.Draft, Is.EqualTo(800 / 1025.0 / before.Hull.WaterplaneArea).Within(3).Percent);
        Assert.That(heavier.Appendages!.Keel, Is.EqualTo(before.Appendages!.Keel));
    }

    [Test]
    public void Every_numeric_key_of_a_boat_can_be_varied()
    {
        string[] keys =
        [
            .. Keys
                .All.Where(key =>
                    key.Quantity != Quantity.Word
                    && Usual.Base.Kind.Affects(key, Usual.Base)
                    && Usual.Key(key.Path).BaseValue is not null)
                .Select(key => key.Path),
        ];
        SweepResult[] results =
        [
            .. keys.Select(key =>
                Jobs.Run(
                    Sweep(
                        Cruiser,
                        key switch
                        {
                            "year" => "year=1980",
                            "rudder.count" => "rudder.count=2",
                            _ => key + "=2%",
                        }))),
        ];

        Assert.That(keys, Has.Length.GreaterThan(40));
        Assert.That(results.Select(result => result.Variants![0].Refusal), Is.All.Null);
        Assert.That(results.Select(result => result.Costs[0] / result.Plan.Study.BaseCost), Is.All.InRange(0.98, 1.02));
    }

    [TestCase("hull.lbc=1", "did you mean 'hull.lcb'?")]
    [TestCase("lcb=1", "did you mean 'hull.lcb'?")]
    [TestCase("mass=-200%", "mass: expected a number from")]
    [TestCase("mass=1%:5:1", "either all numbers have a %")]
    [TestCase("keel.cant=10%", "no value for a percentage")]
    [TestCase("planing.lcg=2", "has no effect")]
    [TestCase("mass", "expected KEY=LIST")]
    public void A_bad_variation_is_refused(string variation, string message) =>
        Assert.That(
            () => Jobs.Run(Sweep(Cruiser, variation)), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_course_of_legs_tacks_where_it_must()
    {
        var predictor = new Predictor(Boat.From(Cruiser));
        VmgTargets targets = predictor.Targets(12);
        double expected =
            3600
            * (
                (0.75 * Math.Cos(Math.PI / 9) / targets.BeatVmgKnots)
                + (0.25 / predictor.Point(12, 90).SpeedKnots!.Value));

        Assert.That(Course.Parse("20:3,90:1").SecondsPerMile(predictor, targets), Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void A_planing_boat_trims_down_as_its_lcg_goes_forward()
    {
        IReadOnlyList<SweepVariant> variants = Jobs.Run(
            Sweep(Files.Boat("deep-v"), "planing.lcg=-10%,0%,10%") with
            {
                Speeds = [30],
            }).Variants!;

        Assert.That(variants.Select(variant => variant.Rows[0][2]), Is.Ordered.Descending);
        Assert.That(variants[1].Rows[0][0], Is.EqualTo(4752).Within(1));
    }

    [Test]
    public void Effects_are_ranked_and_sail_area_is_near_the_top()
    {
        IReadOnlyList<Effect> effects = Jobs.Run(new SensitivityRequest(Cruiser) { WindSpeeds = [8] }).Effects;

        Assert.That(effects.Select(effect => effect.Size), Is.Ordered.Descending);
        Assert.That(effects.Take(3).Select(effect => effect.Key), Does.Contain("sail_area"));
        Assert.That(effects.Single(effect => effect.Key == "mass").Up!.Change, Is.Positive);
    }

    [Test]
    public void The_optimum_holds_its_limit_and_stays_inside_the_series()
    {
        BestDesign best = Jobs.Run(
            Search("sail_area=0%:60%", "hull.cp=0.45:0.6") with
            {
                WindSpeeds = [6],
                MaxDellenbaugh = 15,
            }).Best!;

        Assert.That(StabilityCurve.Compute(Boat.From(best.Boat), []).DellenbaughDegrees, Is.InRange(14.9, 15));
        Assert.That(best.Values[1], Is.GreaterThanOrEqualTo(0.52));
        Assert.That(Jobs.Run(Search("hull.lcb=-4:-3") with { WindSpeeds = [6], MinGm = 9 }).Best, Is.Null);
    }

    [Test]
    public void A_variation_gives_the_boat_that_a_sweep_measures()
    {
        BoatSpec variant = Variation.Apply(Cruiser, new Variation("sail_area", "10%"), Variation.Of("mass", 9000));
        VmgTargets targets = new Predictor(Boat.From(variant)).Targets(14);

        Assert.That(variant.Sails[0].Area, Is.EqualTo(44).Within(1e-9));
        Assert.That(
            Jobs.Run(Sweep(Cruiser, "sail_area=10%", "mass=9000") with { WindSpeeds = [14] }).Variants![0].Rows[0][2],
            Is.EqualTo(targets.BeatVmgKnots));
        Assert.That(() => Variation.Apply(Cruiser, Variation.Of("mass", 8000, 9000)), Throws.TypeOf<InputException>());
    }

    private static SweepRequest Sweep(BoatInput boat, params string[] vary) =>
        (SweepRequest)Read(SweepRequest.Declared, boat, vary);

    private static OptimizeRequest Search(params string[] vary) =>
        (OptimizeRequest)Read(OptimizeRequest.Declared, Cruiser, vary);

    private static JobRequest Read(JobType type, BoatInput boat, string[] vary) =>
        type.Read(new Dictionary<string, Field> { ["vary"] = Field.Typed("vary", vary) }, boat) with
        {
            Detail = Detail.Figures,
        };

    private static Design VariantOf(string variation)
    {
        VariedKey varied = VariedKey.ReadLists(Sweep(Cruiser, variation).Vary, Usual)[0];
        return Usual.With([varied.Key], varied.Values);
    }
}
