using System.Text.Json.Nodes;
using PuppeteerSharp;
using Vpp.Formats.Text;

namespace Vpp.Web.Tests;

/// <summary>The live page in headless Chromium. Its figures are held to the command line's.</summary>
public sealed class PageTests
{
    private const string SailArea = "#f-sail_area";
    private const string Curve = "document.querySelector('#polar .curve').getAttribute('d')";

    private Served? server;
    private IBrowser? browser;

    [OneTimeSetUp]
    public async Task Start()
    {
        if (Chromium.Program is null)
        {
            Assert.Ignore("There is no chromium on the path.");
        }

        (server, browser) = (await Served.Start(), await Chromium.Launch());
    }

    [OneTimeTearDown]
    public async Task Stop()
    {
        await (browser?.DisposeAsync() ?? default);
        await (server?.DisposeAsync() ?? default);
    }

    [Test]
    public async Task Five_typed_figures_give_the_router_file_of_the_command_line()
    {
        using Scratch own = new(),
            saved = new();
        Run.Ok(
            "polar",
            own.Write(
                "b.yaml", "name: Mine\nmass: 12100 lb\nsail_area: 62\nhull: { loa: 35 ft, beam: 3.5, draft: 1.9 }"),
            "--no-plots",
            "--out",
            own.Folder);
        await using Tab tab = await Open();

        foreach (
            (string field, string text) in new[]
            {
                ("name", "Mine"),
                ("hull-loa", "35 ft"),
                ("hull-beam", "3,5"),
                ("hull-draft", "1.9"),
                ("sail_area", "62"),
            })
        {
            await tab.Type("#new-" + field, text);
        }

        await tab.Type("#new-mass", "heavy", "Enter");
        await tab.Read("#new-mass-error", "expected a number");
        await tab.Type("#new-mass", "12100 lb", "Enter");
        await tab.Read("#f-hull-lcb-about", "estimated");
        await tab.Click("#to-downloads");

        Assert.That(
            File.ReadAllBytes(await tab.Download("#get-router-pol", saved, "mine-router.pol")),
            Is.EqualTo(File.ReadAllBytes(own["mine-router.pol"])));
    }

    [Test]
    public async Task A_drag_gives_the_sweeps_variant_and_her_file_gives_her_router_file()
    {
        using var saved = new Scratch();
        JsonNode[] swept = Run.Ok("sweep", Files.Boat("cruiser"), "--vary", "sail_area=0%,25%", "--json")
            .Json.Items("variants");
        double[] times = [.. swept.Select(variant => variant.Items("course_s_per_nm").Average(time => (double)time))];
        await using Tab tab = await (await Open()).WithExample("cruiser");
        string before = await tab.Page.EvaluateExpressionAsync<string>(Curve);

        await tab.DragToEnd(SailArea + "-slider");

        await tab.Read(SailArea + "-about", "\\+25 %");
        Assert.That(
            await tab.Read("#gain"),
            Is.EqualTo($"{Numbers.Fixed(times[0] - times[1], 1)} s per mile faster than the baseline"));
        Assert.That(await tab.Page.EvaluateExpressionAsync<string>(Curve), Is.Not.EqualTo(before));
        Assert.That(
            await tab.Page.EvaluateExpressionAsync<string>(
                Curve.Replace(".curve", ".baseline", StringComparison.Ordinal)),
            Is.EqualTo(before));

        await tab.Click("#to-downloads");
        Run.Ok(
            "polar",
            await tab.Download("#get-boat", saved, "cruiser-12-variant.yaml"),
            "--no-plots",
            "--out",
            saved["cli"]);
        Assert.That(
            File.ReadAllText(await tab.Download("#get-router-csv", saved, "cruiser-12-variant-router.csv")),
            Is.EqualTo(File.ReadAllText(saved["cli/cruiser-12-variant-router.csv"])));

        await tab.Click("#to-polar");
        await tab.Click("#undo");
        await tab.Read("#gain", "as the baseline");
    }

    [Test]
    public async Task A_bad_value_is_told_at_its_field_and_the_last_result_stays()
    {
        await using Tab tab = await (await Open()).WithExample("cruiser");
        await tab.Type("#f-mass", "9 t");
        string gain = await tab.Read("#gain", "slower");

        await tab.Type("#f-hull-draft", "2 fathoms");

        Assert.That(await tab.Read("#f-hull-draft-error"), Does.Contain("m, cm, mm, ft or in"));
        Assert.That(
            (await tab.Read("#gain"), await tab.Read("#f-hull-draft"), await tab.Read("#f-mass")),
            Is.EqualTo((gain, "2 fathoms", "9 t")));
        await tab.Type("#f-hull-draft", string.Empty);
        await tab.Read("#f-hull-draft-about", "estimated");
    }

    [Test]
    public async Task The_keyboard_points_at_the_polar_and_opens_the_forces()
    {
        JsonNode point = Run.Ok("point", Files.Boat("yd41"), "--tws", "14", "--twa", "30", "--json").Json;
        await using Tab tab = await (await Open()).WithExample("yd41");

        await tab.Page.FocusAsync("#polar");
        foreach (string key in Enumerable.Repeat("ArrowUp", 6).Append("ArrowRight"))
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        Assert.That(
            await tab.Read("#readout", "30.0° in 14 kn"),
            Does.Contain(Numbers.Fixed(point.Number("speed_kn"), 2) + " kn")
                .And.Contain(Numbers.Fixed(point.Number("heel_deg"), 1) + "°")
                .And.Contain((string)point["sails"]!));
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Read("dialog[open] summary", "14 kn at 30 deg");
        await tab.Page.Keyboard.PressAsync("Escape");

        // The middle of the diagram is far inside the lightest wind's curve, and a little below its centre.
        BoundingBox box = await (await tab.See("#polar")).BoundingBoxAsync();
        await tab.Page.Mouse.ClickAsync(box.X + (0.3m * box.Width), box.Y + (0.55m * box.Height));
        await tab.Read("dialog[open] summary", "in 6 kn at 1\\d\\d");
    }

    [Test]
    public async Task A_certificate_is_picked_from_a_download_compared_and_fitted()
    {
        string fleet = ApiTests.Input("fleet.json");
        JsonNode polar = Run.Ok("polar", fleet, "--boat", "#2", "--json").Json,
            fit = Run.Ok("fit", fleet, "--boat", "#2", "--json").Json;
        await using Tab tab = await Open();

        await tab.Upload(fleet);
        await tab.Type("#find", (string)polar["name"]!, "End");
        await tab.Until("document.querySelectorAll('#picker .link').length == 1");
        await tab.Click("#picker .link");

        Assert.That(
            await tab.Read("#winds tbody tr"),
            Does.Contain(Numbers.Fixed(polar.Items("targets")[0].Number("beat_vmg_kn"), 2)));
        await tab.See("#polar .rival");
        await tab.Click("#to-compare");
        await tab.Click("#fit .run");
        Assert.That(
            await tab.Read("#fit .report", "Fitted"), Does.Contain(Numbers.Fixed(fit.Number("error_after_pct"), 2)));
        await tab.Click("#take-fit");

        await tab.Until("document.querySelector('#boats option:checked')?.innerText.endsWith(', fitted')");
    }

    [Test]
    public async Task A_mesh_makes_a_boat_who_outlives_a_reload_and_a_restart()
    {
        using var scratch = new Scratch();
        string mesh = scratch.Write("lines.csv", Hulls.Offsets);
        JsonNode measured = Run.Ok(
            "check",
            scratch.Write("b.yaml", "mass: 6000\nsail_area: 60\nhull: { mesh: lines.csv }"),
            "--json").Json["measured"]!;
        Served own = await Served.Start();
        await using Tab tab = await Tab.Open(browser!, own.Url);

        await tab.Upload(mesh);
        await tab.Type("#mesh #new-mass", "6 t");
        await tab.Type("#mesh #new-sail_area", "60", "Enter");
        await tab.Read("#f-hull-cp-about", "from the mesh");
        Assert.That(await tab.Read("#f-hull-cp"), Is.EqualTo(Numbers.Significant(measured.Number("hull.cp"))));
        await tab.Type("#f-crew-mass", "300");
        await tab.Type("#f-hull-draft", "deep");
        await tab.Read("#f-hull-draft-error");
        await tab.DragToEnd(SailArea + "-slider");
        await tab.Read(SailArea, "^75$");
        string gain = await tab.Read("#gain");
        await tab.Until("Object.values(localStorage).some(draft => draft.includes('\"sail_area\":50'))");

        await tab.Page.ReloadAsync();
        Assert.That(await tab.Read("#gain"), Is.EqualTo(gain));
        await own.DisposeAsync();
        await tab.See("#offline:not([hidden])");
        Task back = tab.Page.WaitForNavigationAsync();
        await using Served again = await Served.Start(new ServerOptions { Port = own.Port });
        await back;

        Assert.That(
            (await tab.Read("#gain"), await tab.Read("#f-crew-mass"), await tab.Read("#f-hull-draft")),
            Is.EqualTo((gain, "300", "deep")));
    }

    [Test]
    public async Task A_served_boat_is_opened_her_name_stays_text_and_her_file_is_left_alone()
    {
        using var scratch = new Scratch();
        const string text =
            "name: '<img src=x onerror=alert(1)> & \"co\"'\nmass: 6000\nhull: { loa: 11 }\nsails: "
            + "[{ type: main, area: 35, name: '<b id=bold>x</b>' }, { type: jib, area: 30 }]\n";
        await using Served own = await Served.Start(
            new ServerOptions { Port = 0, Boats = [scratch.Write("b.yaml", text)] });
        await using Tab tab = await Tab.Open(browser!, own.Url);

        await tab.Read("#readout", "<b id=bold>x</b>");
        await tab.Type("#f-mass", "7000");
        await tab.Click("#to-targets");

        await tab.Read(".report summary", "^<img src=x onerror=alert\\(1\\)> & \"co\"");
        Assert.That(await tab.Page.QuerySelectorAllAsync("#bold, img[src=x]"), Is.Empty);
        Assert.That(Directory.GetFiles(scratch.Folder).Select(File.ReadAllText), Is.EqualTo(new[] { text }));
    }

    [Test]
    public async Task Two_tabs_on_one_boat_lose_no_edit_and_a_study_outlasts_another_view()
    {
        await using Tab first = await (await Open()).WithExample("cruiser");
        await first.Click("#to-sweep");
        await first.Click("#sweep .run");
        await first.See("#sweep .report");
        await first.Click("#to-polar");
        Tab second = await first.Another();

        await second.Type("#f-mass", "9000");
        await first.Page.BringToFrontAsync();
        await first.Read("#f-mass", "9000");
        await first.Type("#f-crew-mass", "250");
        await second.Read("#f-crew-mass", "250");
        await first.Click("#to-sweep");
        await first.Read("#sweep .stale", "has changed");
        await second.Page.ReloadAsync();

        Assert.That((await second.Read("#f-mass"), await second.Read("#f-crew-mass")), Is.EqualTo(("9000", "250")));
    }

    [Test]
    public async Task A_long_sweep_shows_its_progress_and_is_cancelled()
    {
        await using Tab tab = await (await Open()).WithExample("trimaran");
        await tab.Click("#to-sweep");
        await tab.Type("#values-0", "-9%:9%:0.01%");

        await tab.Click("#sweep .run");
        await tab.See("progress");
        await server!.WaitForJobs(running: 1);
        await tab.Click(".cancel");

        await tab.See("#sweep .run:enabled");
        await server.WaitForJobs(running: 0);
        Assert.That(
            await tab.Page.QuerySelectorAllAsync(".report, .alert[role=alert]:not([hidden]):not(#blazor-error-ui)"),
            Is.Empty);
    }

    [TestCase("cruiser", 390, 10)]
    [TestCase("deep-v", 1400, 6)]
    public async Task Every_view_shows_its_result_within_the_width_and_names_its_controls(
        string boat, int width, int views)
    {
        await using Tab tab = await (await Open(width)).WithExample(boat);
        string[] all = await tab.Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.views button')].map(b => b.id.slice(3))");

        foreach (string view in all)
        {
            await tab.Click("#to-" + view);
            await tab.See($"[data-view={view}]");
            await (view is "tornado" or "sweep" ? tab.Click($"#{view} .run") : Task.CompletedTask);
            await tab.See(
                view switch
                {
                    "polar" => "#drawing",
                    "compare" => "[data-choose-file]",
                    "downloads" => "#get-boat",
                    "ratios" => "#view > div:not([hidden]) .report table",
                    _ => "#view > div:not([hidden]) .report img",
                });

            Assert.That(
                await tab.Page.EvaluateExpressionAsync<int>(
                    "Math.max(...[document.documentElement, view].map(e => e.scrollWidth - e.clientWidth))"),
                Is.Zero,
                view);
            Assert.That(
                await tab.Page.EvaluateExpressionAsync<string[]>(
                    "[...document.querySelectorAll('input:not([hidden]), "
                        + "select')].filter(e => !e.labels.length && !e.ariaLabel).map(e => e.id)"),
                Is.Empty,
                view);
        }

        Assert.That(all, Has.Length.EqualTo(views));
    }

    private Task<Tab> Open(int width = 1400) => Tab.Open(browser!, server!.Url, width);
}
