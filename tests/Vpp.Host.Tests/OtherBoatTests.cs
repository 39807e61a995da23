using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Multihulls, dinghies and other keels, through every command.</summary>
public class OtherBoatTests
{
    private static readonly string[] Examples =
    [
        "catamaran", "trimaran", "dinghy", "long-keeler", "bilge-keeler", "centreboarder",
    ];

    [Test]
    public void Every_job_runs([ValueSource(nameof(Examples))] string name)
    {
        using var scratch = new Scratch();
        string[] jobs =
        [
            "polar, tws: 10, full_router_grid: false",
            "point, tws: 14, twa: 60",
            "resistance, heel: 4",
            "check",
            "stability",
            "compare, tws: 10, polars: [p.pol]",
            "fit, to: p.pol",
            "sweep, tws: 12, vary: { mass: '5%', hull.beam: '3%' }",
            "optimize, tws: 12, vary: { hull.draft: '-5%:5%' }",
        ];
        scratch.Write("p.pol", "TWA 10\n60 6\n75 6.5\n90 7\n110 7\n130 6\n150 5\n");
        string scenario = scratch.Write(
            "s.yaml",
            $"boats: ['{Files.Boat(name)}']\njobs:\n"
                + string.Concat(jobs.Select(job => $"- {{ type: {job}, no_plots: true }}\n")));

        Assert.That(
            Run.Ok("run", scenario, "--out", scratch["out"], "--json")
                .Json.Items("jobs")
                .Select(job => (string?)job["error"])
                .ToArray(),
            Has.Length.EqualTo(9).And.All.Null);
    }

    [Test]
    public void A_variant_that_changes_nothing_is_the_boat_herself([ValueSource(nameof(Examples))] string name)
    {
        double Vmg(JsonNode holder) => holder.Items("targets")[0].Number("beat_vmg_kn");
        JsonNode variant = Run.Ok("sweep", Files.Boat(name), "--vary", "mass=0%", "--tws", "14", "--json")
            .Json.Items("variants")[0];
        JsonNode polar = Run.Ok("polar", Files.Boat(name), "--tws", "14", "--twa", "90", "--json").Json;

        Assert.That(Vmg(variant), Is.EqualTo(Vmg(polar)).Within(1e-4));
        Assert.That(polar.Texts(), Is.Empty);
        Assert.That(
            polar.Number("uncertainty_pct"),
            Is.GreaterThanOrEqualTo(name.EndsWith("aran", StringComparison.Ordinal) ? 40 : 12));
    }

    [TestCase("catamaran", "hull.spacing=0%,8%", 26, true)]
    [TestCase("catamaran", "mass=0%,20%", 8, false)]
    [TestCase("trimaran", "stability.load_limit=0.5,0.8", 20, true)]
    [TestCase("dinghy", "crew.mass=135,165", 20, true)]
    [TestCase("dinghy", "crew.mass=135,165", 5, false)]
    [TestCase("dinghy", "crew.trapeze=0,2", 16, true)]
    public void A_study_moves_her_the_right_way(string name, string vary, int wind, bool faster)
    {
        double[] vmg =
        [
            .. Run.Ok("sweep", Files.Boat(name), "--vary", vary, "--tws", Invariant($"{wind}"), "--json")
                .Json.Items("variants")
                .Select(variant => variant.Items("targets")[0].Number("beat_vmg_kn")),
        ];

        Assert.That((vmg[1] / vmg[0]) - 1, faster ? Is.GreaterThan(0.005) : Is.LessThan(-0.005));
    }

    [Test]
    public void A_new_boat_of_each_kind_sails([Values("catamaran", "trimaran", "dinghy")] string kind)
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["a.yaml"], "--type", kind);
        Run.Ok("new", scratch["b.yaml"], "--set", "type=" + kind);

        Assert.That(
            File.ReadAllText(scratch["a.yaml"]),
            Does.Contain("type: " + kind).And.EqualTo(File.ReadAllText(scratch["b.yaml"])));
        Assert.That(Run.Ok("polar", scratch["a.yaml"], "--tws", "10", "--json").Json.Texts(), Is.Empty);
    }

    [TestCase("catamaran-undeclared.yaml", "type: catamaran", "type=catamaran")]
    [TestCase("dinghy-undeclared.yaml", "type: dinghy", "type=dinghy")]
    [TestCase("bilge-keeler.yaml", "keel.type", "keel.type=twin")]
    public void A_boat_that_does_not_say_what_she_is_gets_a_hint(string file, string hint, string set)
    {
        Assert.That(Ask.AboutCase($"check {file}").Texts(), Has.One.Contains(hint));
        Assert.That(Ask.AboutCase($"check {file} --set {set}").Texts(), Is.Empty);
    }

    [TestCase("cruiser", "--set hull.spacing=3", "is for a multihull")]
    [TestCase("catamaran", "--set float.volume=3", "is for a trimaran")]
    [TestCase("catamaran", "--set hull.spacing=0.8", "the hulls would touch")]
    [TestCase("catamaran", "--method keuning-2008", "expected southampton or michell")]
    [TestCase("dinghy", "--set keel.mass=30", "a dinghy has none")]
    [TestCase("long-keeler", "--set keel.cant=30", "a monohull with a fin")]
    public void What_her_kind_cannot_have_is_refused(string name, string option, string message) =>
        Run.Vpp(["polar", Files.Boat(name), "--json", .. option.Split(' ')]).IsRefusal(message);

    [Test]
    public void A_mesh_may_be_both_hulls_or_one()
    {
        using var scratch = new Scratch();

        scratch.Write("both.obj", Box(10, 0.8, -2, 0, 1.6) + Box(10, 0.8, 2, 0, 1.6));
        scratch.Write("one.obj", Box(10, 0.8, 0, 0, 1.6));
        const string rest = "type: catamaran\nmass: 6560\nstability: { vcg: 0.5 }\n";
        string[] boats =
        [
            scratch.Write("a.yaml", rest + "hull: { mesh: both.obj }"),
            scratch.Write("b.yaml", rest + "hull: { mesh: one.obj, spacing: 4 }"),
        ];
        double[] Waves() =>
            [
                .. Run.Ok(["resistance", .. boats, "--method", "michell", "--fn", "0.6", "--json"])
                    .Documents.Select(boat => boat.Items("points")[0].Number("residuary_n")),
            ];

        // Each hull floats at 0.4 m, and BM = 2 × (10 × 0.8³/12 + 8 × 2²)/6.4.
        Assert.That(
            Run.Ok("check", boats[0], "--json").Json["measured"]!.Numbers("hull.spacing hull.bwl hull.canoe_volume"),
            Is.EqualTo(new[] { 4, 0.8, 3.2 }).Within(1e-6));
        Assert.That(
            Run.Ok(["stability", .. boats, "--heel", "1", "--json"])
                .Documents.Select(boat => boat.Items("gz")[0].Number("gz_m") / double.SinPi(1 / 180.0)),
            Is.All.EqualTo(10.1333 - 0.7).Within(0.1).Percent);
        Assert.That(Run.Ok("hydrostatics", boats[1], "--json").Json.Number("draft_m"), Is.EqualTo(0.4).Within(1e-6));
        Assert.That(Waves() is [double both, double one] ? both / one : 0, Is.EqualTo(1).Within(1e-6));
    }

    [TestCase(0.1, 0.1)]
    [TestCase(0.5, 0)]
    public void A_trimarans_floats_are_measured_wet_or_dry(double keel, double load)
    {
        // She floats at 0.3 m, where each wet float displaces 0.3 of her 3 m³.
        using var scratch = new Scratch();
        scratch.Write(
            "t.obj", Box(8, 1, 0, 0, 1.5) + Box(6, 0.25, 3, keel, keel + 1) + Box(6, 0.25, -3, keel, keel + 1));
        string boat = scratch.Write(
            "t.yaml",
            Invariant($"type: trimaran\nmass: {1025 * (2.4 + (6 * load))}\nhull: {{ mesh: t.obj }}\nsail_area: 50"));
        double Waves(double spacing) =>
            Run.Ok(
                    "resistance",
                    boat,
                    "--set",
                    Invariant($"hull.spacing={spacing}"),
                    "--method",
                    "michell",
                    "--fn",
                    "0.45",
                    "--json")
                .Json.Items("points")[0]
                .Number("residuary_n");

        Assert.That(
            Run.Ok("check", boat, "--json").Json["measured"]!.Numbers(
                "hull.spacing float.length float.volume float.load"),
            Is.EqualTo(new[] { 6, 6, 1.5, load }).Within(0.003));
        Assert.That(
            Run.Ok("point", boat, "--tws", "14", "--twa", "70", "--json").Json.Number("speed_kn"), Is.InRange(5, 14));
        Assert.That(Math.Abs((Waves(3) / Waves(6)) - 1) > 0.01, Is.EqualTo(load > 0), "only wet floats make waves");
    }

    [Test]
    public void A_study_of_form_by_the_series_points_to_michell() =>
        Assert.That(
            Run.Ok("sweep", Files.Boat("catamaran"), "--vary", "hull.cp=0.56,0.64", "--speed", "9", "--json").Error,
            Does.Contain("--method michell"));

    [Test]
    public void Michell_takes_the_wigley_hull_from_her_offsets()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "w.csv",
            "x,y,z\n"
                + string.Concat(
                    from i in Enumerable.Range(0, 81)
                    from j in Enumerable.Range(0, 22)
                    let y = 0.5 * (1 - Math.Pow((i / 40.0) - 1, 2)) * (1 - Math.Pow(Math.Min((j / 20.0) - 1, 0), 2))
                    select Invariant($"{i / 8.0},{y:F9},{(j > 20 ? 0.5 : (j / 32.0) - 0.625)}\n")));
        JsonNode point = Run.Ok(
                "resistance",
                scratch.Write("w.yaml", "hull: { mesh: { file: w.csv, waterline: 0 } }"),
                "--method",
                "michell",
                "--fn",
                "0.35",
                "--json")
            .Json.Items("points")[0];

        Assert.That(
            point.Number("residuary_n") / (0.5 * 1025 * 0.35 * 0.35 * 98.1 * 14.8791),
            Is.EqualTo(1.2486e-3).Within(0.5).Percent);
    }

    // Nothing is fitted to these. The bounds hold the figures of docs/other-boats.md against getting worse.
    [TestCase("Catamaran|Trimaran", 5, 21)]
    [TestCase("Long", 4, 5.2)]
    public void The_distance_from_sailors_polars(string kinds, int count, double most)
    {
        string[][] polars = Files.SharedRows("validation/other-boats-polars.csv");
        List<double> means = [];
        foreach (
            string[] row in Files
                .SharedRows("validation/other-boats.csv")
                .Where(row => kinds.Split('|').Contains(row[1].Split(' ')[0])))
        {
            string[] keys =
                "hull.loa hull.lwl hull.beam hull.draft mass keel.mass sail_area rig.p rig.e rig.i rig.j".Split(' ');
            string boat =
                (
                    row[1] == "Long Keel"
                        ? "keel.type: long\n"
                        : $"type: {row[1].Split(' ')[0]}\n"
                            + $"keel.type: {(row[1].EndsWith('l') ? "twin" : "centreboard")}\n")
                + string.Concat(
                    keys.Zip(row[2..])
                        .Where(pair => pair.Second.Length > 0)
                        .Select(pair => $"{pair.First}: {pair.Second}\n"));
            string[][] known = Array.FindAll(polars, point => point[0] == row[0]);
            string Axis(int column) => string.Join(',', known.Select(point => point[column]).Distinct());
            var ours = Ask.About(boat, "polar", $"--tws {Axis(1)} --twa {Axis(2)}")
                .Items("points")
                .ToDictionary(
                    point => (point.Number("tws_kn"), point.Number("twa_deg")), point => point.Number("speed_kn"));
            double[] errors = Array.ConvertAll(
                known,
                point => 100 * ((ours[(Files.Number(point[1]), Files.Number(point[2]))] / Files.Number(point[3])) - 1));
            means.Add(errors.Average(Math.Abs));
            TestContext.Out.WriteLine(Invariant($"figure: {row[0]} {means[^1]:F1} %, bias {errors.Average():F1} %"));
        }

        Assert.That(means, Has.Count.EqualTo(count));
        Assert.That(means.Average(), Is.LessThan(most));
    }

    // As OBJ, about x = 0.
    private static string Box(double length, double breadth, double y, double bottom, double top) =>
        string.Concat(
            from z in new[] { bottom, top }
            from side in new[] { y - (breadth / 2), y + (breadth / 2) }
            from x in new[] { -length / 2, length / 2 }
            select Invariant($"v {x} {side} {z}\n")
        ) + "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
}
