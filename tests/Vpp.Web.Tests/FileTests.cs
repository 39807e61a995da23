using Vpp.Web.Serving;

namespace Vpp.Web.Tests;

/// <summary>The files that go into the server and come out of it: uploads, downloads and reports.</summary>
public sealed class FileTests
{
    private static readonly string Cruiser = Files.Boat("cruiser");

    [Test]
    public async Task Two_different_uploads_of_one_name_are_refused()
    {
        using var scratch = new Scratch();
        string namesake = scratch.Write("cruiser.yaml", File.ReadAllText(Files.Boat("yd41")));
        await using Served server = await Served.Start();

        Answer answer = await server.Job("polar?tws=10&twa=90", Served.Parts(("boat", Cruiser), ("boat", namesake)));

        answer.IsProblem(400, "cruiser.yaml: is the name of two different uploads");
    }

    [Test]
    public async Task A_download_is_refused_for_several_boats_and_is_of_the_one_that_is_picked()
    {
        string fleet = File.ReadAllText(ApiTests.Input("fleet.json"));
        await using Served server = await Served.Start();

        Answer several = await server.Job("polar?tws=10&twa=90&download=polar.json", fleet),
            picked = await server.Job("polar?tws=10&twa=90&download=polar.json&boat=Alpha", fleet);

        several.IsProblem(400, "is of one boat, and here are 2");
        Assert.That((string?)picked.Json["name"], Does.Contain("Alpha"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public async Task Only_a_real_folder_with_a_report_and_runs_is_a_scenario()
    {
        using var scratch = new Scratch();
        foreach (string folder in new[] { "out/night", "out/.hidden", "out/no-runs", "elsewhere" })
        {
            Directory.CreateDirectory(scratch[folder + (folder == "out/no-runs" ? string.Empty : "/runs/0001")]);
            scratch.Write(folder + "/report.html", folder);
        }

        Directory.CreateSymbolicLink(scratch["out/linked"], scratch["elsewhere"]);
        await using Served server = await Served.Start(new ServerOptions { Port = 0, ReportsFolder = scratch["out"] });

        Assert.That((await server.Get("reports/night/report.html")).Text, Is.EqualTo("out/night"));
        Assert.That(new ReportShelf(scratch["out"]).List().Select(one => one.Scenario), Is.EqualTo(new[] { "night" }));
        foreach (string name in new[] { ".hidden", "no-runs", "linked" })
        {
            Assert.That((await server.Get($"reports/{name}/report.html")).Status, Is.EqualTo(404), name);
        }
    }
}
