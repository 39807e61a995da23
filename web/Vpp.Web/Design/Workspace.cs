using Vpp.Engine;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>One page's boats, the one that is open, and the view. Each change is kept in the browser.</summary>
public sealed class Workspace(Browser browser, WorkGate gate)
{
    public const string FirstView = "polar";
    public const string StartView = "open";

    private readonly List<Draft> drafts = [];

    /// <summary>Is raised when the page must be drawn again.</summary>
    public event Action? Changed;

    public IReadOnlyList<Draft> Drafts => drafts;

    /// <summary>Null where no boat is open.</summary>
    public Studio? Studio { get; private set; }

    public string View { get; private set; } = StartView;

    public bool IsNarrow { get; set; }

    /// <summary>What went wrong last, outside any field.</summary>
    public string? Notice { get; set; }

    /// <summary>Whether the browser has refused to keep something.</summary>
    public bool IsForgetful { get; private set; }

    public async Task<Visit> Recall()
    {
        Visit visit = await browser.Recall();
        drafts.AddRange(
            visit.Drafts.Select(Draft.FromJson).OfType<Draft>().OrderBy(draft => draft.Id, StringComparer.Ordinal));
        IsNarrow = visit.IsNarrow;
        return visit;
    }

    public async Task Show(string view)
    {
        (View, Notice) = (view, null);
        Changed?.Invoke();
        await browser.NotePlace(Studio?.Shown.Draft.Id, view);
    }

    /// <summary>Opens a boat that the browser has kept, as the last tab left her.</summary>
    /// <exception cref="InputException">Her files are lost.</exception>
    public async Task Reopen(Draft draft)
    {
        draft =
            (await browser.Recall()).Drafts.Select(Draft.FromJson).FirstOrDefault(kept => kept?.Id == draft.Id)
            ?? draft;
        List<Upload> files = [];
        foreach (KeptFile file in draft.Files)
        {
            files.Add(
                await browser.Fetch(file)
                    ?? throw new InputException(
                        $"The browser has lost {file.Name}, which {draft.Name} needs. "
                            + "Drop it here again, and open her once more."));
        }

        await Enter(await Build(draft, files));
    }

    /// <summary>Opens a new boat, who is her own baseline.</summary>
    /// <exception cref="InputException">There can be no such boat.</exception>
    public async Task Open(Picked source, IReadOnlyList<Upload> files, Edits? edits = null, Picked? rival = null)
    {
        var draft = new Draft(Guid.CreateVersion7().ToString("N"), source, [.. files.Select(KeptFile.Of)])
        {
            Edits = edits ?? Edits.None,
            Baseline = edits ?? Edits.None,
            Rival = rival,
        };
        Studio studio = await Build(draft, files);
        await Keep(files);

        // Opening the same again, untouched, makes no second boat.
        Draft? twin = drafts.Find(other => other.ToJson() == (studio.Shown.Draft with { Id = other.Id }).ToJson());
        await Enter(twin is null ? studio : await Build(twin, files));
    }

    public async Task Keep(IEnumerable<Upload> files)
    {
        foreach (Upload file in files.Where(file => file.Content.Length > 0))
        {
            IsForgetful |= !await browser.Keep(file);
        }
    }

    public async Task Discard(Draft draft)
    {
        drafts.RemoveAll(other => other.Id == draft.Id);
        Studio = Studio?.Shown.Draft.Id == draft.Id ? null : Studio;
        await browser.Forget(draft);
        await Show(StartView);
    }

    /// <summary>Runs a step, and shows why it was refused, if it was.</summary>
    public async Task Attempt(Func<Task> step)
    {
        Notice = null;
        try
        {
            await step();
        }
        catch (Exception error) when (error is InputException or BusyException)
        {
            Notice = error.Message;
        }

        Changed?.Invoke();
    }

    private Task<Studio> Build(Draft draft, IReadOnlyList<Upload> files) =>
        gate.Run(_ => Task.FromResult(new Studio(draft, files, gate.Threads)), CancellationToken.None);

    private async Task Enter(Studio studio)
    {
        (Studio, studio.Changed) = (studio, () => Store(studio));
        await Show(FirstView);
        await Store(studio);
    }

    private async Task Store(Studio studio)
    {
        Draft draft = studio.Shown.Draft;
        int place = drafts.FindIndex(other => other.Id == draft.Id);
        drafts.RemoveAll(other => other.Id == draft.Id);
        drafts.Insert(place < 0 ? drafts.Count : place, draft);
        Changed?.Invoke();
        if (!await browser.Keep(draft))
        {
            IsForgetful = true;
            Changed?.Invoke();
        }
    }
}
