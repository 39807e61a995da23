using CsCheck;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Planing;
using Vpp.Engine.Planing;
using Vpp.Engine.Tests.Geometry;
using Vpp.Formats;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;

namespace Vpp.Engine.Tests.Planing;

public class PlaningTests
{
    private static readonly BoatSpec DeepV = Example("deep-v");

    [Test]
    public void Short_form()
    {
        PlaningPoint point = At(DeepV, 30, PlaningMethod.Savitsky);

        Agrees(point.WettedLengthRatio, 1.2819);
        Agrees(point.TrimDegrees, 5.042);
        PlaningHull hull = new PlaningBoat(DeepV).Hull;
        Agrees(new Savitsky(hull, 30 * Units.Knot).ShortForm()!.BottomSpeed, 15.143);
        Agrees(point.FrictionCoefficient, 0.0024662);
        Agrees(
            FrictionLine.IttcAllowance(30 * Units.Knot * hull.Lwl / hull.Water.Viscosity, hull.Roughness / hull.Lwl),
            0.0013780);
        Agrees(point.Total, 4752);
    }

    [Test]
    public void Hump_factor() =>
        Agrees(At(DeepV, 15, PlaningMethod.BlountFox).Total / At(DeepV, 15, PlaningMethod.Savitsky).Total, 1.0607);

    [Test]
    public void Long_form()
    {
        PlaningPoint point = At(
            BoatFile.Parse(
                "mass: 27215.5\nwater: { density: 1025.9 }\nplaning: { chine_beam: 4.2672, deadrise: "
                    + "10, lcg: 8.8392, vcg: 0.6096, shaft_offset: 0.1524, shaft_angle: 4, allowance: steel }"),
            40,
            PlaningMethod.SavitskyLong);

        Assert.That(
            new[] { point.TrimDegrees, point.WettedLengthRatio }, Is.EqualTo(new[] { 2.215, 3.440 }).Within(0.001));
        Agrees(point.Total, 40767);
    }

    [Test]
    public void Trim_tabs_as_in_openplanings_example()
    {
        PlaningPoint point = At(
            BoatFile
                .Parse(
                    "planing: { chine_beam: 7.315, deadrise: 15, lcg: 10.67, vcg: 1.045, allowance: "
                        + "0.000249 }\ntrim_tabs: { chord: 0.3048, span_ratio: 1, angle: 5 }")
                .With("mass", 827_400 / 9.80665)
                .With("water.density", 1025.87),
            13.07 / Units.Knot,
            PlaningMethod.SavitskyLong);
        TestContext.Out.WriteLine(Invariant($"figure: tabs {point.TrimDegrees:F3} deg, {point.Total:F0} N"));

        Assert.That(point.TrimDegrees, Is.EqualTo(2.879).Within(0.02));
        Agrees(point.Total, 72981, 0.5);
    }

    [TestCase("ittc", 0.003)]
    [TestCase("attc", 0.002934)]
    [TestCase("prandtl", 0.002946)]
    [TestCase("prandtl_schlichting", 0.003004)]
    public void Friction_lines_at_a_reynolds_number_of_ten_million(string line, double coefficient) =>
        Agrees(FrictionLine.Coefficient(line, 1e7), coefficient);

    [TestCase(0.13, 0, 1.08)]
    [TestCase(0.20, 10, 4.97)]
    [TestCase(0.25, 15, 7.64)]
    [TestCase(0.30, 25, 10.54)]
    public void Porpoising_chart(double loading, double deadrise, double trim) =>
        Agrees(PlaningAdditions.PorpoisingTrimDegrees(2 * loading * loading, deadrise), trim);

    [Test]
    public void Spray_and_air_add_their_own_drag()
    {
        PlaningPoint point = At(
            DeepV.With(Keys.Spray, "yes").With("planing.frontal_area", 3), 30, PlaningMethod.Savitsky);

        // By hand from τ 5.042° and β 23°: α 18.081°, Δλ 0.35625, Re 1.1968e7, Cf 0.0024410.
        Agrees(point.SprayDrag, 0.5 * 1025.9 * Math.Pow(30 * Units.Knot, 2) * 0.35625 * 2.002 * 2.002 * 0.0024410, 0.1);
        Agrees(point.AirDrag, 0.5 * 1.225 * Math.Pow(30 * Units.Knot, 2) * 3 * 0.7);
        Agrees(point.Total - point.SprayDrag - point.AirDrag, 4752);
    }

    [Test]
    public void Agrees_with_maxsurf([Values(PlaningMethod.Savitsky, PlaningMethod.BlountFox)] PlaningMethod method)
    {
        (double Trim, double Percent)[] gaps =
        [
            .. Files.SharedRows("validation/planing-maxsurf.csv")
                .Select(row =>
                {
                    PlaningPoint point = At(Example(row[0]), Files.Number(row[1]), method);
                    return (
                        Math.Abs(point.TrimDegrees - Files.Number(row[2])),
                        100 * Math.Abs((point.Total / Files.Number(row[method == PlaningMethod.Savitsky ? 3 : 4])) - 1)
                    );
                }),
        ];
        TestContext.Out.WriteLine(
            Invariant($"figure: {method} on {gaps.Length} points within ")
                + Invariant($"{gaps.Max(gap => gap.Trim):F3} deg and {gaps.Max(gap => gap.Percent):F2} %"));

        Assert.That(gaps.Max(gap => gap.Trim), Is.LessThanOrEqualTo(0.03));
        Assert.That(gaps.Max(gap => gap.Percent), Is.LessThanOrEqualTo(1.5));
    }

    [Test]
    public void Is_as_close_to_the_tank_as_maxsurf()
    {
        double Error(PlaningMethod method) =>
            100
            * Files
                .SharedRows("validation/planing-tank.csv")
                .Average(row => Math.Abs((At(DeepV, Files.Number(row[1]), method).Total / Files.Number(row[2])) - 1));
        TestContext.Out.WriteLine(
            "figure: tank "
                + string.Join(
                    ", ",
                    Enum.GetValues<PlaningMethod>().Select(method => Invariant($"{method} {Error(method):F3} %"))));

        Assert.That(Error(PlaningMethod.Savitsky), Is.LessThanOrEqualTo(5.2));
    }

    [Test]
    public void Outside_the_range_it_warns_and_without_a_solution_it_says_so()
    {
        PlaningCurve curve = PlaningCurve.Compute(DeepV, [0, 3, 7, 30, 60], PlaningMethod.BlountFox);

        Assert.That(
            curve.Points.Select(point => point is not null), Is.EqualTo(new[] { false, false, true, true, true }));
        Assert.That(
            curve.Warnings,
            Has.One.Contains("no solution at 0, 3 kn")
                .And.One.Match(@"at 7 kn: the beam Froude number is 0.813.*\(1 to 13\)")
                .And.One.Contains("likely to porpoise"));
    }

    [Test]
    public void The_top_speed_takes_all_the_power() =>
        Agrees(
            TopSpeed
                .Of(
                    DeepV.With("engine.power", 2 * 4752 * 30 * Units.Knot / 1000).With("engine.efficiency", 0.5),
                    knots => PlaningCurve.Compute(DeepV, [knots], default).Points[0]?.PowerKilowatts)!
                .Value,
            30);

    [Test]
    public void A_hard_chine_mesh_supplies_beam_and_deadrise_and_a_round_one_does_not()
    {
        List<Vector3D[]> prism = Solids.Prism([
            (0, 0),
            (1.2, 1.2 * double.TanPi(1 / 9.0)),
            (1.4, 1.5),
            (-1.4, 1.5),
            (-1.2, 1.2 * double.TanPi(1 / 9.0)),
        ]);
        PlaningHull hull = new PlaningBoat(Solids.BoatOf(prism, 6, new Vector3D(4.2, 0, 0.7))).Hull;

        Assert.That(
            new[] { hull.Beam, hull.Deadrise / Units.Degree, hull.Lcg, hull.Vcg },
            Is.EqualTo(new[] { 2.4, 20, 4.2, 0.7 }).Within(1e-6));
        Assert.That(
            () => new PlaningBoat(Solids.BoatOf(Solids.Cylinder(60), 6, null)),
            Throws.TypeOf<InputException>().With.Message.Contains("no hard chine"));
    }

    [Test]
    public void Any_hull_gives_a_finite_result_or_none() =>
        Seeded.Check(
            Gen.Double[0, 1].Array[7],
            1500,
            x =>
            {
                BoatSpec spec = new BoatSpec("Random")
                    .With("mass", 200 + (30_000 * x[0]))
                    .With("planing.chine_beam", 1 + (3 * x[1]))
                    .With("planing.deadrise", 35 * x[2])
                    .With("planing.lcg", 1.7 + (8 * x[3]))
                    .With("trim_tabs.chord", 0.5 * x[4])
                    .With("trim_tabs.span_ratio", 0.6)
                    .With("trim_tabs.angle", 12)
                    .With(Keys.Spray, "yes")
                    .With(Keys.FrictionLine, Keys.FrictionLine.Choices[(int)(3.99 * x[5])]);
                Assert.That(
                    Enum.GetValues<PlaningMethod>()
                        .Select(method => PlaningCurve.Compute(spec, [90 * x[6]], method).Points[0]?.Total ?? 1),
                    Is.All.InRange(1e-9, 1e9));
            });

    private static PlaningPoint At(BoatSpec spec, double knots, PlaningMethod method) =>
        PlaningCurve.Compute(spec, [knots], method).Points[0]!;
}
