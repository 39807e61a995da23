using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Weights and loads in a design study, against hand calculations.</summary>
public class StudyWeightTests
{
    // The boat's 120 kg go up 0.1 m with the sheer, which raises the centre of 120 + 180 kg by 0.04 m.
    [Test]
    public void A_dinghys_crew_is_part_of_the_displacement_whose_centre_moves()
    {
        const string dinghy = """
            type: dinghy
            mass: 120
            hull: { loa: 4.7, beam: 1.7, freeboard: 0.35 }
            crew: { mass: 180 }
            stability: { gm: 0.6 }
            sail_area: 12
            """;
        JsonNode gm = Ask.About(dinghy, "sweep", "--vary hull.freeboard=0.45 --tws 10")
            .Items("moved")
            .Single(moved => (string?)moved["key"] == "stability.gm");

        Assert.That(gm.Numbers("base min"), Is.EqualTo(new[] { 0.6, 0.56 }).Within(1e-9));
    }

    // Knocked flat, the ballast bends the root with 2000 kg × 9.81 m/s² × 1.2 m = 23,544 N·m. The section's modulus is
    // 0.078·c·t², which is 393.1 cm³ at 5.4 % of a chord of 1.2 m, for 59.9 MPa, and 337.0 cm³ at 5 %, for 69.9 MPa.
    [TestCase(0.054, null)]
    [TestCase(0.05, "69.9")]
    public void A_keels_root_may_take_60_megapascals_in_a_knockdown(double thickness, string? stress)
    {
        const string yacht = """
            mass: 6000
            hull: { loa: 11, beam: 3.5, draft: 2.4 }
            keel: { mass: 2000, ballast_depth: 1.2, root_chord: 1.2, thickness_ratio: 0.12 }
            sail_area: 60
            """;
        JsonNode variant = Ask.About(
                yacht,
                "sweep",
                Invariant($"--vary keel.thickness_ratio={thickness} --vary keel.ballast_depth=0% --tws 10"))
            .Items("variants")
            .Single();

        Assert.That(
            variant.Texts(),
            stress is null
                ? Has.None.Contains("keel's root")
                : Has.One.Contains($"stress in the keel's root (MPa) is {stress}, and should be 60 or less"));
    }
}
