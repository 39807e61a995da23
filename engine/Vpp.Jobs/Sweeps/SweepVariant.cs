using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>One variant of a sweep.</summary>
/// <param name="Values">The value of each varied key.</param>
/// <param name="Rows">
/// Its <see cref="StudyOutline.Readings"/>, condition by condition; empty where it was refused.
/// </param>
/// <param name="Warnings">Those that the base boat does not have.</param>
/// <param name="Refusal">Why there can be no such boat.</param>
/// <param name="ChangeByMethod">
/// The change of cost by each of <see cref="StudyOutline.Methods"/>, in a sweep that is small enough.
/// </param>
public sealed record SweepVariant(
    IReadOnlyList<double> Values,
    IReadOnlyList<IReadOnlyList<double>> Rows,
    IReadOnlyList<Diagnostic> Warnings,
    Diagnostic? Refusal,
    IReadOnlyList<double>? ChangeByMethod)
{
    /// <summary>Seconds per mile or newtons, as the mean over the conditions; NaN where it is unknown.</summary>
    public double Cost => Refusal is null ? StudyOutline.CostOf(Rows) : double.NaN;

    /// <summary>Whether she could be built and sailed. Where not, her warnings say why.</summary>
    public bool IsPractical => Refusal is null && Warnings.All(warning => warning.Code != DiagnosticCode.Impractical);

    /// <summary>How far the methods disagree about its change of cost.</summary>
    public Spread? Spread => Jobs.Spread.Of(ChangeByMethod);
}
