using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Vpp.Web.Tests;

/// <summary>
/// The page in a browser profile of its own, used as a person uses it. Each step waits for what it needs.
/// </summary>
internal sealed class Tab(IBrowserContext profile, IPage page) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public IPage Page => page;

    public static async Task<Tab> Open(IBrowser browser, string url, int width = 1400)
    {
        IBrowserContext profile = await browser.CreateBrowserContextAsync();
        var tab = new Tab(profile, await profile.NewPageAsync());
        tab.Page.DefaultTimeout = tab.Page.DefaultNavigationTimeout = 120_000;
        tab.Page.PageError += (_, error) => tab.faults.Enqueue(error.Message);
        tab.Page.Request += (_, sent) =>
            Array.ForEach(
                sent.Request.Url.StartsWith("http", StringComparison.Ordinal)
                && !sent.Request.Url.StartsWith(url, StringComparison.Ordinal)
                    ? [sent.Request.Url]
                    : Array.Empty<string>(),
                tab.faults.Enqueue);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await tab.Page.GoToAsync(url);
        await tab.See("header");
        return tab;
    }

    /// <summary>A further tab of the same profile, which ends with this one.</summary>
    public async Task<Tab> Another()
    {
        IPage other = await profile.NewPageAsync();
        await other.GoToAsync(page.Url);
        return new Tab(profile, other);
    }

    public Task<IElementHandle> See(string selector) => page.WaitForSelectorAsync(selector);

    public Task Until(string condition) =>
        page.WaitForExpressionAsync(condition, new WaitForFunctionOptions { PollingInterval = 20 });

    /// <summary>Waits until its text, its value or its placeholder matches, and returns that.</summary>
    public async Task<string> Read(string selector, string pattern = ".")
    {
        const string find =
            "(s, p) => { const e = document.querySelector(s), t = e && (e.value || e.placeholder || e.innerText); "
            + "return t && new RegExp(p).test(t) && t; }";
        try
        {
            return await (
                await page.WaitForFunctionAsync(
                    find,
                    new WaitForFunctionOptions { PollingInterval = 20 },
                    selector,
                    pattern)).JsonValueAsync<string>();
        }
        catch (WaitTaskTimeoutException)
        {
            throw new AssertionException(
                $"{selector} never showed {pattern}:\n"
                    + $"{await page.EvaluateExpressionAsync<string>("document.body.innerText")}");
        }
    }

    /// <summary>Waits until it is shown, since a view may be on the page but still hidden.</summary>
    public async Task Click(string selector) =>
        await (await page.WaitForSelectorAsync(selector, new() { Visible = true })).ClickAsync();

    public async Task Type(string selector, string text, string end = "Tab")
    {
        await (await See(selector)).EvaluateFunctionAsync("e => { e.focus(); e.select(); }");
        await page.Keyboard.PressAsync("Backspace");
        await page.Keyboard.TypeAsync(text);
        await page.Keyboard.PressAsync(end);
    }

    public async Task Unfold(string section) =>
        await (
            await page.WaitForSelectorAsync($"xpath///aside//h2/button[normalize-space()='{section}']")
        ).ClickAsync();

    /// <summary>From its middle to its right end, with the mouse.</summary>
    public async Task DragToEnd(string slider)
    {
        BoundingBox box = await (await See(slider)).BoundingBoxAsync();
        decimal y = box.Y + (box.Height / 2);
        await page.Mouse.MoveAsync(box.X + (box.Width / 2), y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + box.Width + 5, y, new() { Steps = 25 });
        await page.Mouse.UpAsync();
    }

    public async Task Upload(params string[] paths) => await (await See("#files")).UploadFileAsync(paths);

    /// <summary>Clicks, and returns the path of the file that the browser saves.</summary>
    public async Task<string> Download(string button, Scratch into, string name)
    {
        await page.Client.SendAsync(
            "Browser.setDownloadBehavior",
            new
            {
                behavior = "allow",
                downloadPath = into.Folder,
                browserContextId = profile.Id,
            });
        await Click(button);
        for (int wait = 0; wait < 2400 && !File.Exists(into[name]); wait++)
        {
            await Task.Delay(50);
        }

        return into[name];
    }

    public async Task<Tab> WithExample(string file)
    {
        await Click($"[data-file='{file}.yaml']");
        await See("#drawing");
        return this;
    }

    public async ValueTask DisposeAsync()
    {
        await profile.CloseAsync();
        Assert.That(faults, Is.Empty, "Errors of scripts, or requests to other hosts.");
    }
}
