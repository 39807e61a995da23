namespace Vpp.Host.Tests;

/// <summary>A value that is set acts as one that is typed into the file.</summary>
public class SetTests
{
    private const string Hull = "name: B\nhull: { loa: 11, beam: 3.6, draft: 2 }\n";
    private const string Sails = "sails:\n- { type: main, area: 36 }\n- { type: jib, area: 30 }\n";
    private const string Boat = Hull + "mass: 6000\n" + Sails;

    [Test]
    public void Every_command_takes_it(
        [Values(
            "polar --tws 10",
            "point --tws 10 --twa 50",
            "resistance --under-sail",
            "check",
            "stability --heel 30",
            "sweep --vary hull.cp=0.56 --tws 10",
            "sensitivity --tws 10",
            "optimize --vary hull.lcb=-4:-3 --tws 10")]
            string call)
    {
        string[] words = [.. call.Split(' ', 2), string.Empty];

        Assert.That(
            Ask.About(Boat, words[0], words[1] + " --set mass=7t --set hull.lwl=32ft --crew 200").ToJsonString(),
            Is.EqualTo(
                Ask.About(Hull + "mass: 7000\nhull.lwl: 32 ft\ncrew.mass: 200\n" + Sails, words[0], words[1])
                    .ToJsonString()));
    }

    [TestCase(Boat, "sails.code0.area=70", Boat + "- { type: code0, area: 70 }")]
    [TestCase(Boat + "- { type: code0, area: 70 }", "sails.code0.area=", Boat)]
    [TestCase(
        Boat,
        "sails[1].max_tws=8",
        Hull + "mass: 6000\nsails: [{ type: main, area: 36 }, { type: jib, area: 30, max_tws: 8 }]")]
    [TestCase(Boat, "sail_area=99", Hull + "mass: 6000\nsails: [{ type: main, area: 54 }, { type: jib, area: 45 }]")]
    [TestCase(Boat, "propeller.type=locked", Boat + "propeller.type: locked")]
    [TestCase(Boat + "hull.lwl: 9", "hull.lwl=", Boat)]
    [TestCase(Boat + "stability.gm: 1", "stability.rm1=150", Boat + "stability.rm1: 150")]
    [TestCase(Boat, "stability.gz={\"30\":0.6,\"60\":0.8}", Boat + "stability.gz: { 30: 0.6, 60: 0.8 }")]
    public void It_gives_the_boat_of_the_file(string from, string setting, string typed) =>
        Assert.That(
            Ask.About(from, "polar", "--tws 10 --twa 50,100 --set " + setting).ToJsonString(),
            Is.EqualTo(Ask.About(typed, "polar", "--tws 10 --twa 50,100").ToJsonString()));

    [TestCase("mass", "--set: expected KEY=VALUE")]
    [TestCase("hull.lbc=1", "--set: hull.lbc: unknown key; did you mean 'lcb'?")]
    [TestCase("mass=heavy", "--set: mass: expected a number")]
    [TestCase("hull.lwl=14", "--set: hull.lwl: 14 m is more than hull.loa")]
    [TestCase("sails.kite.area=90", "--set: sails.kite.area: the boat has no such sail")]
    [TestCase("sails=[{type", "--set: sails: not valid YAML")]
    public void A_bad_one_is_refused_by_its_flag(string setting, string message)
    {
        using var scratch = new Scratch();
        Run.Vpp("check", scratch.Write("b.yaml", Boat), "--set", setting, "--json").IsRefusal(message);
    }

    [TestCase("mass=+2%", "--set: mass: cannot read")]
    [TestCase("maas=6000", "--set: maas")]
    [TestCase("sails.main.aera=5", "did you mean 'area'")]
    public void A_scenario_is_not_run_with_a_setting_that_no_boat_could_take(string setting, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("b.yaml", Boat);
        string scenario = scratch.Write("s.yaml", "boats: [b.yaml]\njobs: [{ type: check }]");

        Run.Vpp("run", scenario, "--set", setting, "--out", scratch.Folder).IsRefusal(message);
        Assert.That(scratch["s"], Does.Not.Exist);
    }

    [Test]
    public void A_new_boat_and_a_scenario_take_it_too()
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["b.yaml"], "--set", "mass=6400", "--crew", "160");
        string scenario = scratch.Write(
            "s.yaml", "boats: [b.yaml]\njobs: [{ type: check, set: { hull: { cp: 0.57 } } }]");
        Run.Ok("run", scenario, "--set", "year=1985", "--out", scratch.Folder);

        Assert.That(File.ReadAllText(scratch["b.yaml"]), Does.Contain("mass: 6400").And.Contain("mass: 160"));
        Assert.That(
            File.ReadAllText(Directory.GetFiles(scratch["s"], "*check.json").Single()),
            Is.EqualTo(Run.Ok("check", scratch["b.yaml"], "--set", "hull.cp=0.57", "--set", "year=1985", "--json").Out)
        );
    }

    [TestCase("hull.friction_factor", "friction_n")]
    [TestCase("hull.friction_factor", "keel_viscous_n")]
    public void A_factor_scales_its_force(string key, string part)
    {
        double Force(string flags) =>
            Ask.About(Boat, "resistance", "--speed 6" + flags).Items("points")[0].Number(part);

        Assert.That(Force($" --set {key}=1.25"), Is.EqualTo(1.25 * Force(string.Empty)).Within(1e-9));
    }

    [TestCase("rig.lift_factor", 1, 0)]
    [TestCase("rig.downwind_factor", 0, 1)]
    [TestCase("rig.windage_factor", -1, 1)]
    public void A_factor_on_the_air_acts_on_its_own_course(string key, int beat, int run)
    {
        double[] Speeds(string flags) =>
            [
                .. Ask.About(Boat + "- { type: spinnaker, area: 90 }", "polar", "--tws 8 --twa 45,180" + flags)
                    .Items("points")
                    .Select(point => point.Number("speed_kn")),
            ];

        Assert.That(
            Speeds($" --set {key}=1.2")
                .Zip(Speeds(string.Empty), (with, without) => Math.Sign(Math.Round(with - without, 3))),
            Is.EqualTo([beat, run]));
    }
}
