using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Sailing;
using Vpp.Engine.Stability;
using Vpp.Formats;
using Vpp.Formats.Meshes;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Geometry;

/// <summary>Four real meshes, against figures computed on them by another program and against published ones.</summary>
public class SampleHullTests
{
    [TestCase(
        "SYSSER01_Z0WL.stl", "mm", 0, 0.183902, 0.0375112, 0.557457, 0.655313, 0.76305, 1.6081, 0.5120, null, null)]
    [TestCase("dtmb5415.stl", "m", 6.15, 20739.07, 8386.5, 2092.6, 2985.4, 70.282, 142.26, 19.058, 3.663, 5.822)]
    [TestCase("pakiaka_hull.stl", "m", 0, 2.90796, 0.38080, 4.9726, 5.2958, 2.2218, 5.4864, 1.3991, -0.0473, 1.4934)]
    [TestCase("nereus_hull.stl", "m", 0, 1267.06, 323.478, 242.83, 452.75, 19.813, null, null, -0.785, 8.856)]
    public void Upright(
        string file,
        string units,
        double waterline,
        double whole,
        double volume,
        double waterplane,
        double wetted,
        double lcb,
        double? lwl,
        double? bwl,
        double? vcb,
        double? bm)
    {
        MeshHydrostatics hull = MeshHydrostatics.AtWaterline(Read(file, units), waterline, 1025);
        Immersion wet = hull.Values.Immersed;
        double[] gaps =
        [
            .. new[]
            {
                hull.Hull.Mesh.Volume / whole,
                wet.Volume / volume,
                wet.WaterplaneArea / waterplane,
                wet.WettedArea / wetted,
                wet.Buoyancy.X / lcb,
                hull.Values.Lwl / lwl,
                hull.Values.Bwl / bwl,
                wet.Buoyancy.Z / vcb,
                wet.TransverseRadius / bm,
            }
                .OfType<double>()
                .Select(ratio => 100 * Math.Abs(ratio - 1)),
        ];
        TestContext.Out.WriteLine(Invariant($"figure: {file} within {gaps.Max():F3} %"));

        Assert.That(gaps, Is.All.LessThan(0.2));
    }

    [Test]
    public void Sysser_1_heeled()
    {
        var boat = Boat.From(BoatFile.Read(Files.Shared("samples/boats/sysser1-mesh.yaml")));
        StabilityCurve curve = StabilityCurve.Compute(boat, [10, 20, 30, 60, 90, 120, 150]);
        Immersion heeled = boat.Heeled().At(30)!;

        Assert.That(
            curve.Points.Select(point => point.Gz),
            Is.EqualTo(new[] { 0.03103, 0.05930, 0.08388, 0.12499, 0.08515, 0.00995, -0.05574 }).Within(0.002 * 0.125));
        Assert.That(
            new[]
            {
                heeled.Waterline.Size.X,
                heeled.Waterline.Size.Y,
                heeled.WaterplaneArea,
                new Immersion(boat.Measured!.Mesh, heeled.Attitude, heeled.Level, true).WettedArea,
            },
            Is.EqualTo(new[] { 1.53232, 0.47284, 0.541451, 0.643533 }).Within(0.2).Percent);
    }

    [Test]
    public void Dtmb_5415_heeled()
    {
        BoatSpec spec = (
            new BoatSpec("DTMB") { Mesh = Read("dtmb5415.stl", "m"), Cg = new Vector3D(70.255, 0, 7.555) }
        ).With("mass", 8_635_000);
        StabilityCurve curve = StabilityCurve.Compute(
            Boat.From(spec), [.. Enumerable.Range(1, 12).Select(i => 5.0 * i)]);
        double[] gz = [.. curve.Points.Select(point => point.Gz)],
            published = [0.171, 0.339, 0.505, 0.674, 0.848, 0.993, 1.069, 1.077, 1.025, 0.924, 0.789, 0.625];
        TestContext.Out.WriteLine(
            Invariant($"figure: DTMB 5415 within ")
                + Invariant($"{gz.Zip(published, (a, b) => Math.Abs(a - b)).Max():F4} m of the published GZ"));

        Assert.That(
            gz,
            Is.EqualTo(new[] { 0.168, 0.332, 0.497, 0.664, 0.837, 0.978, 1.051, 1.056, 1.000, 0.898, 0.759, 0.594 })
                .Within(0.002 * 1.056));
        Assert.That(gz, Is.EqualTo(published).Within(0.035));
        Assert.That(
            curve.Points.Select(point => point.TrimDegrees),
            Is.EqualTo(new[] { 0.01, 0.02, 0.05, 0.09, 0.14, 0.18, 0.19, 0.18, 0.15, 0.11, 0.05, -0.01 }).Within(0.006)
        );
    }

    private static IEnumerable<ResistanceMethod> DelftMethods => new ModelOptions().Family;

    [Test]
    public void Sysser_1_at_10_m_has_the_resistance_of_delft_model_1(
        [ValueSource(nameof(DelftMethods))] ResistanceMethod method)
    {
        static double[] Totals(BoatSpec spec, ResistanceMethod method) =>
            [
                .. ResistanceCurve
                    .AtFroudeNumbers(
                        Boat.From(spec),
                        [0.25, 0.3, 0.35, 0.4, 0.45],
                        new ModelOptions { Method = method },
                        new Towing())
                    .Points.Select(point => point.Total),
            ];
        double[] mesh = Totals(SysserAt10Metres(), method),
            model = Totals(DelftSeries.Model(1).ToSpec(10), method);
        TestContext.Out.WriteLine(
            Invariant($"figure: Sysser mesh by {method} within ")
                + Invariant($"{mesh.Zip(model, (a, b) => 100 * Math.Abs((a / b) - 1)).Max():F2} %"));

        Assert.That(mesh, Is.EqualTo(model).Within(3).Percent);
    }

    [Test]
    public void A_mesh_gives_a_polar_on_its_own_righting_arm()
    {
        var boat = Boat.From(
            SysserAt10Metres().With("crew.mass", 0).With("stability.vcg", 0) with
            {
                Sails = [new(SailType.Main, 35), new(SailType.Jib, 40)],
            });
        Equilibrium beat = new Predictor(boat).Point(14, 45).Equilibrium!;

        Assert.That(
            beat.RightingMoment,
            Is.EqualTo(boat.Mass * 9.81 * StabilityCurve.Compute(boat, [beat.HeelDegrees]).Points[0].Gz)
                .Within(0.1)
                .Percent);
        Assert.That(beat.SpeedKnots, Is.InRange(6, 7.5));
    }

    private static BoatSpec SysserAt10Metres() =>
        (new BoatSpec("Sysser") { Mesh = Read("SYSSER01_Z0WL.stl", "mm", 6.25) }).With(
            "mass", 38.554 * Math.Pow(6.25, 3));

    private static HullMesh Read(string file, string units, double scale = 1) =>
        MeshFile.Read(
            InputSource.Disk, new MeshSource(Files.Shared("samples/hulls/" + file)) { Units = units, Scale = scale });
}
