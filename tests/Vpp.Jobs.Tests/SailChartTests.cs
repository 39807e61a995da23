using Vpp.Engine.Sailing;

namespace Vpp.Jobs.Tests;

public class SailChartTests
{
    [Test]
    public void The_chart_has_the_sails_of_every_point_solved_by_itself([Values("yd41", "cruiser")] string boat)
    {
        PolarResult result = new JobRunner().Run(new PolarRequest(Files.Boat(boat)) { WindSpeeds = [8] });
        SailChart chart = result.SailChart!;
        Polar whole = result.Smooth!.Predictor.Polar(
            [.. chart.Ranges.Select(range => range.TwsKnots).Distinct()], [.. result.Smooth.WindAngles]);

        int wrong = whole.Points.Count(point =>
            chart.Ranges.Single(range =>
                range.TwsKnots == point.TwsKnots
                && range.FromDegrees <= point.TwaDegrees
                && point.TwaDegrees <= range.ToDegrees)
                is var range
            && (range.Sails, range.IsReefed) != (point.Equilibrium?.Sails, point.Equilibrium?.Reef < 0.98));

        // A band between two solved angles may be missed.
        TestContext.Out.WriteLine(Invariant($"figure: {wrong} of {whole.Points.Count} points have other sails"));
        Assert.That(wrong, Is.LessThanOrEqualTo(whole.Points.Count / 1000));
    }
}
