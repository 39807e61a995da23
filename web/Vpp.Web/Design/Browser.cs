using Microsoft.JSInterop;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>What a tab had open.</summary>
/// <param name="Drafts">Every draft that the browser keeps, as JSON.</param>
/// <param name="Own">The draft that this tab showed.</param>
/// <param name="Last">The one that any tab showed last.</param>
/// <param name="View">This tab's view.</param>
/// <param name="IsNarrow">Whether the window is a phone's.</param>
public sealed record Visit(string[] Drafts, string? Own, string? Last, string? View, bool IsNarrow);

/// <summary>The functions of page.js. Those that keep something return false where the browser will not.</summary>
public sealed class Browser(IJSRuntime script)
{
    public ValueTask<Visit> Recall() => script.InvokeAsync<Visit>("vpp.recall");

    public ValueTask<bool> Keep(Draft draft) => script.InvokeAsync<bool>("vpp.keepDraft", draft.Id, draft.ToJson());

    public ValueTask Forget(Draft draft) => script.InvokeVoidAsync("vpp.forgetDraft", draft.Id);

    public ValueTask NotePlace(string? draft, string view) => script.InvokeVoidAsync("vpp.notePlace", draft, view);

    public ValueTask<bool> Keep(Upload file) =>
        script.InvokeAsync<bool>("vpp.keepFile", KeptFile.Of(file).Hash, StreamOf(file));

    public ValueTask Download(Upload file) => script.InvokeVoidAsync("vpp.download", file.Name, StreamOf(file));

    /// <summary>Null where the browser has lost it.</summary>
    public async Task<Upload?> Fetch(KeptFile file)
    {
        try
        {
            await using IJSStreamReference kept = await script.InvokeAsync<IJSStreamReference>(
                "vpp.fetchFile", file.Hash);
            await using Stream stream = await kept.OpenReadStreamAsync(ServerLimits.BodyBytes);
            byte[] content = new byte[kept.Length];
            await stream.ReadExactlyAsync(content);
            return new Upload(file.Name, content);
        }
        catch (JSException)
        {
            return null;
        }
    }

    private static DotNetStreamReference StreamOf(Upload file) => new(new MemoryStream(file.Content, writable: false));
}
