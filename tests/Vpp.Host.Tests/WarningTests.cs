using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>A warning is for what the user should act on, and an ordinary boat has none.</summary>
public class WarningTests
{
    [TestCase("slip-all-imperial.yaml", "hull.loa", "'35 ft', '12100 lb'")]
    [TestCase("slip-areas-in-ft2.yaml", "sails.0.area", "'340 ft2'")]
    [TestCase("slip-ballast-in-tonnes.yaml", "keel.mass", "'2.1 t'")]
    [TestCase("slip-crew-count.yaml", "crew.mass", "480")]
    [TestCase("slip-rig-in-feet.yaml", "rig.p", "'43 ft'")]
    [TestCase("slip-rm-in-newtons.yaml", "stability.rm1", "'1400 Nm'")]
    [TestCase("two-mains.yaml", "type main", "type: mizzen")]
    [TestCase("cargo-ship.yaml", "type jib", "type: staysail")]
    [TestCase("bilge-keeler.yaml", "bilge keels", "5 % off")]
    [TestCase("sails-without-areas.yaml", "long keel", "5 % off")]
    public void It_says_what_is_wrong_and_what_to_do(string file, string what, string advice) =>
        Assert.That(
            Ask.AboutCase($"polar {file} --tws 8 --twa 90")
                .Texts()
                .Where(text => text.Contains(what, StringComparison.Ordinal)),
            Has.One.Contains(advice));

    [TestCase("slip-areas-in-ft2.yaml", @"(area: \d+)", "$1 ft2")]
    [TestCase("slip-ballast-in-tonnes.yaml", @"(mass: 2\.1)", "$1 t")]
    [TestCase("slip-rm-in-newtons.yaml", "(rm1: 1400)", "$1 Nm")]
    public void Taking_the_advice_ends_the_warning(string file, string from, string to) =>
        Assert.That(
            Ask.About(
                    System.Text.RegularExpressions.Regex.Replace(File.ReadAllText(Ask.CaseFile(file)), from, to),
                    "polar")
                .Texts(),
            Is.Empty);

    [Test]
    public void Ordinary_boats_and_the_template_give_none([Values("polar", "check", "resistance")] string command)
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["new.yaml"]);
        string[] boats =
        [
            scratch["new.yaml"],
            Files.Boat("cruiser"),
            Files.Boat("brochure"),
            Ask.CaseFile("listing.yaml"),
        ];

        Assert.That(boats.SelectMany(boat => Run.Ok(command, boat, "--json").Json.Texts()), Is.Empty);
    }

    [Test]
    public void A_range_that_matters_little_is_a_note_in_check_and_the_json()
    {
        string[] call = ["check", Files.Boat("cruiser"), "--set", "hull.cp=0.605"];
        using var scratch = new Scratch();
        Run text = Run.Ok([.. call, "--out", scratch.Folder]);

        Assert.That(Run.Ok([.. call, "--json"]).Json.Texts("notes"), Has.One.StartsWith("cp is 0.605"));
        Assert.That(text.Out, Does.Contain("cp is 0.605"));
        Assert.That(text.Error, Does.Not.Contain("warning"));
    }

    [TestCase("1783", 1)]
    [TestCase("809 kg", 0)]
    public void A_bare_mass_among_feet_is_suspected_of_pounds(string mass, int warnings) =>
        Assert.That(
            Ask.About($"mass: {mass}\nhull: {{ loa: 24 ft, beam: 8.2 ft }}\nsail_area: 35", "check").Texts(),
            Has.Exactly(warnings).Contains("'1783 lb'"));

    [TestCase("orc-2026-designs.json")]
    [TestCase("orc-fleet.json")]
    public void Under_one_in_a_hundred_real_boats_is_suspected_of_a_slip_and_few_are_warned_at_all(string fleet)
    {
        JsonNode[] boats = Run.Ok(
            "polar", Files.Shared("validation/" + fleet), "--tws", "12", "--twa", "90", "--json").Documents;
        double Share(string pattern) =>
            boats.Count(boat => boat.Texts().Any(text => System.Text.RegularExpressions.Regex.IsMatch(text, pattern)))
            / (double)boats.Length;

        Assert.That(boats, Has.Length.GreaterThan(300));
        Assert.That(Share("write|unit|not metric"), Is.LessThan(0.01));
        Assert.That(Share("."), Is.LessThan(0.05));
    }

    [Test]
    public void A_study_says_when_the_place_of_a_mass_decides_whether_it_pays() =>
        Assert.That(
            Ask.AboutCase("optimize cruiser --vary mass=-20%:20% --tws 12,16,20 --mass-at 0").Texts(),
            Has.One.Contains("whether this mass pays turns on where it is"));

    [Test]
    public void A_fitted_centre_of_gravity_is_no_ground_for_judging_stability() =>
        Assert.That(
            Ask.About(
                    "mass: 6000\nhull: { loa: 11 }\nsail_area: 60\nstability: { vcg: 0 }\nfitted: [stability.vcg]",
                    "stability")
                .Texts(),
            Has.One.Contains("fitted"));
}
