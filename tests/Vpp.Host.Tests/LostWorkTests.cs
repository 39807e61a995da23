namespace Vpp.Host.Tests;

public class LostWorkTests
{
    [Test]
    public void A_boat_file_that_was_edited_is_kept_beside_the_new_one()
    {
        using var scratch = new Scratch();
        string[] call =
        [
            "optimize", Files.Boat("cruiser"), "--vary", "hull.lcb=-4:-3", "--tws", "8", "--no-plots", "--out",
            scratch.Folder,
        ];
        Run.Ok(call);
        Run.Ok(call);
        string file = Directory.GetFiles(scratch.Folder, "*.yaml").Single();
        File.AppendAllText(file, "# my notes\n");

        Assert.That(Run.Ok(call).Error, Does.Contain("optimized.1.yaml"));
        Assert.That(File.ReadAllText(Path.ChangeExtension(file, "1.yaml")), Does.EndWith("# my notes\n"));
    }

    [TestCase("check", "mine-check.json", """{"name": "Mine", "mass": 6000, "hull": {"loa": 11}}""")]
    [TestCase("polar", "mine-polar.json", """{"name": "Mine", "mass": 6000, "hull": {"loa": 11}, "sail_area": 60}""")]
    [TestCase("polar", "mine-polar.png", "name: Mine\nmass: 6000\nhull: { loa: 11 }\nsail_area: 60")]
    public void No_command_writes_over_its_input(string command, string name, string content)
    {
        using var scratch = new Scratch();
        Run.Ok(command, scratch.Write(name, content), "--no-plots", "--out", scratch.Folder);

        Assert.That(File.ReadAllText(scratch[name]), Is.EqualTo(content));
        Assert.That(Directory.GetFiles(scratch.Folder), Has.Length.GreaterThan(1));
    }

    [Test]
    public void A_results_files_belong_together()
    {
        using var scratch = new Scratch();
        string[] call = ["sweep", Files.Boat("cruiser"), "--tws", "8", "--out", scratch.Folder, "--vary"];
        Run.Ok([.. call, "mass=-5%,5%"]);
        string[] first = Directory.GetFiles(scratch.Folder, "*.png");
        Run.Ok([.. call, "hull.lcb=-4,-3", "--no-plots"]);

        Assert.That(first, Is.Not.Empty);
        Assert.That(Directory.GetFiles(scratch.Folder, "*.png"), Is.Empty);
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "It sends a Unix signal.")]
    public void An_interrupted_sweep_leaves_no_unfinished_file()
    {
        using var scratch = new Scratch();
        using var sweep = Child.Vpp(
            null,
            "sweep",
            Files.Boat("cruiser"),
            "--vary",
            "mass=7000:9000:0.05",
            "--threads",
            "1",
            "--out",
            scratch.Folder);
        sweep.WaitUntil(() => Directory.GetFiles(scratch.Folder).Length > 0);

        // A process that is started in the background may ignore SIGINT, and SIGTERM takes the same road.
        Assert.That(sweep.Terminate(), Is.Not.Zero);
        Assert.That(Directory.GetFiles(scratch.Folder), Is.Empty);
    }
}
