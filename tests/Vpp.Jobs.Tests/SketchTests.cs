using Vpp.Formats;

namespace Vpp.Jobs.Tests;

/// <summary>A sketch is to scale: what is measured on it is what the boat file says.</summary>
public class SketchTests
{
    private const string Sloop = """
        mass: 6000
        hull: { loa: 11, lwl: 10, beam: 3.6, draft: 2.1, canoe_draft: 0.5, freeboard: 1.2, lcb: -3 }
        keel: { span: 1.6, root_chord: 1.5, tip_chord: 0.9, position: 0.4 }
        rig: { p: 13, e: 4.5, i: 14, j: 4, mast_height: 15, boom_height: 1.5, lead: 8 }
        stability: { vcg: 0.1 }
        sails: [{ type: main, area: 35 }, { type: jib, area: 31 }, { type: spinnaker, area: 90 }]
        """;

    [Test]
    public void Her_dimensions_areas_and_centres_are_those_of_her_file()
    {
        var sketch = BoatSketch.Of(BoatFile.Parse(Sloop));
        (double X, double Z)[] hull = Points(sketch.Profile, SketchPart.Hull);
        Dictionary<string, SketchCentre> centres = sketch.Centres.ToDictionary(centre => centre.Symbol);

        Assert.That(
            new[]
            {
                Span(hull),
                hull.Min(p => p.Z),
                Points(sketch.Profile, SketchPart.Foil).Min(p => p.Z),
                Points(sketch.Profile, SketchPart.Spar).Max(p => p.Z),
                Span(Points(sketch.Section, SketchPart.Hull)),
            },
            Is.EqualTo(new[] { 11, -0.5, -2.1, 16.2, 3.6 }).Within(0.03));
        Assert.That(
            sketch.Profile.Where(one => one.Part <= SketchPart.Sail).Select(Area),
            Is.EqualTo(new[] { 90.0, 35, 31 }).Within(0.5).Percent);
        Assert.That(
            new[] { centres["B"].X, centres["G"].Z, centres["CLR"].X, centres["CE"].X - centres["CLR"].X },
            Is.EqualTo(new[] { -0.3, 0.1, 0.4, 0.8 }).Within(1e-9));
    }

    [TestCase("catamaran", 2)]
    [TestCase("trimaran", 3)]
    public void A_multihull_has_her_hulls_at_her_spacing(string type, int count)
    {
        var sketch = BoatSketch.Of(
            BoatFile.Parse($"type: {type}\nmass: 4000\nsail_area: 70\nhull: {{ loa: 11, spacing: 5.5 }}"));
        double[] middles =
        [
            .. sketch.Section.Where(one => one.Part == SketchPart.Hull).Select(hull => hull.Points.Average(p => p.X)),
        ];

        Assert.That((middles.Length, middles.Max() - middles.Min()), Is.EqualTo((count, 5.5)).Within(1e-6));
    }

    [Test]
    public void Every_example_has_a_finite_sketch() =>
        Assert.That(
            Directory.GetFiles(Path.GetDirectoryName(Files.Boat("any"))!)
                .Select(file => BoatSketch.Of(BoatFile.Read(file)))
                .SelectMany(sketch => sketch.Profile.Concat(sketch.Section))
                .SelectMany(outline => outline.Points)
                .Select(p => p.X + p.Z)
                .ToArray(),
            Is.Not.Empty.And.All.InRange(-40.0, 40.0));

    private static (double X, double Z)[] Points(IEnumerable<SketchOutline> view, SketchPart part) =>
        [.. view.Where(one => one.Part == part).SelectMany(one => one.Points)];

    private static double Span((double X, double Z)[] points) => points.Max(p => p.X) - points.Min(p => p.X);

    private static double Area(SketchOutline outline) =>
        Math.Abs(
            outline.Points.Zip([.. outline.Points.Skip(1), outline.Points[0]], (a, b) => (a.X * b.Z) - (b.X * a.Z))
                .Sum()) / 2;
}
