namespace Vpp.Host.Tests;

public class FormCoefficientTests
{
    // V sections, 10 m long and 1 m deep, whose waterline narrows from 4 m at the transom to 1 m at the bow.
    // The sections are 2 m² aft and 0.5 m² forward, and the centroid of that trapezium is 4 m from the transom.
    [TestCase("block_coefficient", 12.5 / 40)]
    [TestCase("prismatic_coefficient", 12.5 / 20)]
    [TestCase("midship_coefficient", 0.5)]
    [TestCase("waterplane_coefficient", 25 / 40.0)]
    [TestCase("lcb_pct", -10)]
    [TestCase("lcf_pct", -10)]
    public void A_tapered_wedge_has_its_closed_form(string key, double value)
    {
        // Many stations, so that flat triangles follow the twisted sides to a part in a thousand.
        string offsets = "x,y,z\n" + string.Concat(Enumerable.Range(0, 201).Select(i => i / 20.0)
            .Select(x => Invariant($"{x},0,0\n{x},{2 - (0.15 * x)},1\n{x},{2 - (0.15 * x)},2\n")));

        Assert.That(
            Ask.About(offsets, "hydrostatics", "--waterline 1", "wedge.csv").Number(key),
            Is.EqualTo(value).Within(0.2).Percent);
    }
}
