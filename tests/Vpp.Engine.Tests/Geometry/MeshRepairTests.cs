using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Solvers;
using static Vpp.Engine.Tests.Geometry.Solids;

namespace Vpp.Engine.Tests.Geometry;

public class MeshRepairTests
{
    private static readonly List<Vector3D[]> Yacht = Loose(FairHull.Generate(CheckBoat.Yacht.Hull));

    private static readonly Dictionary<string, Func<IEnumerable<Vector3D[]>>> Exports = new()
    {
        ["reversed"] = () => Yacht.Select(face => face.Reverse().ToArray()),
        ["mixed winding"] = () => Yacht.Select((face, i) => i * 7919 % 3 == 0 ? [.. face.Reverse()] : face),
        ["port half"] = () => Yacht.Where(face => face.Sum(point => point.Y) > 0),
        ["starboard half"] = () => Yacht.Where(face => face.Sum(point => point.Y) < 0),
        ["degenerate and repeated"] = () =>
            [.. Yacht, .. Yacht.Take(50), .. Yacht.Take(50).Select(face => new[] { face[0], face[1], face[1] })],
        ["inner skin"] = () => [.. Yacht, .. Moved(Barge, point => new Vector3D(4, 0, -0.3) + (0.1 * point))],
        ["unjoined surfaces"] = () =>
            Yacht.Select(face =>
                face.Sum(point => point.X) > 15
                    ? [.. face.Reverse().Select(point => point with { X = point.X + 1e-6 })]
                    : face),
    };

    [Test]
    public void What_cad_exports_gives_the_clean_hull([ValueSource(nameof(ExportNames))] string export)
    {
        static double[] Figures(MeshHydrostatics hull) =>
            [
                hull.Hull.Mesh.Volume,
                hull.Values.Immersed.Volume,
                hull.Values.Immersed.WettedArea,
                hull.Values.Immersed.TransverseRadius,
            ];

        Assert.That(Figures(Afloat(Exports[export](), 0)), Is.EqualTo(Figures(Afloat(Yacht, 0))).Within(1e-3).Percent);
    }

    [Test]
    public void A_missing_deck_is_laid_across_the_sheer()
    {
        MeshHydrostatics open = Afloat(Barge.Where(face => face.Any(point => point.Z < 3)), 1);

        Assert.That(open.Hull.Mesh.Volume, Is.EqualTo(120).Within(1e-9));
        Assert.That(
            Diagnostic.Texts(open.Warnings), Has.One.Contains("closed above the waterline").And.Contains("40 m2"));
    }

    [Test]
    public void Surfaces_that_meet_without_sharing_vertices_are_one_hull()
    {
        Vector3D[] cut = Barge[0];
        Vector3D middle = 0.5 * (cut[0] + cut[2]);
        MeshHydrostatics box = Afloat([.. Barge.Skip(1), [cut[0], cut[1], middle], [cut[2], cut[1], middle]], 1);

        Assert.That(box.Values.Immersed.Volume, Is.EqualTo(40).Within(1e-9));
        Assert.That(box.Warnings, Is.Empty);
    }

    [Test]
    public void A_box_with_a_corner_at_the_origin_is_no_half_hull() =>
        Assert.That(
            Afloat(Moved(Barge, point => point with { Y = point.Y + 2 }), 1).Values.Bwl, Is.EqualTo(4).Within(1e-9));

    [Test]
    public void A_hole_under_water_is_refused_with_its_place() =>
        Assert.That(
            () => Afloat(Yacht.Where(face => !face.All(point => point is { X: > 4 and < 6, Y: > 0.2, Z: < -0.2 })), 0),
            Throws.TypeOf<InputException>()
                .With.Message.Match("hull.stl: is open below the waterline.* x [45].*close the surface"));

    [TestCase(1000, 0, "probably mm")]
    [TestCase(0.001, 0, "probably m")]
    [TestCase(1, 500, "misses the hull")]
    public void Plainly_wrong_units_are_refused(double scale, double waterline, string message) =>
        Assert.That(
            () => Afloat(Moved(Yacht, point => scale * point), waterline),
            Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_keel_on_the_mesh_is_left_out_of_the_delft_parameters()
    {
        // A half-round hull of radius 1 with a fin 0.1 thick down to 2.5, along its whole length.
        IEnumerable<(double, double)> Arc(double from, double to) =>
            Enumerable.Range(0, 41)
                .Select(i => double.Lerp(from, to, i / 40.0))
                .Select(angle => (Math.Cos(angle), Math.Sin(angle)));
        List<Vector3D[]> hull = Prism(
            [
                (1, 1),
                (-1, 1),
                .. Arc(Math.PI, (1.5 * Math.PI) - 0.05),
                (-0.05, -2.5),
                (0.05, -2.5),
                .. Arc((1.5 * Math.PI) + 0.05, 2 * Math.PI),
            ],
            middle: (0, 0));
        var boat = Boat.From(BoatOf(hull, (5 * Math.PI) + 1.5, null));

        Assert.That(
            new[] { boat.Hull.CanoeDraft, boat.Hull.Volume, boat.Draft },
            Is.EqualTo(new[] { 1, 5 * Math.PI, 2.5 }).Within(1).Percent);
        Assert.That(Diagnostic.Texts(boat.Warnings), Has.One.Contains("has a keel"));
    }

    private static string[] ExportNames() => [.. Exports.Keys];
}
