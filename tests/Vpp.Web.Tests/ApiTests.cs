using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Vpp.Jobs;

namespace Vpp.Web.Tests;

/// <summary>Each job over HTTP answers as its command does.</summary>
public sealed class ApiTests
{
    private static readonly string Cruiser = Files.Boat("cruiser");

    // A file is an example boat or an input of the compatibility tests, after the name of its part if it has one.
    private static readonly (string Target, string[] Files)[] Calls =
    [
        ("polar?tws=8,12&twa=45:180:45&max-heel=20&no_flying_sails", ["yd41"]),
        ("polar?tws=10&set=mass=7t&set=sails.code0.area=60", ["cruiser"]),
        ("polar?tws=10&twa=90", ["fleet.json"]),
        ("polar?tws=10&twa=90&boat=%232", ["fleet.json"]),
        ("point?tws=6m/s&twa=45", ["catamaran"]),
        ("resistance?speed=10:40:10&method=savitsky-long", ["deep-v"]),
        ("check", ["brochure"]),
        ("compare?tws=10", ["cruiser", "rival.pol"]),
        ("compare?tws=10", ["certificate.json"]),
        ("convert", ["rival.pol"]),
        ("validate", ["fleet.json"]),
        ("hydrostatics?waterline=0.5&units=mm", ["box.obj"]),
        ("stability?heel=0:90:30", ["cruiser"]),
        ("sweep?vary=sail_area=-10%25:10%25:10%25&vary=hull.lcb=-4,-2&tws=10", ["cruiser"]),
        ("sensitivity?tws=10", ["brochure"]),
        ("optimize?vary=hull.lcb=-5:-1&tws=10", ["cruiser"]),
        ("fit?tws=12", ["certificate.json"]),
    ];

    private Served server = null!;

    public static string Input(string name) =>
        name.Contains('.', StringComparison.Ordinal)
            ? Files.InRepository("tests/Vpp.Compatibility.Tests/Inputs/" + name)
            : Files.Boat(name);

    [OneTimeSetUp]
    public async Task Start() => server = await Served.Start();

    [OneTimeTearDown]
    public async Task Stop() => await server.DisposeAsync();

    [TestCaseSource(nameof(Calls))]
    public async Task An_answer_is_what_the_command_prints((string Target, string[] Files) call)
    {
        string[] paths = [.. call.Files.Select(Input)];
        char joint = call.Target.Contains('?', StringComparison.Ordinal) ? '&' : '?';
        string named = $"{call.Target}{joint}filename={Path.GetFileName(paths[0])}";

        Answer answer = await (
            paths.Length == 1
                ? server.Job(named, new ByteArrayContent(File.ReadAllBytes(paths[0])))
                : server.Job(call.Target, Served.Parts([.. paths.Select(path => ("polars", path))])));

        Assert.That(answer.Status, Is.EqualTo(200), answer.Text);
        Assert.That(answer.Text, Is.EqualTo(Run.Ok(Traffic.Arguments(call.Target, paths)).Out));
    }

    [Test]
    public void Those_calls_cover_every_job_but_a_new_boat() =>
        Assert.That(
            Calls.Select(call => call.Target.Split('?')[0]).Distinct().Append("new"),
            Is.EquivalentTo(JobType.All.Select(type => type.Name)));

    [Test]
    public async Task A_new_boat_is_the_file_that_the_command_writes()
    {
        using var scratch = new Scratch();
        Run.Ok("new", scratch["boat.yaml"], "--type", "dinghy");

        Assert.That(
            (await server.Job("new?type=dinghy&download=boat.yaml", string.Empty)).Text,
            Is.EqualTo(File.ReadAllText(scratch["boat.yaml"])));
    }

    [TestCase("router.pol", "text/plain")]
    [TestCase("polar.png", "image/png")]
    public async Task A_download_is_the_file_that_the_command_writes(string file, string type)
    {
        using var scratch = new Scratch();
        Run.Ok("polar", Cruiser, "--tws", "10", "--out", scratch.Folder);

        Answer answer = await server.Job($"polar?tws=10&download={file}", File.ReadAllText(Cruiser));

        Assert.That(answer.Bytes, Is.EqualTo(File.ReadAllBytes(scratch["cruiser-12-" + file])));
        Assert.That(
            (answer.Type, answer.Headers["Content-Disposition"].Split(';')[0]), Is.EqualTo((type, "attachment")));
    }

    [Test]
    public async Task A_mesh_and_a_polar_come_as_parts_and_the_fitted_boat_names_no_path_of_the_server()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["hulls"]);
        string mesh = scratch.Write("hulls/lines.csv", Hulls.Offsets),
            boat = scratch.Write("own.yaml", "mass: 6000\nsail_area: 60\nhull: { mesh: hulls/lines.csv, draft: 2 }\n");
        Run.Ok("polar", boat, "--tws", "8,12", "--set", "mass=6200", "--no-plots", "--out", scratch.Folder);
        MultipartFormDataContent Body() =>
            Served.Parts(("to", scratch["own-router.pol"]), ("boat", boat), ("file", mesh));

        Answer fit = await server.Job("fit?tws=12", Body()),
            file = await server.Job("fit?tws=12&download=fitted.yaml", Body());

        Assert.That(
            fit.Text, Is.EqualTo(Run.Ok("fit", boat, "--to", scratch["own-router.pol"], "--tws", "12", "--json").Out));
        Assert.That(file.Text, Does.Contain("file: 'hulls/lines.csv'"));
    }

    [Test]
    public async Task A_path_in_a_request_is_never_read_though_the_file_is_there()
    {
        string mesh = Input("box.obj"),
            polar = Uri.EscapeDataString(Input("rival.pol")),
            boat = File.ReadAllText(Cruiser);

        Answer[] answers =
        [
            await server.Job("check", $"mass: 5000\nhull: {{ mesh: '{mesh}' }}"),
            await server.Job($"check?set=hull.mesh={Uri.EscapeDataString(mesh)}", boat),
            await server.Job($"fit?to={polar}", boat),
            await server.Job($"convert?polar={polar}", boat),
            await server.Job($"resistance?measured={Uri.EscapeDataString(Input("tank.csv"))}", boat),
            await server.Job($"new?from={Uri.EscapeDataString(Input("certificate.json"))}", string.Empty),
        ];

        Array.ForEach(answers, answer => answer.IsProblem(400, "was not uploaded"));
    }

    [Test]
    public async Task Bad_input_is_placed_by_file_line_and_key()
    {
        Answer answer = await server.Job("polar?filename=mine.yaml", "name: x\nmass: heavy\nhull: { lao: 10 }");

        answer.IsProblem(400, "mine.yaml:2: mass: expected a number");
        Assert.That(
            answer.Json.Items("errors")
                .Select(error => ((string?)error["code"], (int?)error["line"], (string?)error["key"])),
            Is.EqualTo(new[] { ("bad-value", 2, "mass"), ("unknown-key", 3, "hull.lao") }));
    }

    [TestCase("polar?twss=8", 400, "did you mean 'tws'")]
    [TestCase("polar?out=somewhere", 400, "out")]
    [TestCase("polar?download=router.gpx", 400, "router.pol")]
    [TestCase("sweep?vary=hull.cp=2,3", 400, "hull.cp")]
    [TestCase("optimize?vary=hull.lcb=-4:-2&tws=10&min_stix=150", 422, "")]
    [TestCase("polra", 404, "did you mean 'polar'")]
    [TestCase("polar?tws=1:100:0.1&twa=0:180:1", 413, "179371 points")]
    [TestCase("sweep?vary=mass=7000:9000:1", 413, "2001 variants")]
    [TestCase("sweep?vary=mass=7000:8000:1&tws=1:40:1", 413, "120120 points")]
    [TestCase("optimize?vary=mass=7000:8000&tws=1:40:1", 413, "points")]
    public async Task What_cannot_be_done_gets_its_status_and_a_reason(string target, int status, string detail) =>
        (await server.Job(target, File.ReadAllText(Cruiser))).IsProblem(status, detail);

    [Test]
    public async Task A_body_that_is_too_large_empty_or_broken_is_refused()
    {
        using var broken = new StringContent(
            "--b\r\nContent-Disposition: form-data; name=boat; filename=a\r\n\r\nmass: 1");
        broken.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } };

        (await server.Job("polar", new ByteArrayContent(new byte[(32 << 20) + 1]))).IsProblem(413, "32 MB");
        (await server.Job("polar", string.Empty)).IsProblem(400, "the body is empty");
        (await server.Job("polar", broken)).IsProblem(400, "multipart");
        (await server.Get("api/v1/polar")).IsProblem(405, "POST");
    }

    [Test]
    public async Task One_refused_boat_of_several_is_told_in_the_headers()
    {
        using var scratch = new Scratch();

        Answer answer = await server.Job(
            "polar?tws=10&twa=90",
            Served.Parts(
                ("boat", Cruiser), ("boat", scratch.Write("bad.yaml", "mass: é")), ("boat", Files.Boat("yd41"))));

        Assert.That(
            (answer.Status, answer.Type, answer.Text.Count(c => c == '\n')),
            Is.EqualTo((200, "application/x-ndjson", 2)));
        Assert.That(answer.Headers["Vpp-Failed"], Is.EqualTo("1"));
        Assert.That(answer.Headers["Vpp-Error"], Does.StartWith("bad.yaml:1: mass"));
    }

    [Test]
    public async Task The_document_is_valid_and_has_every_job_and_option()
    {
        Answer answer = await server.Get("openapi/v1.json");
        Microsoft.OpenApi.Reader.ReadResult read = OpenApiDocument.Parse(answer.Text, "json");

        Assert.That(read.Diagnostic!.Errors, Is.Empty);
        foreach (JobType type in JobType.All)
        {
            JsonNode post = answer.Json["paths"]!["/api/v1/" + type.Name]!["post"]!;
            IEnumerable<string?> named = post.Items("parameters")
                .Select(one => (string?)one["name"])
                .Concat(post["requestBody"]!["content"]!["multipart/form-data"]!["schema"]!["properties"]!.Keys());
            Assert.That(named.Append("no_plots"), Is.SupersetOf(type.Options.Select(option => option.Name)));
        }
    }

    [Test]
    public async Task Many_clients_at_once_each_get_their_own_answer()
    {
        var traffic = new Traffic([Cruiser, Files.Boat("brochure")], args => Run.Ok(args).Out);

        await traffic.Send(server.Url, requests: 100, seed: 1);

        Assert.That(traffic.Faults, Is.Empty);
    }

    [Test]
    public async Task No_damaged_request_is_a_fault_of_the_server()
    {
        var random = new Random(15);
        const string letters = "=&%:,.-+ []{}#'\"\n\\/0123456789eé";
        string Damaged(string text) =>
            Enumerable.Range(0, random.Next(1, 4))
                .Aggregate(
                    text,
                    (so, _) =>
                        random.Next(so.Length) is var at
                            ? so.Remove(at, random.Next(2)).Insert(at, letters[random.Next(letters.Length)].ToString())
                            : so);

        for (int round = 0; round < 150; round++)
        {
            (string target, string[] files) = Calls[random.Next(13)];
            string body = File.ReadAllText(Input(files[0]));
            Answer answer = await (
                round % 2 == 0 || target.Split('?') is not [string job, string query]
                    ? server.Job(target, Damaged(body))
                    : server.Job($"{job}?{Damaged(query)}", body));

            Assert.That(answer.Status, Is.AnyOf(200, 400, 413), answer.Text);
        }
    }
}
