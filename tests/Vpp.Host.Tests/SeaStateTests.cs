using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class SeaStateTests
{
    private static readonly string Yd41 = File.ReadAllText(Files.Boat("yd41"));

    [Test]
    public void Waves_without_a_period_are_25_times_as_long_as_they_are_high()
    {
        // 4·√H is that period to 0.04 %.
        double period = Math.Sqrt(2 * Math.PI * 25 * 0.64 / 9.81);

        Assert.That(
            Waves(60, "--wave-height 0.64"),
            Is.EqualTo(Waves(60, Invariant($"--wave-height 0.64 --wave-period {period}"))).Within(0.2).Percent);
    }

    // In this wind the boat is past Fn 0.45 at all these angles, so that speed has no part in the added resistance.
    [TestCase(100, 0.5)]
    [TestCase(120, 0)]
    public void Added_resistance_fades_from_80_to_120_degrees(double twa, double share) =>
        Assert.That(Waves(twa, "--wave-height 0.5") / Waves(80, "--wave-height 0.5"), Is.EqualTo(share).Within(1e-9));

    private static double Waves(double twa, string sea)
    {
        JsonNode point = Ask.About(Yd41, "point", Invariant($"--tws 28 --twa {twa} {sea}"));
        return point["resistance_parts"]!.Number("waves_n");
    }
}
