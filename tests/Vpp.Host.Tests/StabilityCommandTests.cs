using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class StabilityCommandTests
{
    [Test]
    public void Hydrostatics_at_a_waterline_and_for_a_mass_agree()
    {
        using var scratch = new Scratch();
        string box = scratch.Write("box.csv", "x,y,z\n0,2000,0\n0,2000,3000\n10000,2000,0\n10000,2000,3000\n");
        JsonNode level = Run.Ok(
            "hydrostatics", box, "--waterline", "1", "--units", "mm", "--json", "--out", scratch.Folder).Json;

        Assert.That(
            "volume_m3 wetted_area_m2 waterplane_area_m2 lwl_m bwl_m bmt_m".Split(' ').Select(level.Number),
            Is.EqualTo(new[] { 40, 68, 40, 10, 4, 4 / 3.0 }).Within(1e-9));
        Assert.That(level.Items("cb_m").Select(value => (double)value), Is.EqualTo(new[] { 5, 0, 0.5 }).Within(1e-9));
        Assert.That(
            Run.Ok("hydrostatics", box, "--mass", "41 t", "--units", "mm", "--json").Json.Number("waterline_m"),
            Is.EqualTo(1).Within(1e-8));
        Assert.That(scratch["box-hydrostatics.png"], Does.Exist);
        Run.Vpp("hydrostatics", box, "--waterline", "1").IsRefusal("--units");
    }

    [Test]
    public void Stability_has_the_promised_keys_and_overlays_several_boats()
    {
        using var scratch = new Scratch();
        JsonNode boat = Run.Ok(
            "stability", Files.Boat("brochure"), Files.Boat("yd41"), "--json", "--out", scratch.Folder).Documents[0];

        Assert.That("gm_m vanishing_angle_deg dellenbaugh_deg stix".Split(' ').Select(boat.Number), Is.All.Positive);
        Assert.That(boat.Items("gz"), Has.Length.EqualTo(37));
        Assert.That(boat.Items("gz")[6].Keys(), Is.SupersetOf(new[] { "heel_deg", "gz_m", "trim_deg" }));
        Assert.That(boat["warnings"]!.ToJsonString(), Does.Contain("estimate"));
        Assert.That(scratch["stability-compared.png"], Does.Exist);
    }
}
