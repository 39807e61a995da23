using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class SensitivityStepTests
{
    private const string Hull = "mass: 8000\nhull: { lwl: 10, bwl: 3, draft: 2, lcb: -3 }\nkeel: { sweep: 20 }";

    [TestCase("mass", 7600, 8400)]
    [TestCase("hull.lcb", -3.5, -2.5)]
    [TestCase("keel.sweep", 17.5, 22.5)]
    public void Amounts_positions_and_angles_each_have_their_own_step(string key, double low, double high)
    {
        JsonNode effect = Ask.About(Hull, "sensitivity", "--speed 6").Items("effects")
            .Single(row => (string?)row["key"] == key);

        Assert.That(effect.Numbers("low high"), Is.EqualTo(new[] { low, high }).Within(1e-9));
    }
}
