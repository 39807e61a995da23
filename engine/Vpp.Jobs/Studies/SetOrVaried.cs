using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>
/// A value that is varied holds the boat's estimates, and one that is set has them made afresh. This says where the two
/// answers differ much, and why.
/// </summary>
internal static class SetOrVaried
{
    // They differ much where the gap is this share of the larger change, and this share of the whole cost.
    private const double ShareOfChange = 1 / 3.0;
    private const double ShareOfCost = 2e-3;

    /// <summary>
    /// The change of cost where these values are typed into the boat's file; null where that gives no boat.
    /// </summary>
    public static double? ChangeIfSet(
        Study study, IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values, Work work) =>
        Attempt.Of(() => Typed(study, keys, values)).Result is Design typed
            ? study.CostOf(() => typed, work) - study.BaseOutcome.Cost
            : null;

    /// <summary>Null where the two agree well enough.</summary>
    public static Diagnostic? Warning(
        Study study, IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values, Work work)
    {
        double baseCost = study.BaseOutcome.Cost;

        // A set mass has no place, so one that was given a place has nothing to be compared with.
        if (
            (study.Variants.MassAt != new MassPlace() && keys.Any(key => key.Range == Keys.Mass))
            || Attempt.Of(() => study.Variants.With(keys, values)).Result is not Design varied
            || Attempt.Of(() => Typed(study, keys, values)).Result is not Design typed
            || study.CostOf(() => varied, work) - baseCost is not double ifVaried
            || study.CostOf(() => typed, work) - baseCost is not double ifSet
            || !(
                Math.Abs(ifSet - ifVaried)
                > Math.Max(ShareOfChange * Math.Max(Math.Abs(ifSet), Math.Abs(ifVaried)), ShareOfCost * baseCost)))
        {
            return null;
        }

        string what = string.Join(", ", keys.Zip(values, (key, value) => $"{key.Name} {Numbers.Significant(value)}"));
        Reading cost = study.By.Readings[0];
        return new Diagnostic(
            DiagnosticCode.Assumed,
            Invariant($"{what} changes the {cost.Name.ToLowerInvariant()} by {ifVaried:+0.0;-0.0} {cost.Unit} here, ")
                + Invariant(
                    $"but by {ifSet:+0.0;-0.0} with `set`, which holds her given values and estimates the rest afresh")
                + Causes(study, varied, typed, ifSet - ifVaried, work)
                + ". Trust the study for a change to this boat, and `set` for a figure that was wrong");
    }

    private static Design Typed(Study study, IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values) =>
        study.Base.Kind.Design(
            Setting.Apply(
                study.Variants.Spec,
                [.. keys.Zip(values, (key, value) => Setting.Of(key.Name, value))],
                InputSource.InMemory(new Dictionary<string, byte[]>())));

    // Each section of the typed boat goes into the variant in turn. The two that close most of the gap are named, each
    // by the key that does most of that.
    private static string Causes(Study study, Design varied, Design typed, double gap, Work work)
    {
        double? from = study.CostOf(() => varied, work);
        double Share(params IEnumerable<InputKey> keys) =>
            (study.CostOf(() => varied.Taking(keys, typed), work) - from) / gap ?? 0;
        string Words(InputKey key) =>
            (typed[key], varied[key]) is (double set, double held)
                ? $"{key.Path} {Numbers.Significant(set, 3)} instead of {Numbers.Significant(held, 3)}"
                : $"no {key.Path.Split('.')[0]}";
        string[] causes =
        [
            .. Keys
                .All.Where(key =>
                    varied[key] is double held
                    && Math.Abs((typed[key] ?? 0) - held) > 1e-4 * Math.Abs(held)
                    && key != Keys.Lead)
                .GroupBy(key => key.Path.Split('.')[0])
                .Select(section => (Keys: section, Share: Share(section)))
                .Where(cause => cause.Share > 0.15)
                .OrderByDescending(cause => cause.Share)
                .Take(2)
                .Select(cause => Words(cause.Keys.MaxBy(key => Share(key))!)),
        ];
        return causes.Length > 0 ? ": above all, that gives her " + string.Join(", and ", causes) : string.Empty;
    }
}
