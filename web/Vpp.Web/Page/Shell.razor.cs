using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;
using Vpp.Engine;
using Vpp.Web.Design;
using Vpp.Web.Serving;

namespace Vpp.Web.Page;

/// <summary>The whole page: the bar, the inputs and one view.</summary>
public sealed partial class Shell : IDisposable
{
    private const string ReportsView = "reports";

    private static readonly (string Id, string Title, bool NeedsSails)[] Views =
    [
        (Workspace.FirstView, "Polar", false),
        ("targets", "Targets", true),
        ("crossover", "Crossover", true),
        ("resistance", "Resistance", false),
        ("stability", "Stability", false),
        ("ratios", "Ratios", false),
        ("tornado", "Tornado", false),
        ("sweep", "Sweep", false),
        ("compare", "Compare", true),
        ("downloads", "Downloads", false),
    ];

    private DotNetObjectReference<Shell>? self;
    private bool isReady;
    private bool isReading;
    private string? drawn;

    [Inject]
    private Workspace Workspace { get; set; } = null!;

    [Inject]
    private Intake Intake { get; set; } = null!;

    [Inject]
    private IJSRuntime Script { get; set; } = null!;

    private bool Sails => Workspace.Studio?.Shown.Now.Polar is not null;

    // A planing boat has no GZ curve.
    private IEnumerable<(string Id, string Title, bool NeedsSails)> Offered =>
        Views.Where(view =>
            Workspace.Studio is Studio studio
            && (Sails || !view.NeedsSails)
            && (view.Id != "stability" || studio.Shown.Now.Typed.Check.Form is not null));

    private string View =>
        Workspace.View is Workspace.StartView or ReportsView || Offered.Any(view => view.Id == Workspace.View)
            ? Workspace.View
        : Workspace.Studio is null ? Workspace.StartView
        : Workspace.FirstView;

    [JSInvokable]
    public void Resized(bool isNarrow)
    {
        Workspace.IsNarrow = isNarrow;
        StateHasChanged();
    }

    [JSInvokable]
    public Task ChangedElsewhere(string id, string? json) => Workspace.Attempt(() => Workspace.Follow(id, json));

    public void Dispose()
    {
        Workspace.Changed -= StateHasChanged;
        self?.Dispose();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (isReady && drawn != View)
        {
            drawn = View;
            await Script.InvokeVoidAsync("vpp.scrollToTop");
        }

        if (firstRender)
        {
            await Workspace.Attempt(Intake.Start);
            isReady = true;
            Workspace.Changed += StateHasChanged;
            StateHasChanged();
            await Script.InvokeVoidAsync("vpp.watch", self = DotNetObjectReference.Create(this));
        }
    }

    private async Task Read(InputFileChangeEventArgs dropped)
    {
        isReading = true;
        await Workspace.Attempt(async () => await Intake.Take(await Contents(dropped)));
        isReading = false;
    }

    private static async Task<List<Upload>> Contents(InputFileChangeEventArgs dropped)
    {
        IReadOnlyList<IBrowserFile> files = dropped.GetMultipleFiles(dropped.FileCount);
        if (files.Count > ServerLimits.Parts || files.Sum(file => file.Size) > ServerLimits.BodyBytes)
        {
            throw new InputException(
                Invariant($"That is too much for the page, which takes {ServerLimits.Parts} files ")
                    + Invariant($"and {ServerLimits.BodyMegabytes} MB at once. The command line takes more."));
        }

        List<Upload> uploads = [];
        foreach (IBrowserFile file in files)
        {
            string name = Upload.NameOf(file.Name);
            byte[] content = file.Size > 0 ? new byte[file.Size] : throw new InputException($"{name}: is empty");
            try
            {
                await using Stream stream = file.OpenReadStream(ServerLimits.BodyBytes);
                await stream.ReadExactlyAsync(content);
            }
            catch (Exception error)
                when (error is IOException or JSException or InvalidOperationException or TimeoutException)
            {
                throw new InputException($"{name}: the browser cannot read it; expected a file, and no folder");
            }

            uploads.Add(new Upload(name, content));
        }

        return uploads;
    }

    private Task Switch(string? id) =>
        Workspace.Attempt(() => Workspace.Reopen(Workspace.Drafts.First(draft => draft.Id == id)));
}
