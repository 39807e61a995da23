using Vpp.Jobs;
using Vpp.Scenarios.Storage;

namespace Vpp.Scenarios.Tests;

public sealed class StoredPointTests
{
    [Test]
    public void The_no_go_zone_is_left_out_and_the_targets_are_added()
    {
        var request = new PolarRequest(Files.Boat("yd41")) { WindSpeeds = [10], WindAngles = [90, 0, 5, 60] };

        StoredPoint[] points = StoredPoint.AllOf(new JobRunner().Run(request with { Detail = Detail.Figures }).Polar);

        Assert.That(points.Where(point => !point.IsTarget).Select(point => point.Twa), Is.EqualTo([90, 60]));
        Assert.That(points.Count(point => point.IsTarget), Is.EqualTo(2));
    }
}
