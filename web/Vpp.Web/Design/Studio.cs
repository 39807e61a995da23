using System.Collections.Concurrent;
using Vpp.Engine;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>
/// One boat that is open on a page. Changes are worked out one after the other, and those that come meanwhile are
/// taken together, so a drag never lags. It is used on the page's own thread.
/// </summary>
public sealed class Studio
{
    private const int MostUndone = 100;

    private readonly ConcurrentQueue<Upload> files;
    private readonly Appraiser appraiser;
    private readonly Queue<Func<Draft, Draft>> waiting = [];
    private readonly List<Draft> history = [];
    private Draft? inHand;
    private string? dragged;
    private bool hasOwnChanges;

    /// <exception cref="InputException">There can be no such boat.</exception>
    internal Studio(Draft draft, IEnumerable<Upload> uploads, int? threads)
    {
        files = new(uploads);
        appraiser = new Appraiser(new JobRunner(Source, threads));
        Shown = appraiser.Settle(draft, null);
    }

    public Settled Shown { get; private set; }

    /// <summary>The draft with every change so far, whether or not it has been worked out.</summary>
    public Draft Wanted => waiting.Aggregate(inHand ?? Shown.Draft, (draft, change) => change(draft));

    public bool CanUndo => history.Count > 0;

    public IEnumerable<Upload> Files => files.Reverse().DistinctBy(file => file.Name);

    /// <summary>Is told each new result, and whether this page had a hand in it.</summary>
    internal Func<bool, Task> Changed { get; set; } = _ => Task.CompletedTask;

    internal Uploads Source => new(files);

    public Task Type(string key, string text) => Change(draft => draft.Typing(key, text));

    /// <summary>Leaves a field as it is in force.</summary>
    public Task Untype(string key) =>
        Change(draft => draft with { Pending = draft.Pending.RemoveAll(one => one.Key == key) });

    /// <summary>By the key of its area. The places of the others change, so what is pending for them goes.</summary>
    public Task RemoveSail(string key) =>
        Change(draft =>
            (
                draft with
                {
                    Pending = draft.Pending.RemoveAll(one => one.Key.StartsWith("sails.", StringComparison.Ordinal)),
                }).Typing(key, string.Empty));

    public Task Slide(string key, int notch) =>
        Change(draft => draft.Sliding(key, Math.Clamp(notch, -Slider.Notches, Slider.Notches)), key);

    public Task CentreSliders() => Change(draft => draft.AtRest());

    public Task Pin() => Change(draft => draft with { Baseline = draft.Edits });

    public Task BackToBaseline() => Change(draft => draft with { Edits = draft.Baseline, Pending = [] });

    public Task DropRival() => Change(draft => draft with { Rival = null });

    /// <summary>Changes her with one more file at hand.</summary>
    public Task With(Upload file, Func<Draft, string, Draft> change)
    {
        // Her earlier states may need another file of that name.
        string name = file.Name;
        for (
            int copy = 2;
            files.Any(other => other.Name == name && !other.Content.AsSpan().SequenceEqual(file.Content));
            copy++)
        {
            name = Invariant($"{Path.GetFileNameWithoutExtension(file.Name)}-{copy}{Path.GetExtension(file.Name)}");
        }

        files.Enqueue(file with { Name = name });
        var kept = KeptFile.Of(file with { Name = name });
        return Change(draft => change(draft with { Files = draft.Files.Remove(kept).Add(kept) }, name));
    }

    /// <summary>Takes her over as another tab has left her.</summary>
    public Task Adopt(Draft draft, IEnumerable<Upload> further)
    {
        further.ToList().ForEach(files.Enqueue);
        history.Clear();
        return Work(_ => draft, isOwn: false);
    }

    public Task Undo()
    {
        if (history is not [.., Draft last])
        {
            return Task.CompletedTask;
        }

        history.RemoveAt(history.Count - 1);
        dragged = null;
        return Work(_ => last);
    }

    /// <summary>A request for the boat as she is shown.</summary>
    public JobRequest Request(string job, params (string Name, string Text)[] own) =>
        Conditions.Request(job, Shown.Now.Boat, Shown.Draft.Conditions, own);

    // One drag is one step to undo.
    private Task Change(Func<Draft, Draft> change, string? slider = null)
    {
        if (slider is null || slider != dragged)
        {
            history.Add(Wanted);
            history.RemoveRange(0, Math.Max(0, history.Count - MostUndone));
        }

        dragged = slider;
        return Work(change);
    }

    private async Task Work(Func<Draft, Draft> change, bool isOwn = true)
    {
        waiting.Enqueue(change);
        hasOwnChanges |= isOwn;
        while (inHand is null && waiting.Count > 0)
        {
            Draft wanted = inHand = Wanted;
            (bool own, hasOwnChanges) = (hasOwnChanges, false);
            waiting.Clear();
            try
            {
                Shown = await Task.Run(() => appraiser.Settle(wanted, Shown));
            }
            finally
            {
                inHand = null;
            }

            await Changed(own);
        }
    }
}
