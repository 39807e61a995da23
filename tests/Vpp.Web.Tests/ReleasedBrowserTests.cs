using System.Text.Json.Nodes;
using PuppeteerSharp;

namespace Vpp.Web.Tests;

/// <summary>
/// The boats that a browser kept for a release open in this build. Each release's browser.json lies with its other
/// records in Vpp.Compatibility.Tests. It has the browser's storage, and what the page showed for each boat.
/// </summary>
public sealed class ReleasedBrowserTests
{
    private const string Record = "browser.json";

    // These scripts name the storage as the releases left it, whatever page.js calls it now.
    private const string WithFiles = """
        const withFiles = (use) => new Promise((resolve, reject) => {
          const opening = indexedDB.open('vpp', 1);
          opening.onupgradeneeded = () => opening.result.createObjectStore('files');
          opening.onerror = () => reject(opening.error);
          opening.onsuccess = () => {
            const transaction = opening.result.transaction('files', 'readwrite');
            const result = use(transaction.objectStore('files'));
            transaction.oncomplete = () => { opening.result.close(); resolve(result); };
          };
        });
        """;
    private const string Restore = $$"""
        async (json) => {
          {{WithFiles}}
          const kept = JSON.parse(json);
          Object.entries(kept.localStorage).forEach(([key, value]) => localStorage.setItem(key, value));
          await withFiles((files) => Object.entries(kept.files)
            .forEach(([hash, text]) => files.put(new TextEncoder().encode(text).buffer, hash)));
        }
        """;
    private const string Dump = $$"""
        async () => {
          {{WithFiles}}
          const [keys, contents] = await withFiles((files) => [files.getAllKeys(), files.getAll()]);
          const files = keys.result.map((hash, i) => [hash, new TextDecoder().decode(contents.result[i])]);
          return JSON.stringify({ localStorage: { ...localStorage }, files: Object.fromEntries(files) });
        }
        """;

    private static readonly string Releases = Files.InRepository("tests/Vpp.Compatibility.Tests/Releases");

    private static IEnumerable<string> Recorded =>
        Directory.GetFiles(Releases, Record, SearchOption.AllDirectories)
            .Select(path => Path.GetFileName(Path.GetDirectoryName(path))!);

    [SetUp]
    public void NeedChromium()
    {
        if (Chromium.Program is null)
        {
            Assert.Ignore("There is no chromium on the path.");
        }
    }

    [TestCaseSource(nameof(Recorded))]
    public async Task Every_kept_boat_opens_with_its_files_edits_and_rival(string release)
    {
        string json = File.ReadAllText(Path.Combine(Releases, release, Record));
        JsonNode kept = JsonNode.Parse(json)!;
        await using Served server = await Served.Start();
        await using IBrowser browser = await Chromium.Launch();
        await using Tab tab = await Tab.Open(browser, server.Url);

        // The storage is filled on a page without scripts, so that this build first meets it as the release left it.
        await tab.Page.GoToAsync(server.Url + "health");
        await tab.Page.EvaluateExpressionAsync(
            "localStorage.clear(); sessionStorage.clear(); "
                + "new Promise((done) => { indexedDB.deleteDatabase('vpp').onsuccess = () => done(true); })");
        await tab.Page.EvaluateFunctionAsync(Restore, json);
        await tab.Page.GoToAsync(server.Url);
        await tab.See("header");

        Assert.That(await tab.Page.QuerySelectorAllAsync("#boats option"), Has.Length.EqualTo(Boats(kept).Count));
        Assert.That(await tab.Read("#boats"), Is.EqualTo((string?)kept["localStorage"]!["vpp.last"]));
        foreach ((string id, JsonNode? shown) in Boats(kept))
        {
            await tab.Page.SelectAsync("#boats", id);
            await tab.Until($"localStorage['vpp.last'] == '{id}' || !!document.querySelector('#notice')");
            Assert.That(await tab.Page.QuerySelectorAsync("#notice"), Is.Null, id);
            await UnfoldAll(tab);
            await tab.Read("#f-name", (string)shown!["fields"]!["f-name"]!);

            Assert.That(
                (await Shown(tab, shown["fields"]!.AsObject().Select(field => field.Key))).ToJsonString(),
                Is.EqualTo(shown.ToJsonString()));
        }
    }

    [Test]
    [Explicit("It writes a record. See the README.md of Vpp.Compatibility.Tests.")]
    public async Task Record_the_newest_release()
    {
        string program = Environment.GetEnvironmentVariable("VPP_RECORD_FROM") ?? string.Empty;
        string path = Path.Combine(
            Directory.GetDirectories(Releases).MaxBy(one => Version.Parse(Path.GetFileName(one).Split('-')[0]))!,
            Record);
        Assert.That(program, Does.Exist, "Set VPP_RECORD_FROM.");
        Assert.That(path, Does.Not.Exist);
        using var server = new Child("dotnet", [program, "serve", "--port", "0", "--json"]);
        server.WaitFor("\"url\"");
        await using IBrowser browser = await Chromium.Launch();
        await using Tab tab = await Tab.Open(
            browser, (string)JsonNode.Parse(server.Output.Split('\n').First(line => line is ['{', ..]))!["url"]!);

        JsonObject boats = await MakeBoats(tab);

        JsonNode kept = JsonNode.Parse(await tab.Page.EvaluateFunctionAsync<string>(Dump))!;
        kept["shown"] = boats;
        File.WriteAllText(
            path,
            kept.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }) + "\n");
    }

    private static JsonObject Boats(JsonNode kept) => kept["shown"]!.AsObject();

    // Only given values and sliders on given values are noted, since a later release may estimate differently.
    private static async Task<JsonObject> MakeBoats(Tab tab)
    {
        JsonObject boats = [];
        Task Kept(string text) =>
            tab.Until($"localStorage['vpp.draft.' + localStorage['vpp.last']]?.includes('{text}')");
        Task Upload(params string[] names) =>
            tab.Upload([.. names.Select(name => Path.Combine(Releases, "..", "Inputs", name))]);
        async Task Opened(string name)
        {
            await tab.Until($"document.querySelector('#boats option:checked')?.innerText.includes('{name}')");
            await UnfoldAll(tab);
        }

        async Task Type(string key, string text)
        {
            await tab.Type("#f-" + key, text);
            await Kept($"\"{text}\"");
        }

        async Task Slide(string key)
        {
            await tab.Page.FocusAsync($"#f-{key.Replace('.', '-')}-slider");
            await tab.Page.Keyboard.PressAsync("End");
            await Kept($"\"{key}\":50");
        }

        async Task Note(params string[] keys) =>
            boats[await tab.Read("#boats")] = await Shown(tab, keys.Prepend("name").Select(key => "f-" + key));

        // A boat file with a rival, a typed value, a typed sail, a condition, a slider and a refused value.
        await Upload("sloop.yaml");
        await Opened("Sloop");
        await Upload("rival.pol");
        await Kept("rival.pol");
        await tab.Click("#to-polar");
        await Type("mass", "6 t");
        await Type("code0-0", "55");
        await Type("option-tws", "8,14");
        await Slide("hull.beam");
        await Type("hull-draft", "deep");
        await tab.Read("#f-hull-draft-error");
        await Note("mass", "hull-loa", "option-tws", "hull-beam", "hull-beam-slider", "hull-draft", "code0-0");

        // A bare mesh, whose boat is nothing but typed values.
        await Upload("offsets.csv");
        await tab.Type("#mesh #new-mass", "6 t");
        await tab.Type("#mesh #new-sail_area", "60", "Enter");
        await Opened("offsets");
        await Slide("sail_area");
        await Note("mass", "sail_area", "sail_area-slider");

        // A certificate that is picked from a download.
        await Upload("fleet.json");
        await tab.Type("#find", "Bravo", "End");
        await tab.Until("document.querySelectorAll('#picker .link').length == 1");
        await tab.Click("#picker .link");
        await Opened("Bravo");
        await Type("crew-mass", "300");
        await Note("hull-loa", "crew-mass");

        await Upload("catamaran.yaml");
        await Opened("Catamaran");
        await Slide("mass");
        await Note("type", "mass", "mass-slider");

        await Upload("runabout.yaml");
        await Opened("Runabout");
        await Type("option-speed", "20,30");
        await Slide("planing.deadrise");
        await Note("option-speed", "planing-deadrise", "planing-deadrise-slider");
        return boats;
    }

    private static async Task UnfoldAll(Tab tab)
    {
        const string folded = "aside h2 button[aria-expanded=false]";
        await tab.Page.EvaluateExpressionAsync($"document.querySelectorAll('{folded}').forEach(one => one.click())");
        await tab.Until($"!document.querySelector('{folded}')");
    }

    // The values of some fields, the fields that are refused, and whether a rival's polar is drawn.
    private static async Task<JsonNode> Shown(Tab tab, IEnumerable<string> fields) =>
        JsonNode.Parse(
            await tab.Page.EvaluateFunctionAsync<string>(
                """
                (ids) => JSON.stringify({
                  fields: Object.fromEntries(
                    ids.split(' ').map((id) => [id, document.getElementById(id)?.value ?? null])),
                  refused: [...document.querySelectorAll('aside [aria-invalid]')].map((field) => field.id),
                  rival: !!document.querySelector('#polar .rival'),
                })
                """,
                string.Join(' ', fields)))!;
}
