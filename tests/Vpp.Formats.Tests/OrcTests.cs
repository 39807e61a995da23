using System.Text;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;

namespace Vpp.Formats.Tests;

public class OrcTests
{
    // One made-up boat in both shapes.
    private const string Download = """
        {"YachtName": "Alpha", "SailNo": "GRE 1", "LOA": 11, "MB": 3.6, "Draft": 2, "Dspl_Measurement": 6000,
          "CrewWT": 600, "WSS": 28, "Age_Year": 2005,
         "Area_Main": 36, "Area_Jib": 32, "Area_Sym": null, "Area_ASym": 95}
        """;

    private const string OrcData = """
        {"name": "Beta", "sailnumber": "NED2", "boat": {"year": 2005, "stability_index": -1, "sizes": {"loa": 11,
          "beam": 3.6, "draft": 2,
         "displacement": 6000, "crew": 600, "wetted_surface": 28, "main": 36, "genoa": 32, "spinnaker": 0,
           "spinnaker_asym": 95}}, "vpp": "nonsense"}
        """;

    [Test]
    public void Both_shapes_give_the_same_boat_without_a_polar()
    {
        Boat first = Read($"{{\"rms\": [{Download}]}}")[0].ReadBoat(),
            second = Read(OrcData)[0].ReadBoat();

        Assert.That(first.Estimated, Is.EqualTo(second.Estimated));
        Assert.That(first.Spec.Sails, Is.EqualTo(second.Spec.Sails).And.Count.EqualTo(3));
        Assert.That(
            () => Read(OrcData)[0].ReadCertificate!(),
            Throws.TypeOf<InputException>().With.Message.Contains("vpp.speeds: missing"));
    }

    [Test]
    public void A_real_download_gives_its_figures_and_its_polar()
    {
        BoatEntry entry = BoatEntry.ReadAll(InputSource.Disk, Files.Shared("samples/orc/certificate.json"))[0];
        BoatSpec spec = entry.ReadSpec();
        PolarTable polar = entry.ReadCertificate!();

        Assert.That(
            new[] { spec["mass"], spec["hull.sailing_length"], spec["crew.mass"] },
            Is.EqualTo(new[] { 8447, 9.186, 326 }));
        Assert.That(polar.At(10, 90), Is.EqualTo(3600 / 538.2).Within(1e-12));
        Assert.That(polar.Curves[1].Beat!.Value.Vmg, Is.EqualTo(3600 / 1100.7).Within(1e-12));
    }

    [Test]
    public void One_bad_boat_is_named_and_the_rest_are_read()
    {
        IReadOnlyList<BoatEntry> fleet = Read(
            $"[{Download.Replace("6000", "-5", StringComparison.Ordinal)},\n7,\n{OrcData}]");

        Assert.That(
            fleet.Select(entry => Attempt.Of(entry.ReadBoat).Refusal is null),
            Is.EqualTo(new[] { false, false, true }));
        Assert.That(
            Attempt.Of(fleet[0].ReadBoat).Refusal?.ToString(),
            Does.StartWith("fleet.json:1: Dspl_Measurement: expected").And.Contain("Alpha / GRE 1"));
    }

    [TestCase("beta", "Beta")]
    [TestCase("gre1", "Alpha")]
    [TestCase("#2", "Beta")]
    [TestCase("alp", "Alpha")]
    public void A_boat_is_picked_by_name_number_or_place(string wanted, string name) =>
        Assert.That(
            BoatEntry.PickOne(Read($"[{Download},{OrcData}]"), wanted, "fleet.json").Labels[0], Is.EqualTo(name));

    [TestCase(null, "2 boats are here")]
    [TestCase("Alpah", "did you mean 'Alpha'?")]
    public void An_unclear_pick_is_refused(string? wanted, string message) =>
        Assert.That(
            () => BoatEntry.PickOne(Read($"[{Download},{OrcData}]"), wanted, "fleet.json"),
            Throws.TypeOf<InputException>().With.Message.Contains(message));

    private static IReadOnlyList<BoatEntry> Read(string text) =>
        BoatEntry.ReadAll(
            InputSource.Disk, Documents.Field.Root(TextFile.Decode("fleet.json", Encoding.UTF8.GetBytes(text))));
}
