using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>Ranks all of a boat's inputs by their effect.</summary>
internal static class Sensitivity
{
    // These say again what another key of the list says, only steer the estimates, or cannot move by a few percent.
    private static readonly InputKey[] LeftOut =
    [
        Keys.Year, Keys.SailArea, Keys.StabilityIndex, Keys.Loa, Keys.SailingLength, Keys.Bwl, Keys.CanoeDraft,
        Keys.CanoeVolume, Keys.Keel.Span, Keys.WaterDensity, Keys.WaterViscosity, Keys.MastPosition, Keys.KeelPosition,
        Keys.RudderPosition, Keys.RudderCount, Keys.Trapeze, Keys.Spacing, Keys.FlyingLimit,
    ];

    public static Effect[] Rank(Study study, double percent, Work work)
    {
        Design design = study.Base;
        IEnumerable<string> sails = design.CanSail
            ? [StudyKey.SailArea, .. design.Sails.Select((_, i) => SailKey(design.Sails, i))]
            : [];
        StudyKey[] keys =
        [
            .. Keys
                .All.Where(key =>
                    (design[key] is not null || key == Keys.Lead)
                    && design.Kind.Affects(key, design)
                    && !LeftOut.Contains(key))
                .Select(key => key.Path)
                .Concat(sails)
                .Select(study.Variants.Key),
        ];
        Effect Of(StudyKey key) =>
            new(key.Name, key.BaseValue, Take(study, key, -percent, work), Take(study, key, percent, work));
        return [.. work.Map(keys, Of).OrderByDescending(effect => effect.Size)];
    }

    // By its name or else its type, where that tells it from the others, and otherwise by its place.
    private static string SailKey(SailSpec[] sails, int place)
    {
        SailSpec sail = sails[place];
        if (
            sail.Name is [char first, ..] name
            && char.IsLetter(first)
            && name.All(char.IsAsciiLetterOrDigit)
            && sails.Count(other => Spelling.Match(name, [other.Name ?? string.Empty]) is not null) == 1)
        {
            return $"sails.{name}.area";
        }

        return sails.Count(other => other.Type == sail.Type) == 1
            ? $"sails.{SailSpec.Word(sail.Type)}.area"
            : Invariant($"sails.{place}.area");
    }

    // A percentage of a position or an angle means nothing, so 5 % stands for 0.5 % of the length and for 2.5°.
    private static InputStep? Take(Study study, StudyKey key, double percent, Work work)
    {
        double from = key.BaseValue ?? 0;
        double value =
            from
            + (
                percent
                * key.Range.Quantity switch
                {
                    Quantity.Percent => 0.1,
                    Quantity.Angle => 0.5,
                    _ => Math.Abs(from) / 100,
                });
        double[] Changes()
        {
            Design design = study.Variants.With([key], [value]);
            return study.ChangeByMethod(design, study.Measure(design, work), work);
        }

        return
            key.Range.Refusal(value) is null
            && Attempt.Of(Changes).Result is double[] changes
            && double.IsFinite(changes[0])
            ? new InputStep(value, changes[0], Spread.Of(changes)!.Value)
            {
                ChangeIfSet = SetOrVaried.ChangeIfSet(study, [key], [value], work),
            }
            : null;
    }
}
