using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class FitTests
{
    private const string Boat = """
        name: Mine
        mass: 6000
        hull: { loa: 11, lwl: 9.8, beam: 3.6, draft: 2, cm: 0.7 }
        sails: [{ type: main, area: 36 }, { type: jib, area: 30 }, { type: spinnaker, area: 90 }]
        """;

    [Test]
    public void A_stiffer_boat_with_a_foul_bottom_is_found_from_her_polar()
    {
        using var scratch = new Scratch();
        string[] truth = ["--set", "stability.vcg=0", "--set", "hull.friction_factor=1.12"];
        JsonNode fit = Fit(scratch, PolarOf(scratch, truth));
        double Gm(params string[] boat) => Run.Ok(["stability", .. boat, "--heel", "1", "--json"]).Json.Number("gm_m");

        Assert.That(fit.Number("error_before_pct"), Is.GreaterThan(1));
        Assert.That(fit.Number("error_after_pct"), Is.LessThan(0.15));
        Assert.That(Gm((string)fit["boat_file"]!), Is.EqualTo(Gm([scratch["b.yaml"], .. truth])).Within(8).Percent);
        Assert.That(
            fit.Items("fitted").Select(value => (string?)value["key"]),
            Does.Not.Contain("hull.cm").And.Contain("hull.cp"));
        Assert.That(File.ReadAllText((string)fit["boat_file"]!), Does.Contain("cm: 0.7 ").And.Contain("lwl: 9.8 "));
    }

    [TestCase(1.25, "slower")]
    [TestCase(0.75, "faster")]
    public void A_polar_that_no_boat_can_match_is_reported(double factor, string way)
    {
        using var scratch = new Scratch();
        JsonNode fit = Fit(scratch, PolarOf(scratch, [], factor));

        Assert.That((bool)fit["matched"]!, Is.False);
        Assert.That(fit["warnings"]!.ToJsonString(), Does.Contain("no plausible boat").And.Contain($"% {way} than"));
        Assert.That(fit.Items("fitted").Select(value => value.Numbers("min value max")), Has.All.Ordered);
        Assert.That(File.ReadAllText((string)fit["boat_file"]!), Does.StartWith("# NO MATCH"));
    }

    [Test]
    public void The_file_gives_the_reported_error_against_the_certificate()
    {
        using var scratch = new Scratch();
        string certificate = Files.Shared("samples/orc/certificate.json");
        JsonNode fit = Run.Ok("fit", certificate, "--json", "--no-plots", "--out", scratch.Folder).Json;
        JsonNode both = Run.Ok(
            "compare", certificate, (string)fit["boat_file"]!, "--twa", "52,60,75,90,110,120,135,150", "--json").Json;
        double[] errors =
        [
            .. both.Items("points")
                .Select(point => 100 * Math.Abs((point.Number("speed_kn") / point.Number("reference_kn")) - 1)),
        ];

        Assert.That(errors, Has.Length.EqualTo(70));
        Assert.That(errors.Average(), Is.EqualTo(fit.Number("error_after_pct")).Within(0.005).And.LessThan(1));
        Assert.That(
            fit.Number("error_before_pct"),
            Is.EqualTo(Run.Ok("validate", certificate, "--json").Json.Number("mean_error_pct")).Within(1e-9));
    }

    [Test]
    public void Three_winds_are_enough_for_the_others([Values("#40", "#200", "#400")] string boat)
    {
        JsonNode fit = Run.Ok(
            "fit", Files.Shared("validation/orc-2026-designs.json"), "--boat", boat, "--tws", "8,12,16", "--json").Json;

        Assert.That(
            fit.Number("other_winds_after_pct"), Is.LessThan(1).And.LessThan(fit.Number("other_winds_before_pct")));
        Assert.That(fit["boat_file"], Is.Null);
    }

    [Test]
    public void A_mesh_is_still_found_from_the_fitted_file()
    {
        using var scratch = new Scratch();
        scratch.Write("box.csv", "x,y,z\n0,1.5,0\n0,1.5,2\n10,1.5,0\n10,1.5,2\n");
        string polar = PolarOf(scratch, []);
        scratch.Write("b.yaml", "mass: 9000\nhull: { mesh: box.csv, draft: 2 }\nsails: [{ type: main, area: 60 }]");

        Assert.That(Run.Vpp("check", (string)Fit(scratch, polar)["boat_file"]!, "--json").Status, Is.Zero);
    }

    [TestCase("", "--to: missing")]
    [TestCase("--to b.yaml", "is a boat file")]
    [TestCase("--to p.pol --tws 30", "outside the polar's wind speeds")]
    [TestCase("--to p.pol --tws 6", "3 speeds to fit to")]
    public void What_cannot_be_fitted_is_refused(string flags, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("p.pol", "TWA 6 10\n60 4 6\n90 5 7\n150 4 6\n");
        string[] words =
        [
            .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Contains('.', StringComparison.Ordinal) ? scratch[word] : word),
        ];
        Run.Vpp(["fit", scratch.Write("b.yaml", Boat), "--json", .. words]).IsRefusal(message);
    }

    private static JsonNode Fit(Scratch scratch, string polar) =>
        Run.Ok("fit", scratch["b.yaml"], "--to", polar, "--json", "--no-plots", "--out", scratch["out"]).Json;

    private static string PolarOf(Scratch scratch, string[] flags, double factor = 1)
    {
        JsonNode polar = Run.Ok([
            "polar",
            scratch.Write("b.yaml", Boat),
            "--tws",
            "6,12,20",
            "--twa",
            "40:160:15",
            "--json",
            .. flags,
        ]).Json;
        IEnumerable<string> rows = polar
            .Items("points")
            .GroupBy(point => point.Number("twa_deg"))
            .Select(row =>
                Invariant($"{row.Key}")
                + string.Concat(row.Select(point => Invariant($" {factor * point.Number("speed_kn"):F3}"))));
        return scratch.Write("known.pol", string.Join('\n', rows.Prepend("TWA 6 12 20")));
    }
}
