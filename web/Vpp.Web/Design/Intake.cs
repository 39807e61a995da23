using System.Text;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Web.Serving;

namespace Vpp.Web.Design;

/// <summary>A file that has been looked at.</summary>
public sealed record Surveyed(Upload File, InputSurvey Survey);

/// <summary>Turns what a user hands over into an open boat, and holds what still needs a choice of hers.</summary>
public sealed class Intake(Workspace workspace, Starters starters, WorkGate gate)
{
    private const string CompareView = "compare";

    private Upload? boatWithoutMesh;

    /// <summary>A download with several boats to pick from.</summary>
    public Surveyed? Download { get; private set; }

    /// <summary>A hull whose units and mass are to be asked for.</summary>
    public Surveyed? Mesh { get; private set; }

    /// <summary>A polar that waits for a boat to be compared with.</summary>
    public Upload? Polar { get; private set; }

    /// <summary>Opens what the tab had open, unless the server was started with a boat that is new to it.</summary>
    public async Task Start()
    {
        Visit visit = await workspace.Recall();
        Draft? Of(Starter boat) =>
            workspace.Drafts.LastOrDefault(draft => boat.Files.Select(KeptFile.Of).All(draft.Files.Contains));
        Draft? Kept(string? id) => workspace.Drafts.FirstOrDefault(draft => draft.Id == id);

        // A download of many boats is offered only to a tab that has nothing else to show.
        bool isBlank = Kept(visit.Own) is null && starters.Served.All(boat => boat.IsMany && Of(boat) is null);
        Starter[] unseen = [.. starters.Served.Where(boat => Of(boat) is null && (isBlank || !boat.IsMany))];
        foreach (Starter boat in unseen.Reverse())
        {
            await Take(boat.Files);
        }

        if (
            unseen.Length == 0
            && (Kept(visit.Own) ?? starters.Served.Select(Of).OfType<Draft>().FirstOrDefault() ?? Kept(visit.Last))
                is Draft draft)
        {
            await workspace.Reopen(draft);
            await workspace.Show(visit.View ?? Workspace.FirstView);
        }
    }

    /// <summary>Files that were dropped together.</summary>
    /// <exception cref="InputException">One of them is wrong.</exception>
    public async Task Take(IReadOnlyList<Upload> files)
    {
        Surveyed[] all = await Survey(files);
        Surveyed[] Of(params InputKind[] kinds) => [.. all.Where(one => kinds.Contains(one.Survey.Kind))];
        Upload[] meshes = [.. Of(InputKind.Mesh).Select(one => one.File)];
        Surveyed[] boats = Of(InputKind.Boat, InputKind.Certificates);
        (Download, Mesh, Polar) = (null, null, Of(InputKind.Polar).LastOrDefault()?.File ?? Polar);

        bool isForRival = workspace is { Studio: not null, View: CompareView };

        // A kept boat may be waiting for one of these.
        await workspace.Keep(
            files.Where(file => workspace.Drafts.Any(draft => draft.Files.Contains(KeptFile.Of(file)))));
        foreach (Surveyed boat in boats)
        {
            await (
                boat.Survey.Kind == InputKind.Boat ? OpenBoat(boat.File, meshes)
                : boat.Survey.Certificates.Count == 1 && !isForRival ? OpenCertificate(boat.File, null)
                : Ask(() => Download = boat));
        }

        if (boats.Length == 0)
        {
            await (
                meshes.Length > 0
                    ? (
                        boatWithoutMesh is Upload waiting && Names(waiting, meshes[0])
                            ? OpenBoat(waiting, meshes)
                            : Ask(() => Mesh = Of(InputKind.Mesh)[0]))
                : workspace.Studio?.Shown.Now.Polar is not null ? CompareWith(Polar!, null)
                : Ask(() => { }));
        }
    }

    public Task OpenCertificate(Upload file, string? pick) =>
        Open(new Picked(file.Name, pick), [file], null, new Picked(file.Name, pick));

    /// <summary>A boat of nothing but these values.</summary>
    public Task OpenTyped(IEnumerable<Setting> values, Upload? mesh = null)
    {
        var file = new Upload("boat.yaml", "name: My boat\n"u8.ToArray());
        return Open(
            new Picked(file.Name),
            mesh is null ? [file] : [file, mesh],
            Edits.None with
            {
                Typed = [.. values.Where(one => one.Value.Length > 0)],
            },
            null);
    }

    /// <summary>The fitted boat as a boat of her own, beside the one that she came from.</summary>
    public Task OpenFitted(FitResult fit, Studio from)
    {
        string text = BoatFile.ToText(fit.Boat.Spec with { Name = $"{fit.Name}, fitted" }, string.Empty, string.Empty);
        var file = new Upload($"fitted-{from.Shown.Draft.Id[^6..]}.yaml", Encoding.UTF8.GetBytes(text));
        return Open(new Picked(file.Name), [.. from.Files, file], null, from.Shown.Draft.Rival);
    }

    public async Task CompareWith(Upload polar, string? pick)
    {
        await workspace.Keep([polar]);
        await workspace.Studio!.With(polar, (draft, name) => draft with { Rival = new Picked(name, pick) });
        Cancel();
        await workspace.Show(CompareView);
    }

    /// <summary>
    /// Gives the open boat this hull, by the value of hull.mesh for its name, and these values with it.
    /// </summary>
    /// <exception cref="InputException">It does not suit her.</exception>
    public async Task GiveHull(Upload mesh, Func<string, string> value, IEnumerable<Setting> others)
    {
        const string key = "hull.mesh";
        Studio studio = workspace.Studio!;
        await workspace.Keep([mesh]);
        await studio.With(
            mesh,
            (draft, name) =>
                others.Where(one => one.Value.Length > 0)
                    .Aggregate(draft, (so, one) => so.Typing(one.Key, one.Value))
                    .Typing(key, value(name)));
        if (studio.Shown.Errors.GetValueOrDefault(key) is string refusal)
        {
            await studio.Undo();
            throw new InputException(refusal);
        }

        Cancel();
        await workspace.Show(Workspace.FirstView);
    }

    /// <summary>Asks again how the open boat's mesh is to be read.</summary>
    public async Task Reread()
    {
        Mesh = (await Survey([.. workspace.Studio!.Files])).FirstOrDefault(one => one.Survey.Kind == InputKind.Mesh);
        await workspace.Show(Workspace.StartView);
    }

    /// <summary>Lets go of what was waiting for a choice.</summary>
    public Task Dismiss() => Ask(Cancel);

    private static bool Names(Upload boat, Upload mesh) =>
        Encoding.UTF8.GetString(boat.Content).Contains(mesh.Name, StringComparison.Ordinal);

    private void Cancel() => (Download, Mesh, Polar) = (null, null, null);

    private Task<Surveyed[]> Survey(IReadOnlyList<Upload> files) =>
        gate.Run(
            _ =>
                Task.FromResult(
                    files.Select(file => new Surveyed(file, InputSurvey.Of(new Uploads([file]), file.Name))).ToArray()),
            CancellationToken.None);

    private Task Ask(Action hold)
    {
        hold();
        return workspace.Show(Workspace.StartView);
    }

    private async Task OpenBoat(Upload boat, Upload[] meshes)
    {
        boatWithoutMesh = boat;
        await Open(new Picked(boat.Name), [boat, .. meshes], null, null);
        boatWithoutMesh = null;
    }

    private async Task Open(Picked source, Upload[] files, Edits? edits, Picked? rival)
    {
        await workspace.Open(
            source, Polar is null ? files : [.. files, Polar], edits, Polar is null ? rival : new Picked(Polar.Name));
        Cancel();
    }
}
