using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>One side of an input's step.</summary>
/// <param name="Value">The input's value there.</param>
/// <param name="Change">The change of cost.</param>
/// <param name="Spread">How far the methods disagree about that change.</param>
public sealed record InputStep(double Value, double Change, Spread Spread)
{
    /// <summary>
    /// The change where the value is set instead, so that the estimates are made afresh; null where that gives no boat.
    /// </summary>
    public double? ChangeIfSet { get; init; }
}

/// <summary>What a step down and a step up of one input do.</summary>
/// <param name="Key">The input.</param>
/// <param name="BaseValue">Its value on the base boat.</param>
/// <param name="Down">The step down; null where there is no such boat.</param>
/// <param name="Up">The step up, likewise.</param>
public sealed record Effect(string Key, double? BaseValue, InputStep? Down, InputStep? Up)
{
    internal double Size => Math.Max(Math.Abs(Down?.Change ?? 0), Math.Abs(Up?.Change ?? 0));
}

/// <summary>A boat's inputs, ranked by their effect.</summary>
public sealed class SensitivityResult : JobResult
{
    internal SensitivityResult(Study study, Effect[] effects, SensitivityRequest request)
        : base(study.Outline.Name, study.BaseOutcome.Warnings)
    {
        (Study, Effects, StepPercent) = (study.Outline, effects, request.StepPercent);
        HasPictures = request.Detail == Detail.Pictures;
    }

    /// <summary>What is measured, and the base boat's readings.</summary>
    public StudyOutline Study { get; }

    /// <summary>How far each input moved.</summary>
    public double StepPercent { get; }

    /// <summary>The largest first.</summary>
    public IReadOnlyList<Effect> Effects { get; }

    // An effect is a small difference, so a percentage of it would be noise.
    private protected override IEnumerable<Metric?> ListMetrics() =>
        [
            Study.BaseMetric(),
            .. Effects.Select(effect =>
                Study.CostMetric($"more={effect.Key}", $"with more {effect.Key}", Study.BaseCost + effect.Up?.Change)),
        ];
}
