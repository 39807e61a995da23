using CsCheck;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;
using Vpp.Solvers;
using static Vpp.Engine.Tests.Geometry.Solids;

namespace Vpp.Engine.Tests.Geometry;

public class ClosedFormTests
{
    [Test]
    public void Hydrostatics_of_a_box() =>
        Seeded.Check(
            Gen.Double[0.1, 3],
            20,
            draft =>
            {
                Hydrostatics box = Afloat(Barge, draft).Values;
                Immersion wet = box.Immersed;

                Assert.That(
                    new[]
                    {
                        wet.Volume,
                        wet.WettedArea,
                        wet.WaterplaneArea,
                        wet.Buoyancy.X,
                        wet.Buoyancy.Z,
                        wet.TransverseRadius,
                        wet.LongitudinalRadius,
                        box.Lwl,
                        box.Bwl,
                        box.Cb,
                        box.Cp,
                        box.Cm,
                    },
                    Is.EqualTo(
                            new[]
                            {
                                40 * draft,
                                40 + (28 * draft),
                                40,
                                5,
                                draft / 2,
                                16 / (12 * draft),
                                100 / (12 * draft),
                                10,
                                4,
                                1,
                                1,
                                1,
                            })
                        .Within(1e-9));
                Assert.That(box.SectionAreas, Is.All.EqualTo(4 * draft).Within(1e-9));
            });

    [Test]
    public void A_box_follows_the_wall_sided_formula()
    {
        StabilityCurve curve = StabilityCurve.Compute(
            Boat.From(BoatOf(Barge, 60, new Vector3D(5, 0, 1.2))), [0, 10, 20, 30, 36, -20, 90]);
        const double radius = 16 / 18.0,
            gm = 0.75 + radius - 1.2;
        double WallSided(double degrees) =>
            double.SinPi(degrees / 180) * (gm + (radius * Math.Pow(double.TanPi(degrees / 180), 2) / 2));

        Assert.That(curve.Gm, Is.EqualTo(gm).Within(1e-9));
        Assert.That(
            curve.Points.Select(point => point.Gz),
            Is.EqualTo(curve.Points.Select(point => point.HeelDegrees < 90 ? WallSided(point.HeelDegrees) : 0.3))
                .Within(1e-7));
    }

    [Test]
    public void A_box_trims_until_b_is_under_g()
    {
        // Wall-sided in trim too: the shift of G is tan θ·(GML + BML·tan² θ/2).
        const double radius = 100 / 18.0,
            tangent = 0.05;
        var boat = Boat.From(
            BoatOf(
                Barge,
                60,
                new Vector3D(5 + (tangent * (0.75 + radius - 1.2 + (radius * tangent * tangent / 2))), 0, 1.2)));

        Assert.That(
            StabilityCurve.Compute(boat, [0]).Points[0].TrimDegrees,
            Is.EqualTo(Math.Atan(tangent) / Units.Degree).Within(1e-5));
    }

    [Test]
    public void A_cylinder_has_its_metacentre_on_its_axis()
    {
        const int sides = 720;
        double resolution = Math.Pow(2 * Math.PI / sides, 2);
        StabilityCurve curve = StabilityCurve.Compute(Boat.From(BoatOf(Cylinder(sides), 9, new Vector3D(5, 0, -0.4))));
        Immersion half = Afloat(Cylinder(sides), 0).Values.Immersed;

        Assert.That(
            new[]
            {
                half.Volume / (5 * Math.PI),
                half.Buoyancy.Z / (-4 / (3 * Math.PI)),
                half.WettedArea / (11 * Math.PI),
            },
            Is.All.EqualTo(1).Within(resolution));
        Assert.That(
            curve.Points.Select(point => point.Gz - (0.4 * double.SinPi(point.HeelDegrees / 180))),
            Is.All.EqualTo(0).Within(resolution));
        Assert.That((curve.VanishingAngleDegrees, curve.Curve.SelfRighting), Is.EqualTo((180.0, true)));
        Assert.That(curve.Curve.PositiveArea, Is.EqualTo(0.8 / Units.Degree).Within(0.02).Percent);
        Assert.That(curve.Curve.Largest.HeelDegrees, Is.EqualTo(90).Within(0.2));
    }

    [Test]
    public void A_catamaran_flies_a_hull_early()
    {
        Vector3D[][] hulls =
        [
            .. new[] { -3.0, 3 }.SelectMany(y =>
                Moved(Cylinder(360), point => (0.5 * point) with { X = point.X, Y = y + (0.5 * point.Y) })),
        ];
        var boat = Boat.From(
            BoatOf(hulls, 3, new Vector3D(5, 0, 1)) with
            {
                Sails = [new SailSpec(SailType.Main, 50)],
            });
        StabilityCurve curve = StabilityCurve.Compute(boat, [30]);

        // On one round hull, B lies under that hull's axis.
        Assert.That(curve.Points[0].Gz, Is.EqualTo((3 * double.CosPi(1 / 6.0)) - 0.5).Within(1e-4));
        Assert.That(curve.VanishingAngleDegrees, Is.EqualTo(Math.Atan(3) / Units.Degree).Within(0.01));
        Assert.That(curve.Curve.Largest.HeelDegrees, Is.LessThan(10));
        Assert.That(curve.Stix, Is.Null);
    }
}
