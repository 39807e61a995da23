using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>What follows from the check values of the deep-V at 30 kn, which are printed to four digits.</summary>
public class PlaningFigureTests
{
    private const double Beam = 2.002, Ratio = 1.2819, Drag = 4752, Speed = 30 * 1852 / 3600.0;
    private const double Trim = 5.042 * Math.PI / 180, Deadrise = 23 * Math.PI / 180;

    private static readonly string DeepV = File.ReadAllText(Files.Boat("deep-v"));

    [Test]
    public void The_keel_is_wet_further_forward_than_the_chines()
    {
        double spread = Beam * Math.Tan(Deadrise) / (2 * Math.PI * Math.Tan(Trim)), keel = (Ratio * Beam) + spread;

        Assert.That(
            At30Knots(DeepV).Numbers("keel_length_m chine_length_m transom_draft_m"),
            Is.EqualTo(new[] { keel, keel - (2 * spread), keel * Math.Sin(Trim) }).Within(0.05).Percent);
    }

    [Test]
    public void Thrust_is_along_the_keel_and_power_along_the_track() =>
        Assert.That(
            At30Knots(DeepV).Numbers("thrust_n power_kw"),
            Is.EqualTo(new[] { Drag / Math.Cos(Trim), Drag * Speed / 1000 }).Within(0.02).Percent);

    [Test]
    public void The_coefficients_refer_to_the_sloping_bottom()
    {
        double area = Ratio * Beam * Beam / Math.Cos(Deadrise), total = Drag / (0.5 * 1025.9 * Speed * Speed * area);

        Assert.That(
            At30Knots(DeepV).Numbers("wetted_area_m2 ct cr"),
            Is.EqualTo(new[] { area, total, total - 0.0024662 }).Within(0.05).Percent);
    }

    [TestCase("steel", "0.0004")]
    [TestCase("aluminium", "0.00025")]
    [TestCase("plastic", "0")]
    public void A_material_stands_for_its_allowance(string material, string allowance)
    {
        static double Friction(string value) =>
            At30Knots(DeepV.Replace("ittc", value, StringComparison.Ordinal)).Number("friction_n");

        Assert.That(Friction(material), Is.EqualTo(Friction(allowance)));
    }

    private static JsonNode At30Knots(string boat) => Ask.About(boat, "resistance", "--speed 30").Items("points")[0];
}
