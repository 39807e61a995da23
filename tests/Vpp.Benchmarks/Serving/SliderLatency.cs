using PuppeteerSharp;
using Vpp.Web.Tests;

namespace Vpp.Benchmarks;

/// <summary>
/// From a slider's input event to the frame after the one that has the new polar, in the browser's own clock.
/// </summary>
internal static class SliderLatency
{
    // Every move is to a notch that the server has not seen lately.
    private const string Drag = """
        async (id, moves) => {
          const slider = document.getElementById(id), curve = document.querySelector('#polar .curve'), times = [];
          for (let move = 1; move <= moves; move++) {
            const redrawn = new Promise(done => new MutationObserver((_, own) => (own.disconnect(), done()))
              .observe(curve, { attributes: true }));
            const start = performance.now();
            slider.value = (move * 7) % 101 - 50;
            slider.dispatchEvent(new Event('input', { bubbles: true }));
            await redrawn;
            await new Promise(painted => requestAnimationFrame(() => setTimeout(painted)));
            times.push(performance.now() - start);
          }
          return times.sort((a, b) => a - b);
        }
        """;

    public static async Task Measure(ServedTool server)
    {
        await using IBrowser browser = await Chromium.Launch();
        foreach (
            (string boat, string key) in new[]
            {
                ("yd41", "sail_area"),
                ("yd41", "hull-lcb"),
                ("cruiser", "mass"),
                ("catamaran", "sail_area"),
                ("dinghy", "sail_area"),
            })
        {
            IBrowserContext profile = await browser.CreateBrowserContextAsync();
            IPage page = await profile.NewPageAsync();
            await page.GoToAsync(server.Url);
            await (await page.WaitForSelectorAsync($"[data-file='{boat}.yaml']")).ClickAsync();
            await page.WaitForSelectorAsync("#polar");
            double[] times = await page.EvaluateFunctionAsync<double[]>(Drag, $"f-{key}-slider", 101);
            Console.WriteLine(
                Invariant($"{boat}, {key}: median {times[50]:0} ms, {times[50] * 0.06:0.0} frames at 60 Hz; ")
                    + Invariant($"nine of ten within {times[90]:0} ms"));
            await profile.CloseAsync();
        }
    }
}
