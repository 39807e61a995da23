using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Studies of the example cruiser give the answers of the ORC's sister ships, and of a designer.</summary>
public class StudyAdviceTests
{
    private static readonly string Cruiser = Files.Boat("cruiser");

    [TestCase("hull.draft", "6,8", 0.09, 0.20)]
    [TestCase("crew.mass", "16,20", 0.03, 0.09)]
    public void The_beat_answers_as_among_sister_ships(string key, string winds, double least, double most) =>
        Assert.That(
            Elasticity(key, winds, variant => variant.Items("targets").Select(target => target.Number("beat_vmg_kn"))),
            Is.InRange(least, most));

    [TestCase("mass", -0.14, -0.08)]
    [TestCase("sails.main.area", 0.08, 0.11)]
    public void The_whole_polar_answers_as_among_sister_ships(string key, double least, double most) =>
        Assert.That(
            Elasticity(
                key,
                "6,8,10,12,14,16,20",
                variant =>
                    variant.Items("targets")
                        .SelectMany(target => target.Numbers("beat_vmg_kn run_vmg_kn"))
                        .Concat(variant.Items("points").Select(point => point.Number("speed_kn")))),
            Is.InRange(least, most));

    [Test]
    public void In_a_breeze_she_is_made_lighter_as_far_as_she_can_be_built()
    {
        JsonNode best = Best("mass=-30%:30% --tws 12:20:4");

        Assert.That(best["values"]!.Number("mass"), Is.InRange(6000, 8200));
        Assert.That(Binding(best), Has.One.Contains("mass without ballast"));
    }

    [Test]
    public void The_best_keel_holds_its_lead_and_has_a_usual_area()
    {
        JsonNode best = Best("keel.root_chord=-90%:0% keel.tip_chord=-90%:0% --tws 8,16"),
            moved = best["moved"]!;
        (double root, double tip) = (moved.Number("keel.root_chord"), moved.Number("keel.tip_chord"));
        double fin = 0.685 * 0.12 * 1.425 * ((root * root) + (root * tip) + (tip * tip)) / 3;
        double bulb = 0.55 * Math.PI / 4 * Math.Pow(moved.Number("bulb.diameter"), 2) * moved.Number("bulb.length");

        // Fin keels have from 1.5 % of the sail area on a racer to 3.5 % on a cruiser.
        Assert.That(1.425 * (root + tip) / 2 / 82, Is.InRange(0.015, 0.035));
        Assert.That(11_340 * (fin + bulb), Is.EqualTo(0.37 * 8200).Within(1).Percent);
        Assert.That(Binding(best), Does.Contain("keel's lift coefficient out of a tack"));
    }

    [Test]
    public void The_best_rudder_can_still_steer()
    {
        JsonNode best = Best("rudder.root_chord=-90%:0% rudder.tip_chord=-90%:0% --tws 8,16");

        Assert.That(
            1.47 * best["values"]!.Numbers("rudder.root_chord rudder.tip_chord").Average(), Is.InRange(0.5, 0.8));
        Assert.That(Binding(best), Has.Some.Contains("rudder"));
    }

    [TestCase("rig.mast_height=-50%:0%", "mast's height")]
    [TestCase("rig.mast_diameter=-50%:0%", "mast's diameter")]
    [TestCase("hull.freeboard=-50%:0%", "freeboard")]
    [TestCase("crew.offset=0%:100%", "crew's offset")]
    [TestCase("rudder.position=-7:-4", "rudder's place")]
    [TestCase("rudder.thickness_ratio=-50%:0%", "rudder's stock")]
    [TestCase("hull.lcf=-9:-5", "LCF aft of LCB")]
    [TestCase("hull.waterplane_area=0%:50%", "waterplane")]
    [TestCase("rig.j=0%:90%", "weather helm")]
    [TestCase("sails.genoa.area=0%:200%", "jib's area")]
    public void A_search_says_which_limit_stops_it(string bounds, string limit) =>
        Assert.That(Binding(Best(bounds + " --tws 8,16")), Has.One.Contains(limit));

    [Test]
    public void A_search_that_finds_nothing_names_the_limit()
    {
        Run run = Run.Vpp("optimize", Cruiser, "--vary", "rudder.span=0.1:0.2", "--tws", "10", "--json");

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Error, Does.Contain("rudder's lift coefficient out of a tack is"));
    }

    [Test]
    public void A_key_without_a_price_is_called_so() =>
        Assert.That(
            Best("stability.gm=1:1.3 --tws 16")["warnings"]!.ToJsonString(),
            Does.Contain("nothing pays for a better stability.gm"));

    [Test]
    public void A_sweep_marks_what_is_not_practical_and_does_not_call_it_best()
    {
        JsonNode sweep = Sweep("rig.mast_diameter=-50%,-10%,0%", "8");

        Assert.That(
            sweep.Items("variants").Select(variant => (bool)variant["practical"]!), Is.EqualTo([false, true, true]));
        Assert.That(
            sweep["best"]!["values"]!.ToJsonString(), Is.EqualTo(sweep.Items("variants")[1]["values"]!.ToJsonString()));
    }

    [Test]
    public void A_study_says_where_a_set_value_gives_another_answer()
    {
        double Time(params string[] flags) =>
            Run.Ok(["polar", Cruiser, "--tws", "20", "--twa", "90", "--json", .. flags])
                .Json.Items("targets")[0]
                .Numbers("beat_vmg_kn run_vmg_kn")
                .Sum(vmg => 1800 / vmg);
        string ifSet = Invariant($"by {Time("--set", "mass=5740") - Time():+0.0;-0.0} with `set`");

        Assert.That(
            string.Concat(Sweep("mass=-30%,0%", "20").Items("warnings")),
            Does.Contain(ifSet).And.Contain("instead of"));
        Assert.That(string.Concat(Sweep("sails.spinnaker.area=10%", "8").Items("warnings")), Does.Not.Contain("`set`"));
    }

    [TestCase("aloft", "expected ballast, sheer, or a height")]
    [TestCase("-3", "outside the boat")]
    public void A_place_that_she_lacks_is_refused(string place, string message) =>
        Run.Vpp("sweep", Cruiser, "--vary", "mass=5%", "--mass-at", place, "--json").IsRefusal(message);

    private static JsonNode Best(string options) =>
        Run.Ok(["optimize", Cruiser, "--json", "--vary", .. options.Split(' ')]).Json;

    private static JsonNode Sweep(string vary, string winds) =>
        Run.Ok("sweep", Cruiser, "--vary", vary, "--tws", winds, "--twa", "52,60,75,90,110,120,135,150", "--json").Json;

    private static string[] Binding(JsonNode best) =>
        [.. best.Items("binding").Select(limit => (string)limit["parameter"]!)];

    private static double Elasticity(string key, string winds, Func<JsonNode, IEnumerable<double>> speeds)
    {
        JsonNode[] variants = Sweep(key + "=-5%,5%", winds).Items("variants");
        return (speeds(variants[1]).Average(Math.Log) - speeds(variants[0]).Average(Math.Log)) / Math.Log(1.05 / 0.95);
    }
}
