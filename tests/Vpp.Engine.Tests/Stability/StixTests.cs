using Vpp.Engine.Methods;

namespace Vpp.Engine.Tests.Stability;

/// <summary>The branches and limits of the index, each worked out by hand from its formula.</summary>
public class StixTests
{
    private static readonly StixInput Example = new()
    {
        HullLength = 12,
        Lwl = 10,
        HullBeam = 3.7,
        Bwl = 3.17,
        Mass = 8120,
        SailArea = 72,
        SailHeight = 6.8,
        LateralDepth = 0.9,
        GzArea = 55,
        VanishingAngle = 125,
        DownfloodingAngle = 115,
        GzAt90 = 0.55,
        GzAtDownflooding = 0.15,
    };

    [TestCase(32.01, "A")]
    [TestCase(31.99, "B")]
    [TestCase(23.01, "B")]
    [TestCase(22.99, "C")]
    [TestCase(14.01, "C")]
    [TestCase(13.99, "D")]
    [TestCase(5.01, "D")]
    [TestCase(4.99, "none")]
    public void A_category_starts_at_its_least_index(double index, string category)
    {
        // The length alone sets the index: without mass FDL is √0.6, and every other factor is at its least.
        double factors = 0.5 * 0.4 * 0.5 * Math.Sqrt(0.6) * 0.75 * 0.5 * 0.5;
        double length = ((index / Math.Sqrt(factors)) - 7) / 2.25;
        var stix = new Stix(Example with
        {
            HullLength = length,
            Lwl = length,
            Mass = 1e-6,
            GzArea = 0,
            VanishingAngle = 30,
            DownfloodingAngle = 30,
        });

        Assert.That(stix.Value, Is.EqualTo(index).Within(1e-6));
        Assert.That(stix.Category.Letter, Is.EqualTo(category));
    }

    [TestCase(10, 0.5)]
    [TestCase(100, 1.5)]
    public void Dynamic_stability_is_held_to_its_limits(double area, double factor) =>
        AssertFactor("FDS", Example with { GzArea = area }, factor);

    [TestCase(32_000, 126, 1.2)]
    [TestCase(48_000, 126, 1.26)]
    [TestCase(48_000, 180, 1.5)]
    [TestCase(48_000, 30, 0.4)]
    public void Inversion_recovery_stops_depending_on_mass_at_40_tonnes(double mass, double angle, double factor) =>
        AssertFactor("FIR", Example with { Mass = mass, VanishingAngle = angle }, factor);

    [TestCase(-1, 0.5)]
    [TestCase(1.4, 0.5 + (0.333 * 1.4))]
    [TestCase(1.6, 0.875 + (0.0833 * 1.6))]
    [TestCase(9, 1.5)]
    public void Knockdown_recovery_changes_slope_at_a_ratio_of_one_and_a_half(double ratio, double factor) =>
        AssertFactor("FKR", Example with { GzAt90 = ratio * 2 * 72 * 6.8 / 8120 }, factor);

    [TestCase(89.9, 0.5)]
    [TestCase(90, 1.2549)]
    public void Knockdown_recovery_is_least_where_stability_vanishes_before_90_degrees(double angle, double factor) =>
        AssertFactor("FKR", Example with { VanishingAngle = angle }, factor);

    // At a length of 11 m, FL is 1 and the term under the root is 0.6 + m/21,739.67.
    [TestCase(18_261.32, 1.2)]
    [TestCase(30_000, 1.25)]
    public void Displacement_length_stops_at_one_and_a_quarter(double mass, double factor) =>
        AssertFactor("FDL", Example with { HullLength = 11, Lwl = 11, Mass = mass }, factor);

    // On 7,200 kg FB is 0.55 of the beam, and the waterline has 0.81 of that beam.
    [TestCase(1.0, 0.75)]
    [TestCase(1.4, 0.97153)]
    [TestCase(1.5, 1.0062)]
    [TestCase(2.1, 1.0062)]
    [TestCase(2.3, 0.94133)]
    [TestCase(3.0, 0.75)]
    public void Beam_displacement_penalises_narrow_and_wide_boats(double fb, double factor) =>
        AssertFactor("FBD", Example with { Mass = 7200, HullBeam = fb / 0.55, Bwl = 0.81 * fb / 0.55 }, factor);

    [TestCase(90, 0, 1)]
    [TestCase(89, 0, 0.5)]
    [TestCase(60, 2, 1)]
    public void The_wind_moment_counts_only_where_water_enters_before_90_degrees(int angle, double gz, double factor) =>
        AssertFactor("FWM", Example with { DownfloodingAngle = angle, GzAtDownflooding = gz }, factor);

    [TestCase(40, 0.5)]
    [TestCase(99, 1.1)]
    [TestCase(120, 1.25)]
    public void Downflooding_counts_in_right_angles(double angle, double factor) =>
        AssertFactor("FDF", Example with { DownfloodingAngle = angle }, factor);

    private static void AssertFactor(string symbol, StixInput boat, double value) =>
        Assert.That(
            new Stix(boat).Factors.Single(factor => factor.Symbol == symbol).Value, Is.EqualTo(value).Within(5e-5));
}
