using System.Xml.Linq;
using Vpp.Engine.Sailing;
using Vpp.Jobs;

namespace Vpp.Reports.Tests;

/// <summary>The geometry that the polar picture, the run's page and the live page share.</summary>
public sealed class PolarGeometryTests
{
    // A speed of 9.5 kn needs rings of 2 kn up to 10, so a knot is 38 units from the centre at (56, 424).
    private static readonly PolarSvg Diagram = new(9.5);

    [TestCase(0, 10, 56, 44)]
    [TestCase(30, 5, 151, 259.5)]
    [TestCase(90, 5, 246, 424)]
    [TestCase(180, 2, 56, 500)]
    public void The_wind_blows_from_the_top(double twa, double knots, double x, double y) =>
        Assert.That(Diagram.At(twa, knots), Is.EqualTo((x, y)));

    [Test]
    public void The_grid_has_round_rings_and_a_spoke_for_every_15_degrees()
    {
        var grid = XElement.Parse($"<g>{Diagram.Grid}</g>");
        string[] rings = ["2 kn", "4 kn", "6 kn", "8 kn", "10 kn"];

        Assert.That(
            grid.Elements("text").Select(text => text.Value),
            Is.EquivalentTo(Enumerable.Range(0, 13).Select(i => Invariant($"{15 * i}°")).Concat(rings).Concat(rings)));
        Assert.That(
            (string?)grid.Element("path")!.Attribute("d"),
            Does.Contain("M56 424L436 424").And.Contain("M94 358.2L246 94.9")
                .And.Contain("M56 348A76 76 0 0 1 56 500"));
    }

    [Test]
    public void A_curve_is_broken_where_the_boat_cannot_sail_and_marks_only_real_sail_changes()
    {
        // The boat cannot sail at 0°, has a jib at 50° and 60°, and has a spinnaker from 140° on.
        Polar polar = Solve("yd41", 10, 50, 60, 140, 0, 150, 160);
        string At(int angle) => Place(polar[0, angle]);
        string Dot(PolarPoint? point) => $"M{Place(point!)}L{Place(point!)}";

        var paths = Diagram.Paths(polar, 0);

        Assert.That(paths.Curve, Is.EqualTo($"M{At(0)}L{At(1)}L{At(2)}M{At(4)}L{At(5)}"));
        Assert.That(paths.SailChanges, Is.EqualTo(Dot(polar[0, 2])));
        Assert.That(paths.Targets, Is.EqualTo(Dot(polar.Targets[0].Beat) + Dot(polar.Targets[0].Run)));
        Assert.That(paths.Range.Split('M')[1..].Select(outline => outline.Split('L').Length), Is.EqualTo([6, 4]));
    }

    [Test]
    public void A_range_runs_from_the_low_speed_to_the_high_one_and_stops_at_the_rim()
    {
        Polar polar = Solve("yd41", 10, 90);
        string At(double? knots) => Invariant($"{Diagram.At(90, knots!.Value).X} 424");

        Assert.That(
            Diagram.Paths(polar, 0).Range,
            Is.EqualTo($"M{At(polar[0, 0].SpeedLowKnots)}L{At(polar[0, 0].SpeedHighKnots)}"));
        Assert.That(new PolarSvg(3).Paths(polar, 0).Range, Is.EqualTo("M436 424L436 424"));
    }

    [Test]
    public void The_validated_part_ends_at_the_first_point_beyond_the_validation()
    {
        Polar polar = Solve("dinghy", 20, 45, 100, 110);

        Assert.That(polar.Points.Select(point => point.IsBeyondValidation), Is.EqualTo([false, true, true]));
        Assert.That(
            Diagram.Paths(polar, 0).Validated,
            Is.EqualTo($"M{Place(polar[0, 0])}L{Place(polar[0, 1])}"));
    }

    [Test]
    public void The_page_of_a_run_breaks_its_curve_at_a_mark_without_a_speed()
    {
        static PolarMark Mark(double twa, double speed) => new(10, twa, speed, 0, "main", IsTarget: false);
        PageSection section = new("id", "Title")
        {
            Polar = [Mark(180, 2), Mark(30, 5), Mark(120, double.NaN), Mark(90, 9.5)],
        };

        string page = new RunPage("Night", 1, DateTimeOffset.UnixEpoch, [section]).ToHtml();

        Assert.That(page, Does.Contain("d=\"M151 259.5L417 424M56 500\"").And.Not.Contain("NaN"));
    }

    private static Polar Solve(string boat, double tws, params double[] angles)
    {
        var request = new PolarRequest(Files.Boat(boat)) { WindSpeeds = [tws], WindAngles = angles };
        return new JobRunner().Run(request with { Detail = Detail.Figures }).Polar;
    }

    private static string Place(PolarPoint point)
    {
        (double x, double y) = Diagram.At(point.TwaDegrees, point.SpeedKnots!.Value);
        return Invariant($"{x} {y}");
    }
}
