using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Reports;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>A result as a view shows it.</summary>
/// <param name="Request">What was asked.</param>
/// <param name="Result">What came of it.</param>
/// <param name="Pictures">The name and the data URL of each picture.</param>
/// <param name="Tables">As HTML.</param>
/// <param name="Files">The names of its files.</param>
public sealed record Finished(
    JobRequest Request,
    JobResult Result,
    IReadOnlyList<(string Name, string Url)> Pictures,
    IReadOnlyList<string> Tables,
    IReadOnlyList<string> Files);

/// <summary>A view's job: one at a time, with progress, and stopped when the next is started.</summary>
/// <param name="gate">Gives it its turn.</param>
/// <param name="changed">Is told, from any thread, when there is something new to show.</param>
public sealed class JobRun(WorkGate gate, Action changed) : IProgress<JobProgress>, IDisposable
{
    private CancellationTokenSource? running;

    public bool IsRunning => running is not null;

    public JobProgress? Progress { get; private set; }

    /// <summary>The last good result, which a later refusal leaves in place.</summary>
    public Finished? Last { get; private set; }

    public string? Error { get; private set; }

    /// <summary>Runs a request after a pause, in which a drag may go on.</summary>
    public async Task Start(Studio studio, JobRequest request, Func<string, bool> shows, bool isNarrow, TimeSpan pause)
    {
        Cancel();
        using CancellationTokenSource own = running = new();
        (Progress, Error) = (null, null);
        changed();
        try
        {
            await Task.Delay(pause, own.Token);
            Finished done = await gate.Run(
                stop =>
                    Task.FromResult(
                        Finish(
                            request,
                            BoundedJob.Run(new JobRunner(studio.Source, gate.Threads), request, this, stop),
                            shows,
                            isNarrow,
                            stop)),
                own.Token);
            Last = running == own ? done : Last;
        }
        catch (Exception error) when (error is InputException or BusyException or OperationCanceledException)
        {
            Error =
                running != own ? Error
                : error is InputException refused ? Wording.Of(refused.Diagnostic, string.Empty)
                : error.Message;
        }
        finally
        {
            running = running == own ? null : running;
            changed();
        }
    }

    public void Refuse(InputException error)
    {
        Cancel();
        Error = Wording.Of(error.Diagnostic, string.Empty);
    }

    public void Cancel()
    {
        CancellationTokenSource? stopped = running;
        running = null;
        stopped?.Cancel();
    }

    public void Report(JobProgress value)
    {
        Progress = value;
        changed();
    }

    public void Dispose() => Cancel();

    private static Finished Finish(
        JobRequest request, JobResult result, Func<string, bool> shows, bool isNarrow, CancellationToken stop)
    {
        var report = Reports.Report.Of(result);
        string Url(Picture picture)
        {
            stop.ThrowIfCancellationRequested();
            return "data:image/png;base64,"
                + Convert.ToBase64String(isNarrow ? picture.ToNarrowPng() : picture.ToPng());
        }

        return new Finished(
            request,
            result,
            [.. report.Pictures.Where(picture => shows(picture.Name)).Select(picture => (picture.Name, Url(picture)))],
            [.. report.Tables.Select(table => table.ToHtml(open: table.Rows.Count <= 45))],
            [.. report.Files.Select(file => file.Name)]);
    }
}
