using PuppeteerSharp;

namespace Vpp.Web.Tests;

/// <summary>The machine's Chromium, headless and kept off the network.</summary>
internal static class Chromium
{
    public static string? Program =>
        (Environment.GetEnvironmentVariable("PATH") ?? string.Empty)
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);

    public static Task<IBrowser> Launch() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Program,
                Headless = true,
                Timeout = 180_000,
                DefaultViewport = new ViewPortOptions { Width = 1400, Height = 900 },

                // It refuses to run as root with its sandbox.
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            });
}
