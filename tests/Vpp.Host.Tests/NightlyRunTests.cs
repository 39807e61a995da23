using System.Diagnostics;

namespace Vpp.Host.Tests;

/// <summary>The shipped scenario, in real processes.</summary>
public class NightlyRunTests
{
    private static readonly string Nightly = Files.InRepository("scenarios/examples/nightly.yaml");

    private Scratch undisturbed = null!;
    private TimeSpan duration;

    [OneTimeSetUp]
    public void RunUndisturbed()
    {
        undisturbed = new Scratch();
        var clock = Stopwatch.StartNew();
        using var run = Child.Vpp(null, "run", Nightly, "--out", undisturbed.Folder);
        Assert.That(run.Finish(), Is.Zero, run.Output);
        duration = clock.Elapsed;
    }

    [OneTimeTearDown]
    public void Clean() => undisturbed.Dispose();

    [Test]
    public void Killed_at_random_moments_and_rerun_it_gives_the_same_bytes([Values(1, 2)] int seed)
    {
        using var scratch = new Scratch();
        var random = new Random(seed);
        for (int i = 0; i < 4; i++)
        {
            using var doomed = Child.Vpp(null, "run", Nightly, "--out", scratch.Folder);
            Thread.Sleep(duration * random.Between(0.1, 0.55));
        }

        Run.Ok("run", Nightly, "--out", scratch.Folder, "--threads", "1");

        Assert.That(Child.Results(scratch.Folder), Is.EquivalentTo(Child.Results(undisturbed.Folder)));
    }

    [TestCase("mount -o remount,size=$(du -sk . | cut -f1)k .", "No space left")]
    [TestCase("mount -o remount,ro .", "Read-only")]
    public void A_disk_that_cannot_be_written_gives_a_clear_error_and_leaves_earlier_results_whole(
        string spoil, string reason)
    {
        using var scratch = new Scratch();
        using Child? probe = Child.Find("unshare") is string unshare
            ? new Child(unshare, ["-rm", "mount", "-t", "tmpfs", "none", scratch.Folder])
            : null;
        if (probe?.Finish() != 0)
        {
            Assert.Ignore("This machine does not let a test mount a small disk of its own.");
        }

        Directory.CreateDirectory(scratch["disk"]);
        string changed = scratch.Write(
            "nightly.yaml",
            File.ReadAllText(Nightly)
                .Replace("boats/", Files.InRepository("scenarios/examples/boats/"), StringComparison.Ordinal)
                .Replace("crew: 240", "crew: 250", StringComparison.Ordinal));
        using var run = new Child(
            "unshare",
            [
                "-rm",
                "sh",
                "-c",
                $"mount -t tmpfs none \"$0\" && cd \"$0\" && cp -r \"$1\"/. . && {spoil} && {{ dotnet "
                    + $"\"$2\" run \"$3\" --out .; echo \"status $?\"; diff -r . \"$1\" && echo intact; }}",
                scratch["disk"],
                undisturbed.Folder,
                Child.VppDll,
                changed,
            ]);
        run.Finish();

        Assert.That(
            run.Output,
            Does.Match($"error: cannot write .*{reason}")
                .And.Contain("status 1")
                .And.Contain("intact")
                .And.Not.Contain(" at "));
    }

    [Test]
    public void In_a_browser_the_page_needs_nothing_else_and_a_point_shows_its_values([Values(500, 1400)] int width)
    {
        string? browser = Child.Find("chromium", "chromium-browser", "google-chrome");
        if (browser is null)
        {
            Assert.Ignore("Chromium is not on the PATH.");
        }

        // The copy is alone in its folder. Focus has the same style rule as hover, and a script can give it.
        using var scratch = new Scratch();
        string page = scratch.Write(
            "report.html",
            File.ReadAllText(undisturbed["nightly/report.html"])
                + """
                <script>onload = () => {
                  const point = document.querySelector('.point'), tip = point.querySelector('.tip'),
                    before = getComputedStyle(tip).display;
                  document.querySelectorAll('details').forEach(fold => fold.open = true);
                  point.focus();
                  const found = [[...document.images].every(image => image.naturalWidth > 300),
                    document.images.length > 10, performance.getEntriesByType('resource').length,
                    document.documentElement.scrollWidth <= innerWidth, before, getComputedStyle(tip).display,
                      tip.textContent];
                  document.body.textContent = 'FOUND ' + found.join(' ');
                };</script>
                """
        );
        using var chromium = new Child(
            browser!,
            [
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                "--user-data-dir=" + scratch["profile"],
                Invariant($"--window-size={width},900"),
                "--dump-dom",
                new Uri(page).AbsoluteUri,
            ]);
        chromium.Finish();

        Assert.That(
            chromium.Output, Does.Match(@"FOUND true true 0 true none inline \d\.\d\d kn at 30° in 6 kn of wind"));
    }
}
