using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Planing;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Formats;

namespace Vpp.Compatibility.Tests;

/// <summary>A program that uses every public member of release 1.0. It must compile unchanged.</summary>
public class SourceCompatibilityTests
{
    private static BoatSpec Sloop => BoatFile.Read(path: Path.Combine(Release.Inputs, "sloop.yaml"));

    [Test]
    public void A_boat_is_built_in_code()
    {
        var main = new SailSpec(Type: SailType.Main, Area: 30);
        SailSpec kite =
            main with { Type = SailType.Asymmetric, Area = 90, Name = "A2", OnPole = true, MaxWindKnots = 22 };
        BoatSpec spec = new BoatSpec(name: "Draft") { Sails = [main, new(SailType.Jib, 28), kite] }
            .With(key: "mass", value: 5000).With("hull.loa", 10).With("hull.beam", 3.3).With("hull.draft", 1.9);
        Boat boat = Boat.From(spec: spec with { Name = "Built" });

        kite.Deconstruct(Type: out SailType type, Area: out double area);
        (string? name, bool? onPole, double? maxWind) = (kite.Name, kite.OnPole, kite.MaxWindKnots);
        IReadOnlyList<SailSpec> sails = spec.Sails;
        IReadOnlyDictionary<string, double> estimated = boat.Estimated;
        double? mass = boat.Spec[key: "mass"];

        Assert.That((type, area), Is.EqualTo((kite.Type, kite.Area)));
        Assert.That((name, onPole, maxWind), Is.EqualTo(("A2", true, 22.0)));
        Assert.That((spec.Name, boat.Name, sails.Count, mass), Is.EqualTo(("Draft", "Built", 3, 5000.0)));
        Assert.That(spec["hull.lwl"], Is.Null);
        Assert.That(estimated["hull.lwl"], Is.Positive);
    }

    [Test]
    public void A_boat_file_is_written_read_and_parsed()
    {
        using var scratch = new Scratch();
        BoatFile.Write(path: scratch["copy.yaml"], spec: Sloop);
        string written = File.ReadAllText(scratch["copy.yaml"]);

        BoatSpec[] copies =
        [
            BoatFile.Read(scratch["copy.yaml"]),
            BoatFile.Parse(written),
            BoatFile.Parse(text: written, path: "copy.yaml"),
        ];

        Assert.That(copies.Select(copy => (copy.Name, copy["mass"])), Is.All.EqualTo(("Sloop", 5600.0)));
    }

    [Test]
    public void Bad_input_is_an_input_exception()
    {
        Exception own = new InputException(message: "refused");

        Assert.That(own.Message, Is.EqualTo("refused"));
        Assert.That(() => BoatFile.Parse("mass: heavy"), Throws.InstanceOf<InputException>());
        Assert.That(() => Boat.From(new BoatSpec("Empty")), Throws.InstanceOf<InputException>());
    }

    [Test]
    public void Options_are_set_and_reach_the_predictor()
    {
        SeaState sea = new SeaState(HeightMetres: 1, PeriodSeconds: 5) with { HeightMetres = 0.5, PeriodSeconds = 4 };
        ModelOptions options = new ModelOptions { Method = ResistanceMethod.Keuning2008, Sails = SailModel.Hazen } with
        {
            Heel = HeelMethod.Gerritsma1992,
            SideForce = SideForceMethod.Keuning1998,
            MaxHeelDegrees = 25,
            Sea = sea,
        };

        ModelOptions used = new Predictor(boat: Boat.From(Sloop), options: options).Options;
        sea.Deconstruct(HeightMetres: out double height, PeriodSeconds: out double period);

        Assert.That((used.Method, used.Sails), Is.EqualTo((ResistanceMethod.Keuning2008, SailModel.Hazen)));
        Assert.That((used.Heel, used.SideForce), Is.EqualTo((HeelMethod.Gerritsma1992, SideForceMethod.Keuning1998)));
        Assert.That((used.MaxHeelDegrees, used.Sea), Is.EqualTo((25.0, sea)));
        Assert.That((height, period), Is.EqualTo((sea.HeightMetres, sea.PeriodSeconds)));
    }

    [Test]
    public void Records_compare_by_value()
    {
        (BoatSpec spec, SailSpec sail) = (Sloop, new SailSpec(SailType.Jib, 30));
        (ModelOptions options, SeaState sea) = (new ModelOptions(), new SeaState(1, 5));

        bool[] truths =
        [
            spec == spec with { }, spec != spec with { Name = "Other" }, spec.Equals(other: spec with { }),
            sail == sail with { }, sail != sail with { Area = 31 }, sail.Equals(other: sail with { }),
            options == new ModelOptions(), options != options with { Sea = sea }, options.Equals(other: new()),
            sea == sea with { }, sea != sea with { HeightMetres = 2 }, sea.Equals(other: sea with { }),
            spec.Equals(obj: spec), sail.Equals(obj: sail), options.Equals(obj: options), sea.Equals(obj: sea),
            spec.GetHashCode() == (spec with { }).GetHashCode(),
            sail.GetHashCode() == (sail with { }).GetHashCode(),
            options.GetHashCode() == (options with { }).GetHashCode(),
            sea.GetHashCode() == (sea with { }).GetHashCode(),
        ];

        Assert.That(truths, Is.All.True);
        Assert.That(new[] { spec.ToString(), sail.ToString(), options.ToString(), sea.ToString() }, Is.All.Not.Empty);
    }

    [Test]
    public void Choices_keep_their_numbers()
    {
        Enum[][] choices =
        [
            [
                SailType.Main, SailType.Jib, SailType.Code0, SailType.Spinnaker, SailType.Asymmetric, SailType.Mizzen,
                SailType.Staysail,
            ],
            [
                ResistanceMethod.DelftBlend, ResistanceMethod.Keuning2008, ResistanceMethod.Keuning1998,
                ResistanceMethod.Gerritsma1992,
            ],
            [HeelMethod.Keuning1998, HeelMethod.Gerritsma1992],
            [SideForceMethod.Keuning2009, SideForceMethod.Keuning1998],
            [SailModel.Orc, SailModel.Hazen],
            [PlaningMethod.Savitsky, PlaningMethod.SavitskyLong, PlaningMethod.BlountFox],
            [PointStatus.Ok, PointStatus.NoGo, PointStatus.Failed],
        ];

        foreach (Enum[] members in choices)
        {
            Assert.That(members.Select(member => (int)(object)member), Is.EqualTo(Enumerable.Range(0, members.Length)));
        }
    }

    [Test]
    public void A_point_has_its_equilibrium()
    {
        PolarPoint point = new Predictor(Boat.From(Sloop)).Point(twsKnots: 12, twaDegrees: 50);
        Equilibrium balance = point.Equilibrium!;

        double?[] speeds = [point.SpeedKnots, point.VmgKnots];
        double[] figures =
        [
            balance.SpeedKnots, balance.HeelDegrees, balance.LeewayDegrees, balance.AwsKnots, balance.AwaDegrees,
            balance.Flat, balance.Reef, balance.Drive, balance.Resistance, balance.AeroSideForce,
            balance.HydroSideForce, balance.HeelingMoment, balance.RightingMoment,
        ];
        string sails = balance.Sails;

        Assert.That((point.TwsKnots, point.TwaDegrees, point.Status), Is.EqualTo((12.0, 50.0, PointStatus.Ok)));
        Assert.That(speeds, Is.All.Positive);
        Assert.That(figures, Is.All.Positive);
        Assert.That(sails, Is.Not.Empty);
    }

    [Test]
    public void A_polar_has_points_and_targets()
    {
        var predictor = new Predictor(Boat.From(Sloop), null);
        Polar polar = predictor.Polar(twsKnots: [8, 12], twaDegrees: [60, 90, 150], threads: 1);
        VmgTargets best = predictor.Targets(twsKnots: 12);

        IReadOnlyList<PolarPoint> points = polar.Points;
        IReadOnlyList<VmgTargets> targets = polar.Targets;
        IReadOnlyList<string> warnings = polar.Warnings;
        PolarPoint?[] courses = [best.Beat, best.Run];
        double[] figures = [best.TwsKnots, best.BeatVmgKnots, best.RunVmgKnots];

        Assert.That((points.Count, targets.Count), Is.EqualTo((6, 2)));
        Assert.That(new[] { polar.Boat.Name, predictor.Boat.Name }, Is.All.EqualTo("Sloop"));
        Assert.That(warnings, Is.Not.Null);
        Assert.That(courses, Is.All.Not.Null);
        Assert.That(figures, Is.All.Positive);
        Assert.That(predictor.Polar().Points, Is.Not.Empty);
        Assert.That(predictor.Polar([12], null, null).Targets, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_hull_is_towed()
    {
        Boat boat = Boat.From(Sloop);
        ResistanceCurve curve =
            ResistanceCurve.Compute(boat: boat, speedsKnots: [6], options: new ModelOptions(), heelDegrees: 10);

        IReadOnlyList<ResistancePoint> points = curve.Points;
        IReadOnlyList<string> warnings = curve.Warnings;
        ResistancePoint point = points[0];
        double[] figures =
        [
            point.SpeedKnots, point.FroudeNumber, point.Total, point.Friction, point.Residuary, point.PowerKilowatts,
            point.WettedArea,
        ];

        Assert.That(figures, Is.All.Positive);
        Assert.That(warnings, Is.Not.Null);
        Assert.That(ResistanceCurve.Compute(boat, [4, 6]).Points, Has.Count.EqualTo(2));
        Assert.That(ResistanceCurve.Compute(boat, [6], null, 10).Points, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_powerboat_planes()
    {
        BoatSpec spec = BoatFile.Read(Path.Combine(Release.Inputs, "runabout.yaml"));
        PlaningCurve curve = PlaningCurve.Compute(boat: spec, speedsKnots: [25], method: PlaningMethod.Savitsky);

        IReadOnlyList<PlaningPoint?> points = curve.Points;
        IReadOnlyList<string> warnings = curve.Warnings;
        PlaningPoint point = points[0]!;
        double[] figures =
        [
            point.SpeedKnots, point.TrimDegrees, point.Total, point.Friction, point.Residuary, point.PowerKilowatts,
            point.WettedArea,
        ];

        Assert.That(figures, Is.All.Positive);
        Assert.That(warnings, Is.Not.Null);
    }

    [Test]
    public void A_boat_has_a_stability_curve()
    {
        Boat boat = Boat.From(BoatFile.Read(Path.Combine(Release.Inputs, "meshed.yaml")));
        StabilityCurve curve = StabilityCurve.Compute(boat: boat, heelDegrees: [30], threads: 1);

        IReadOnlyList<StabilityPoint> points = curve.Points;
        IReadOnlyList<string> warnings = curve.Warnings;
        double[] figures = [curve.Gm, points[0].HeelDegrees, points[0].Gz];
        double?[] criteria = [curve.VanishingAngleDegrees, curve.DellenbaughDegrees, curve.Stix];
        (double? trim, bool isEstimate) = (points[0].TrimDegrees, points[0].IsEstimate);

        Assert.That(figures, Is.All.Positive);
        Assert.That(criteria, Is.All.Positive);
        Assert.That((trim.HasValue, isEstimate), Is.EqualTo((true, false)));
        Assert.That(warnings, Is.Not.Null);
        Assert.That(StabilityCurve.Compute(boat).Points, Is.Not.Empty);
        Assert.That(StabilityCurve.Compute(boat, null, null).Points, Is.Not.Empty);
    }
}
