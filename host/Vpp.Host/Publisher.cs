using System.Text;
using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Host;

/// <summary>Shows results as the common flags ask: tables or JSON, warnings, and files.</summary>
internal sealed class Publisher(Invocation call)
{
    // The files of this many boats are drawn together.
    private const int Batch = 32;
    private const int MostOverlaid = 11;

    private readonly ReportFolder? folder = call.FilesFolder is string path
        ? new ReportFolder(path, call.Jobs.Threads)
        {
            OnKept = (file, kept) => call.Terminal.Error.WriteLine($"kept the earlier {file} as {kept}"),
        }
        : null;

    /// <summary>Null where no files are to be written. It knows every file that has been read so far.</summary>
    public ReportFolder? Folder
    {
        get
        {
            call.NewInputs().ToList().ForEach(input => folder?.Protect(input));
            return folder;
        }
    }

    /// <summary>Returns the exit status.</summary>
    public int Publish(JobResult result, Report? placed = null)
    {
        Report report = placed ?? Place(result);
        Show(report, Output(report, oneOfMany: false), oneOfMany: false);
        if (folder is not null)
        {
            Announce(folder.Save(report));
            Warn([.. result.FileWarnings, .. report.PictureWarnings], string.Empty);
        }

        return result.Failed ? Exit.SomeFailed : Exit.Done;
    }

    /// <summary>
    /// Shows each result in order, and overlays the first few. One that was refused is reported, and the rest go on.
    /// </summary>
    public int PublishEach(IEnumerable<JobOutcome> outcomes)
    {
        int count = 0,
            refused = 0,
            failed = 0,
            files = 0;
        List<JobResult> first = [];
        foreach (JobOutcome[] batch in outcomes.Chunk(Batch))
        {
            Report[] reports = [.. batch.Select(outcome => outcome.Result).OfType<JobResult>().Select(Place)];
            byte[]?[] outputs = Cores.Map(reports, call.Jobs.Threads, report => Output(report, oneOfMany: true));
            int shown = 0;
            foreach ((_, JobResult? result, Diagnostic? refusal) in batch)
            {
                count++;
                if (result is null)
                {
                    call.Fail(refusal!);
                    refused++;
                    continue;
                }

                Show(reports[shown], outputs[shown++], oneOfMany: true);
                failed += result.Failed ? 1 : 0;
                first.AddRange(count <= MostOverlaid ? [result] : []);
            }

            if (folder is not null)
            {
                files += folder.Save(reports).Count;
                Array.ForEach(
                    reports,
                    report =>
                        Warn([.. report.Result.FileWarnings, .. report.PictureWarnings], $"{report.Result.Name}: "));
            }
        }

        if (files > 0)
        {
            call.Terminal.Error.WriteLine(Invariant($"wrote {files} files to {call.FilesFolder}"));
        }

        if (call.FilesFolder is string path && Report.Overlay(first) is Picture overlay)
        {
            string file = Path.Combine(path, overlay.Name + ".png");
            AtomicFile.Write(file, overlay.ToPng());
            Announce([file]);
        }

        return refused == count ? Exit.BadInput
            : refused + failed > 0 ? Exit.SomeFailed
            : Exit.Done;
    }

    public void Announce(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            call.Terminal.Error.WriteLine($"wrote {path}");
        }
    }

    private Report Place(JobResult result) => Folder?.Place(result) ?? Report.Of(result);

    private byte[]? Output(Report report, bool oneOfMany) =>
        call.Json ? report.ToJsonLine() : Encoding.UTF8.GetBytes(report.ToText() + (oneOfMany ? "\n" : string.Empty));

    private void Show(Report report, byte[]? output, bool oneOfMany)
    {
        JobResult result = report.Result;
        foreach (Diagnostic error in result.Errors)
        {
            call.Fail(error);
        }

        call.Terminal.Write(output ?? []);

        Warn(result.Warnings, oneOfMany ? $"{result.Name}: " : string.Empty);
    }

    private void Warn(IEnumerable<Diagnostic> warnings, string prefix)
    {
        foreach (Diagnostic warning in warnings)
        {
            call.Warn(warning, prefix);
        }
    }
}
