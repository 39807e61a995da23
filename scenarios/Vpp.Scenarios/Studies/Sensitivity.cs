using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Scenarios.Studies;

/// <summary>One side of an input's step: its value, and the change of cost by each method, the chosen one first.</summary>
internal sealed record Step(double Value, double[] ChangeByMethod)
{
    public double Change => ChangeByMethod[0];
}

/// <summary>What a step down and a step up of one input do. A side is null where there is no such boat.</summary>
internal sealed record Effect(StudyKey Key, Step? Down, Step? Up)
{
    public double Size => Math.Max(Math.Abs(Down?.Change ?? 0), Math.Abs(Up?.Change ?? 0));
}

/// <summary>Ranks all of a boat's inputs by their effect.</summary>
internal static class Sensitivity
{
    public const double UsualPercent = 5;

    // These say again what another key of the list says, or only steer the estimates.
    private static readonly BoatKey[] LeftOut =
    [
        Keys.Year,
        Keys.StabilityIndex,
        Keys.Loa,
        Keys.SailingLength,
        Keys.Bwl,
        Keys.CanoeDraft,
        Keys.CanoeVolume,
        Keys.Keel.Span,
        Keys.WaterDensity,
        Keys.WaterViscosity,
    ];

    public static Effect[] Rank(Study study, double percent, int? threads)
    {
        Design design = study.Base;
        IEnumerable<string> sails =
            design.IsPlaning || design.Sails.Length == 0
                ? []
                : design
                    .Sails.Select(
                        (sail, i) =>
                            sail.Name is string name
                            && name.All(char.IsLetterOrDigit)
                            && char.IsLetter(name[0])
                            && design.Sails.Count(other => Spelling.Match(name, [other.Name ?? string.Empty]) is not null) == 1
                                ? $"sails.{name}.area"
                            : design.Sails.Count(other => other.Type == sail.Type) == 1 ? $"sails.{SailSpec.Word(sail.Type)}.area"
                            : Invariant($"sails.{i}.area"))
                    .Prepend(StudyKey.SailArea);
        StudyKey[] keys =
        [
            .. Keys
                .All.Where(key => design[key] is not null && StudyKey.Affects(key, design) && !LeftOut.Contains(key))
                .Select(key => key.Path)
                .Concat(sails)
                .Select(study.Key),
        ];
        return
        [
            .. Work.Map(keys, threads, key => new Effect(key, Take(study, key, -percent), Take(study, key, percent)))
                .OrderByDescending(effect => effect.Size),
        ];
    }

    // A percentage of a position or an angle means nothing, so 5 % stands for 0.5 % of the length and for 2.5°.
    private static Step? Take(Study study, StudyKey key, double percent)
    {
        double from = key.BaseValue ?? 0;
        double value = from + (percent * key.Range.Quantity switch { Quantity.Percent => 0.1, Quantity.Angle => 0.5, _ => Math.Abs(from) / 100 });
        Step Take()
        {
            Design design = study.Variant([key], [value]);
            return new Step(value, study.ChangeByMethod(design, study.Measure(design)));
        }

        return key.Range.Refusal(value) is null && Attempt.Of(Take).Result is Step step && double.IsFinite(step.Change) ? step : null;
    }
}
