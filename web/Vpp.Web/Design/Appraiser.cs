using System.Collections.Immutable;
using Vpp.Engine;
using Vpp.Formats.Polars;
using Vpp.Jobs;

namespace Vpp.Web.Design;

/// <summary>A draft and all that the page shows of her.</summary>
/// <param name="Draft">With every typed value in force that can be.</param>
/// <param name="Now">Her last good result.</param>
/// <param name="Baseline">Null where that is she herself, or cannot sail in these conditions.</param>
/// <param name="Rival">The polar to compare with.</param>
/// <param name="Errors">Why each pending value, or the slider that was moved last, is refused.</param>
public sealed record Settled(
    Draft Draft, Appraisal Now, Appraisal? Baseline, PolarTable? Rival, ImmutableDictionary<string, string> Errors)
{
    /// <summary>Whether the sliders make no boat, so that the result is an earlier one.</summary>
    public bool IsBehindSliders { get; init; }
}

/// <summary>Works drafts of one boat out, and remembers the last few results. It is for one thread at a time.</summary>
internal sealed class Appraiser(JobRunner jobs)
{
    private const int Remembered = 4;

    private readonly List<(ImmutableList<Setting> Typed, TypedBoat Boat)> boats = [];
    private readonly List<(Draft Of, Appraisal Result)> appraisals = [];

    /// <exception cref="InputException">She is no boat even without what is pending.</exception>
    public Settled Settle(Draft draft, Settled? before)
    {
        Dictionary<string, string> errors = [];

        // A boat that is gone back to may not take a condition that was set since.
        if (Try(draft.AtRest()).Result is null)
        {
            draft = draft.Conditions.Aggregate(
                draft with
                {
                    Conditions = draft.Conditions.Clear(),
                },
                (so, one) => so.Typing(Draft.Option + one.Key, one.Value));
        }

        draft = Accept(draft, before, errors);
        Appraisal atRest = Appraise(draft.AtRest());
        (Appraisal? now, Diagnostic? refusal) = Try(draft);
        if (refusal is not null)
        {
            string last = draft.Edits.Notches.OrderBy(one => before?.Draft.Edits.Notches.Contains(one)).First().Key;
            errors[last] = $"The sliders go too far to make a boat ({Wording.Of(refusal, string.Empty)})";
        }

        Appraisal? baseline = draft.Baseline.SameAs(draft.Edits)
            ? null
            : Try(draft with { Edits = draft.Baseline }).Result;
        PolarTable? rival =
            (draft.Rival, draft.Files) == (before?.Draft.Rival, before?.Draft.Files)
                ? before?.Rival
                : ReadRival(draft.Rival);
        now ??= before?.Now.Typed == atRest.Typed && before.Draft.Conditions == draft.Conditions ? before.Now : atRest;
        return new Settled(draft with { Name = atRest.Boat.Name }, now, baseline, rival, errors.ToImmutableDictionary())
        {
            IsBehindSliders = refusal is not null,
        };
    }

    private static T Recall<TKey, T>(List<(TKey, T)> known, TKey key, Func<TKey, bool> matches, Func<T> make)
    {
        int found = known.FindIndex(one => matches(one.Item1));
        T value = found >= 0 ? known[found].Item2 : make();
        if (found >= 0 || known.Count == Remembered)
        {
            known.RemoveAt(found >= 0 ? found : known.Count - 1);
        }

        known.Insert(0, (key, value));
        return value;
    }

    // Values that are refused alone may be right together, as a length and a waterline are.
    private Draft Accept(Draft draft, Settled? before, Dictionary<string, string> errors)
    {
        if (
            before is not null
            && draft.Pending.SequenceEqual(before.Draft.Pending)
            && draft.Edits.Typed == before.Draft.Edits.Typed)
        {
            draft.Pending.ForEach(typed => errors[typed.Key] = before.Errors[typed.Key]);
            return draft;
        }

        Draft all = draft.Pending.Aggregate(draft, (so, typed) => so.Accepting(typed));
        if (draft.Pending.Count > 1 && Try(all.AtRest()).Result is not null)
        {
            return all;
        }

        foreach (Setting typed in draft.Pending.Reverse())
        {
            Diagnostic? refusal = Try(draft.Accepting(typed).AtRest()).Refusal;
            draft = refusal is null ? draft.Accepting(typed) : draft;
            if (refusal is not null)
            {
                errors[typed.Key] = Wording.Of(refusal, typed.Key);
            }
        }

        return draft;
    }

    private (Appraisal? Result, Diagnostic? Refusal) Try(Draft draft)
    {
        try
        {
            return (Appraise(draft), null);
        }
        catch (InputException error)
        {
            return (null, error.Diagnostic);
        }
    }

    private Appraisal Appraise(Draft draft) =>
        Recall(
            appraisals,
            draft,
            other => other.Edits.SameAs(draft.Edits) && other.Conditions.SequenceEqual(draft.Conditions),
            () => new Appraisal(jobs, Typed(draft), draft.Edits.Notches, draft.Conditions));

    // She is built on the nearest boat that came before her, so that her files are not read again.
    private TypedBoat Typed(Draft draft)
    {
        ImmutableList<Setting> typed = draft.Edits.Typed;
        return Recall(
            boats,
            typed,
            other => other.SequenceEqual(typed),
            () =>
                boats.Find(known => known.Typed.SequenceEqual(typed.Take(known.Typed.Count))) is ({ } earlier, { } boat)
                    ? new TypedBoat(jobs, boat.Spec, [.. typed.Skip(earlier.Count)])
                    : new TypedBoat(jobs, BoatInput.FromFile(draft.Source.File, draft.Source.Pick), typed));
    }

    // A certificate may come without a polar.
    private PolarTable? ReadRival(Picked? rival) =>
        rival is null
            ? null
            : (
                jobs.RunEach([new ConvertRequest(rival.File) { Pick = rival.Pick, Detail = Detail.Figures }])
                    .First()
                    .Result as ConvertResult)?.Table;
}
