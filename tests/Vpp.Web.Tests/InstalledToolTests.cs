using PuppeteerSharp;

namespace Vpp.Web.Tests;

/// <summary>The page of a server that .ci/check-packages has started, with a boat, from the installed tool.</summary>
public sealed class InstalledToolTests
{
    [Test]
    [Explicit("It needs that server's address in VPP_TEST_URL.")]
    public async Task Its_page_follows_a_slider_and_draws_pictures()
    {
        await using IBrowser browser = await Chromium.Launch();
        await using Tab tab = await Tab.Open(browser, Environment.GetEnvironmentVariable("VPP_TEST_URL")!);

        await tab.DragToEnd("#f-sail_area-slider");
        Assert.That(await tab.Read("#gain", "than the baseline"), Does.Contain("faster"));
        await tab.Click("#to-crossover");
        await tab.See(".report img");
    }
}
