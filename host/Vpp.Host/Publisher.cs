using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Reports;
using Vpp.Reports.Drawing;

namespace Vpp.Host;

/// <summary>Shows reports as the common options ask: tables or JSON, warnings, and files.</summary>
internal sealed class Publisher(Invocation call)
{
    // Enough to keep every core busy, and few enough that a fleet's results never pile up.
    private const int Batch = 32;
    private const int MostOverlaid = 11;

    private readonly FileNames names = new();
    private readonly bool json = call.Get(Flags.Json);
    private readonly int? threads = call.Threads;

    /// <summary>Where files go; null where none are to be written.</summary>
    public string? Folder => json && call.Get(Flags.Out) is null ? null : call.OutputFolder;

    public int Publish(Report report)
    {
        Show(report, oneOfMany: false);
        if (Folder is string folder)
        {
            foreach (string path in report.Write(folder, names.Claim(report.Name), !call.Get(Flags.NoPlots), threads))
            {
                call.Terminal.Error.WriteLine($"wrote {path}");
            }

            Warn(report.FileWarnings(), string.Empty);
        }

        return report.Failed ? Exit.SomeFailed : Exit.Done;
    }

    /// <summary>Publishes each boat's result, and draws the first few of several in one more figure.</summary>
    public int PublishAndOverlay<T>(
        BoatEntry[] boats, Func<BoatEntry, int?, T> compute, Func<T, Report> report, string figureName, Func<T[], Figure> overlay)
        where T : class
    {
        var kept = new T?[Math.Min(boats.Length, MostOverlaid)];
        int status = PublishEach([.. Enumerable.Range(0, boats.Length)], (int i, int? share) =>
        {
            T result = compute(boats[i], share);
            Report made = report(result);
            if (i < kept.Length)
            {
                kept[i] = result;
            }

            return made;
        });
        if (kept.OfType<T>().ToArray() is { Length: > 1 } results && Folder is string folder && !call.Get(Flags.NoPlots))
        {
            string path = Path.Combine(folder, figureName + ".png");
            AtomicFile.Write(path, overlay(results).ToPng());
            call.Terminal.Error.WriteLine($"wrote {path}");
        }

        return status;
    }

    /// <summary>
    /// Makes and shows a report for each item, in order. One that is refused is reported and the rest go on.
    /// <paramref name="make"/> is told how many threads it may use itself.
    /// </summary>
    public int PublishEach<T>(IReadOnlyList<T> items, Func<T, int?, Report> make)
    {
        if (items.Count == 1)
        {
            return Publish(make(items[0], threads));
        }

        int refused = 0, failed = 0, files = 0;
        foreach (T[] batch in items.Chunk(Batch))
        {
            List<(Report Report, string Stem)> done = [];
            foreach ((Report? report, string? refusal) in Work.Map(batch, threads, item => Attempt.Of(() => make(item, 1))))
            {
                if (report is null)
                {
                    call.Terminal.Fail(refusal!);
                    refused++;
                    continue;
                }

                Show(report, oneOfMany: true);
                failed += report.Failed ? 1 : 0;
                done.Add((report, names.Claim(report.Name)));
            }

            if (Folder is string folder)
            {
                files += Work.Map(done, threads, item => item.Report.Write(folder, item.Stem, !call.Get(Flags.NoPlots), 1).Length).Sum();
                done.ForEach(item => Warn(item.Report.FileWarnings(), $"{item.Report.Name}: "));
            }
        }

        if (files > 0)
        {
            call.Terminal.Error.WriteLine(Invariant($"wrote {files} files to {Folder}"));
        }

        return refused == items.Count ? Exit.BadInput : refused + failed > 0 ? Exit.SomeFailed : Exit.Done;
    }

    private void Show(Report report, bool oneOfMany)
    {
        call.Terminal.Out.Write(
            !json ? report.ToText() + (oneOfMany ? "\n" : string.Empty)
            : report.Json is null ? string.Empty
            : report.Json() + "\n");
        Warn(report.Warnings, oneOfMany ? $"{report.Name}: " : string.Empty);
    }

    private void Warn(IEnumerable<string> warnings, string prefix)
    {
        foreach (string warning in warnings)
        {
            call.Terminal.Warn(prefix + warning);
        }
    }
}
