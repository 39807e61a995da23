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
        await Enter(await Build(draft, await Fetch(draft, draft.Files)));
    }

    /// <summary>Follows what another tab has done to a boat. With no JSON, it has discarded her.</summary>
    /// <exception cref="InputException">Her files are lost.</exception>
    public async Task Follow(string id, string? json)
    {
        Studio? open = Studio?.Shown.Draft.Id == id ? Studio : null;
        if (json is null)
        {
            Unlist(id);
        }
        else if (Draft.FromJson(json) is Draft draft)
        {
            List(draft);
            await (open?.Adopt(draft, await Fetch(draft, draft.Files.Except(open.Wanted.Files))) ?? Task.CompletedTask);
        }
    }

    /// <summary>With a number, where an earlier boat has her name.</summary>
    public string LabelOf(Draft draft) =>
        drafts.TakeWhile(other => other.Id != draft.Id).Count(other => other.Name == draft.Name) is > 0 and int earlier
            ? Invariant($"{draft.Name} ({earlier + 1})")
            : draft.Name;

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
        Unlist(draft.Id);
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

    private async Task<List<Upload>> Fetch(Draft draft, IEnumerable<KeptFile> kept)
    {
        List<Upload> files = [];
        foreach (KeptFile file in kept)
        {
            files.Add(
                await browser.Fetch(file)
                    ?? throw new InputException(
                        $"The browser has lost {file.Name}, which {draft.Name} needs. "
                            + "Drop it here again, and open her once more."));
        }

        return files;
    }

    private void List(Draft draft)
    {
        int place = drafts.FindIndex(other => other.Id == draft.Id);
        drafts.RemoveAll(other => other.Id == draft.Id);
        drafts.Insert(place < 0 ? drafts.Count : place, draft);
    }

    private void Unlist(string id)
    {
        drafts.RemoveAll(other => other.Id == id);
        Studio = Studio?.Shown.Draft.Id == id ? null : Studio;
    }

    private async Task Enter(Studio studio)
    {
        (Studio, studio.Changed) = (studio, isOwn => Store(studio, isOwn));
        await Show(FirstView);
        await Store(studio, isOwn: true);
    }

    private async Task Store(Studio studio, bool isOwn)
    {
        Draft draft = studio.Shown.Draft;
        List(draft);
        Changed?.Invoke();
        if (isOwn && !await browser.Keep(draft))
        {
            IsForgetful = true;
            Changed?.Invoke();
        }
    }
}
