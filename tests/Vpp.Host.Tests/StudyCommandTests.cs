using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class StudyCommandTests
{
    private static readonly string Cruiser = Files.Boat("cruiser");

    [Test]
    public void Sweep_has_the_promised_keys_and_writes_the_same_json_to_its_file()
    {
        using var scratch = new Scratch();
        Run run = Run.Ok(
            "sweep",
            Cruiser,
            "--vary",
            "mass=8000,8500",
            "--vary",
            "hull.lcb=-5:-3:1",
            "--tws",
            "8,16",
            "--json",
            "--out",
            scratch.Folder);
        JsonNode[] variants = run.Json.Items("variants");

        Assert.That(
            variants.Select(variant => (variant["values"]!.Number("mass"), variant["values"]!.Number("hull.lcb")))
                .Take(4),
            Is.EqualTo(new[] { (8000.0, -5.0), (8000, -4), (8000, -3), (8500, -5) }));
        Assert.That(
            variants[0].Items("targets")[1].Keys(),
            Is.SupersetOf("tws_kn beat_twa_deg beat_vmg_kn run_twa_deg run_vmg_kn".Split(' ')));
        Assert.That(variants[0].Items("course_s_per_nm"), Has.Length.EqualTo(2));
        Assert.That(File.ReadAllText(scratch["cruiser-12-sweep.json"]), Is.EqualTo(run.Out));
        Assert.That(File.ReadAllLines(scratch["cruiser-12-sweep.csv"]), Has.Length.EqualTo(13));
        Assert.That(Directory.GetFiles(scratch.Folder, "*.png"), Has.Length.EqualTo(4));
    }

    [Test]
    public void A_sweep_of_several_chunks_is_one_document_for_any_thread_count()
    {
        Run Sweep(string threads) =>
            Run.Ok("sweep", Cruiser, "--vary", "mass=8000:8449:1", "--tws", "10", "--json", "--threads", threads);

        Assert.That(Sweep("1").Json.Items("variants"), Has.Length.EqualTo(450));
        Assert.That(Sweep("1").Out == Sweep("3").Out, Is.True);
    }

    [Test]
    public void An_impossible_variant_is_reported_and_the_rest_go_on()
    {
        using var scratch = new Scratch();
        Run run = Run.Vpp(
            "sweep", Cruiser, "--vary", "hull.draft=0.3,2", "--tws", "10", "--json", "--out", scratch.Folder);

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(
            run.Json.Items("variants").Select(variant => variant["error"] is null), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public void The_optimized_boat_file_gives_the_promised_speed()
    {
        using var scratch = new Scratch();
        double promised = Run.Ok(
                "optimize", Cruiser, "--vary", "sail_area=-10%:10%", "--tws", "8", "--json", "--out", scratch.Folder)
            .Json.Number("best");
        JsonNode target = Run.Ok("polar", scratch["cruiser-12-optimized.yaml"], "--tws", "8", "--json")
            .Json.Items("targets")[0];

        Assert.That(
            (1800 / target.Number("beat_vmg_kn")) + (1800 / target.Number("run_vmg_kn")),
            Is.EqualTo(promised).Within(1e-3));
    }

    [Test]
    public void Sensitivity_draws_a_tornado([Values("cruiser", "deep-v", "delft43")] string boat)
    {
        using var scratch = new Scratch();

        Assert.That(
            Run.Ok("sensitivity", Files.Boat(boat), "--tws", "10", "--json", "--out", scratch.Folder)
                .Json.Items("effects"),
            Has.Length.GreaterThan(4));
        Assert.That(Directory.GetFiles(scratch.Folder, "*-tornado.png"), Has.One.Items);
    }
}
