using System.Net;
using System.Text.Json.Nodes;
using Vpp.Web.Serving;

namespace Vpp.Web.Tests;

/// <summary>Who is let in, what can be reached, and how work is stopped.</summary>
public sealed class ServerTests
{
    private const string Token = "0123456789abcdef-for-a-test";

    // Minutes of work, by a slow method on a slow kind of boat.
    private const string Long = "sweep?vary=mass=2000:2999:0.5&tws=4:30:2&method=michell";

    private static readonly string Boat = File.ReadAllText(Files.Boat("trimaran"));

    [Test]
    public async Task Only_this_machines_name_and_the_pages_own_origin_are_let_in()
    {
        await using Served server = await Served.Start();
        string own = server.Url.TrimEnd('/');

        (await server.Get("health", ("Host", "rebound.example"))).IsProblem(403, "Host");
        (await server.Get(string.Empty, ("Host", "localhost.example"))).IsProblem(403, "Host");
        foreach (string origin in new[] { "https://other.example", "null", "http://127.0.0.1:1", own + ".example" })
        {
            (await server.Job("check", Boat, ("Origin", origin))).IsProblem(403, "Origin");
            (await server.Send(HttpMethod.Post, "_blazor/negotiate", null, [("Origin", origin)])).IsProblem(
                403, "Origin");
        }

        Assert.That((await server.Job("check", Boat, ("Origin", own))).Status, Is.EqualTo(200));
        Assert.That((await server.Get("health", ("Host", "localhost:9"))).Status, Is.EqualTo(200));
        Assert.That(server.Url, Does.StartWith("http://127.0.0.1:"));
    }

    [Test]
    public async Task With_a_token_a_program_sends_it_and_a_browser_types_it()
    {
        await using Served server = await Served.Start(new ServerOptions { Port = 0, Token = Token });
        Task<Answer> SignIn(string token) =>
            server.Send(HttpMethod.Post, "sign-in", new FormUrlEncodedContent([new("token", token)]), []);

        (await server.Job("check", Boat)).IsProblem(401, "Bearer");
        (await server.Job("check", Boat, ("Authorization", "Bearer " + Token[..^1]))).IsProblem(401, "Bearer");
        (await server.Get("reports/a/report.html")).IsProblem(401, "Bearer");
        Assert.That(
            (await server.Job("check", Boat, ("Authorization", "Bearer " + Token), ("Host", "office.example"))).Status,
            Is.EqualTo(200));
        Assert.That((await SignIn("wrong")).Text, Does.Contain("<p>That is not its token"));
        string cookie = (await SignIn(Token)).Headers["Set-Cookie"];
        Assert.That(cookie, Does.Contain("httponly").And.Contain("samesite=strict").And.Not.Contain(Token));
        Assert.That((await server.Get(string.Empty, ("Cookie", cookie.Split(';')[0]))).Text, Does.Contain("page.js"));
    }

    [Test]
    public async Task The_command_refuses_what_it_cannot_serve_before_it_listens()
    {
        using var scratch = new Scratch();
        await using Served first = await Served.Start();
        using var untokened = Child.Vpp(null, "serve", "--listen", "0.0.0.0", "--port", "0");
        using var weak = new Child("dotnet", [Child.VppDll, "serve", "--port", "0"], token: "short");

        Assert.That((untokened.Finish(), weak.Finish()), Is.EqualTo((2, 2)));
        Assert.That(untokened.Output, Does.Contain("needs a token in VPP_TOKEN"));
        Run.Vpp("serve", "--listen", "somewhere").IsRefusal("expected an address");
        Run.Vpp("serve", "--port", "70000").IsRefusal("--port");
        Run.Vpp("serve", "--port", Invariant($"{first.Port}")).IsRefusal("is in use");
        Run.Vpp("serve", scratch.Write("bad.yaml", "mass: heavy"), "--port", "0").IsRefusal("bad.yaml:1: mass");
    }

    [Test]
    public async Task Waiting_jobs_are_limited_and_dropped_ones_stop()
    {
        await using Served server = await Served.Start();
        using var drop = new CancellationTokenSource();
        Task[] calls =
        [
            .. Enumerable.Range(0, ServerLimits.Running + ServerLimits.Waiting)
                .Select(_ => server.Job(Long, new StringContent(Boat), drop.Token)),
        ];
        await server.WaitForJobs(ServerLimits.Running, ServerLimits.Waiting);

        Answer busy = await server.Job("check", Boat),
            bad = await server.Job("check?colour=red", Boat);
        await drop.CancelAsync();
        await server.WaitForJobs(running: 0);

        busy.IsProblem(429, "waiting");
        bad.IsProblem(400, "colour");
        Assert.That(busy.Headers, Does.ContainKey("Retry-After"));
        Assert.That(calls.Count(call => call.IsCompletedSuccessfully), Is.Zero);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public async Task SIGTERM_stops_the_work_in_hand_and_the_server_ends_well()
    {
        using var scratch = new Scratch();
        using var vpp = Child.Vpp(null, "serve", "--port", "0", "--json", "--out", scratch["out"]);
        vpp.WaitFor("\"url\"");
        using var client = new HttpClient
        {
            BaseAddress = new Uri(
                (string)JsonNode.Parse(vpp.Output.Split('\n').First(line => line.StartsWith('{')))!["url"]!),
        };
        Task<HttpResponseMessage> call = client.PostAsync("api/v1/" + Long, new StringContent(Boat));
        vpp.WaitUntil(() => client.GetStringAsync("health").Result.Contains("\"running\":1", StringComparison.Ordinal));

        Assert.That(vpp.Terminate(), Is.Zero, vpp.Output);
        Assert.That((await call).StatusCode, Is.EqualTo(HttpStatusCode.ServiceUnavailable));
        Assert.That(vpp.Output, Does.Not.Contain("error"));
        Assert.That(Directory.EnumerateFileSystemEntries(scratch.Folder), Is.Empty);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public async Task Of_the_output_folder_only_the_files_of_reports_are_served()
    {
        using var scratch = new Scratch();
        Run.Ok(
            "run",
            scratch.Write(
                "night.yaml",
                $"name: night\nboats: {{ a: '{Files.Boat("cruiser")}' }}\n"
                    + $"jobs: [{{ type: polar, tws: 10, no_plots: true }}]\n"),
            "--out",
            scratch["out"]);
        Directory.CreateDirectory(scratch["out/private"]);
        Array.ForEach(
            ["secret.txt", "out/loose.txt", "out/private/notes.txt", "out/night/notes.key"],
            name => scratch.Write(name, "secret"));
        File.CreateSymbolicLink(scratch["out/night/link.txt"], scratch["secret.txt"]);
        await using Served server = await Served.Start(new ServerOptions { Port = 0, ReportsFolder = scratch["out"] });

        Answer report = await server.Get("reports/night/runs/0001/report.html");

        Assert.That(report.Text, Is.EqualTo(File.ReadAllText(scratch["out/night/runs/0001/report.html"])));
        Assert.That(report.Headers["Content-Security-Policy"], Does.StartWith("default-src 'none'"));
        Assert.That(
            new ReportShelf(scratch["out"]).List().Select(one => one.Link),
            Is.EqualTo(new[] { "/reports/night/report.html", "/reports/night/runs/0001/report.html" }));
        foreach (
            string path in new[]
            {
                "loose.txt",
                "private/notes.txt",
                "night/notes.key",
                "night/link.txt",
                "night/..%2f..%2fsecret.txt",
                "night/runs/0001/run.msgpack",
                "night/*.html",
            })
        {
            Assert.That((await server.Get("reports/" + path)).Status, Is.EqualTo(404), path);
        }
    }
}
