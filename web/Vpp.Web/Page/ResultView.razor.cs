using Microsoft.AspNetCore.Components;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Web.Design;
using Vpp.Web.Serving;

namespace Vpp.Web.Page;

/// <summary>Runs a job on the open boat and shows its report. It follows her, or waits for its button.</summary>
public sealed partial class ResultView : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(120);

    private JobRun run = null!;
    private (JobRequest? Request, bool IsNarrow) asked;

    [Parameter]
    [EditorRequired]
    public required Func<JobRequest> Request { get; set; }

    /// <summary>The words on the button that starts it; null for a job that follows the boat.</summary>
    [Parameter]
    public string? Button { get; set; }

    /// <summary>The pictures to show; null for all.</summary>
    [Parameter]
    public string[]? Pictures { get; set; }

    [Parameter]
    public bool HasTables { get; set; } = true;

    /// <summary>What else can be done with the result.</summary>
    [Parameter]
    public RenderFragment<JobResult>? Actions { get; set; }

    [Inject]
    private Workspace Workspace { get; set; } = null!;

    [Inject]
    private WorkGate Gate { get; set; } = null!;

    [Inject]
    private Browser Browser { get; set; } = null!;

    private bool IsStale => run.Last is not null && run.Last.Request != Ask(quietly: true);

    public void Dispose() => run.Dispose();

    protected override void OnInitialized() => run = new JobRun(Gate, () => InvokeAsync(StateHasChanged));

    protected override Task OnParametersSetAsync() =>
        Button is null && (Ask(quietly: false), Workspace.IsNarrow) != asked
            ? Start(run.Last is null ? TimeSpan.Zero : Pause)
            : Task.CompletedTask;

    private Task Start(TimeSpan pause)
    {
        asked = (Ask(quietly: false), Workspace.IsNarrow);
        return asked.Request is null
            ? Task.CompletedTask
            : run.Start(Workspace.Studio!, asked.Request, Shows, asked.IsNarrow, pause);
    }

    private bool Shows(string picture) => Pictures?.Contains(picture) ?? true;

    // The files of the pictures that it shows and, with its tables, of its data.
    private IEnumerable<string> Offered(Finished done) =>
        done.Files.Where(file =>
            Downloads.DetailFor(file) == Detail.Pictures ? Shows(Path.GetFileNameWithoutExtension(file)) : HasTables);

    private JobRequest? Ask(bool quietly)
    {
        try
        {
            return Workspace.Studio is null ? null : Request();
        }
        catch (InputException error)
        {
            if (!quietly)
            {
                run.Refuse(error);
            }

            return null;
        }
    }

    private Task Download(JobResult result, string file) =>
        Workspace.Attempt(async () => await Browser.Download(await Task.Run(() => Downloads.Of(result, file))));
}
