using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;
using Vpp.Jobs.Fitting;

namespace Vpp.Jobs;

/// <summary>A quantity that a fit was free to move.</summary>
/// <param name="Key">Its key in the boat file.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Estimate">Its value before the fit.</param>
/// <param name="Value">Its value after.</param>
/// <param name="Least">Its lower bound.</param>
/// <param name="Most">Its upper bound.</param>
public sealed record FittedValue(string Key, string Unit, double Estimate, double Value, double Least, double Most)
{
    /// <summary>Whether it went as far as is plausible: into the last twentieth of its range.</summary>
    public bool IsAtBound =>
        Math.Min(Value - Least, Most - Value) < 0.05 * (Most - Least)
        && Math.Abs(Value - Estimate) > 0.1 * (Most - Least);
}

/// <summary>How far a boat is from a known polar, before and after a fit.</summary>
/// <param name="WindSpeeds">The true wind speeds of the cells, in knots.</param>
/// <param name="Before">The error before.</param>
/// <param name="After">The error after.</param>
public sealed record FitError(IReadOnlyList<double> WindSpeeds, ErrorSummary Before, ErrorSummary After);

/// <summary>A boat matched to a known polar.</summary>
public sealed class FitResult : JobResult
{
    // In percent. Nine certificates of ten are matched within 1 %.
    private const double MostError = 2.5;
    private const double MostBias = 1.5;

    internal FitResult(FitOutcome fit, Detail detail, Work work)
        : this(fit, ErrorOf(fit, fit.Cells)!, fit.After.Polar(fit.Cells.WindSpeeds, [60, 90, 120, 150], work))
    {
        HasPictures = detail == Detail.Pictures;
        double[] fine = [.. Enumerable.Range(15, 76).Select(i => 2.0 * i)];
        PolarTable Drawn(Predictor boat, string name) =>
            PolarTables.Of(boat.Polar(Sampling.Thin(Error.WindSpeeds, 3), fine, work), withTargets: true, decimals: 6)
                .Named(name);
        Polars = HasPictures
            ? [fit.Known.Named("Known polar"), Drawn(fit.Before, "Before the fit"), Drawn(fit.After, "Fitted")]
            : [];
    }

    private FitResult(FitOutcome fit, FitError error, Polar polar)
        : base(polar.Boat.Name, [.. Doubts(fit, error.After), .. fit.Known.Warnings.Union(polar.Remarks)])
    {
        (Boat, Before, Model, PolarName, Error, OtherWinds) = (
            polar.Boat, fit.Before.Boat, polar.Options, fit.Known.Name, error, ErrorOf(fit, fit.Others));
        Values = fit.Values();
    }

    /// <summary>
    /// The fitted boat. Her <see cref="Boat.Spec"/> has what was given and what was fitted, and no estimates.
    /// </summary>
    public Boat Boat { get; }

    /// <summary>The boat before the fit.</summary>
    public Boat Before { get; }

    /// <summary>The methods and conditions that the fit holds for.</summary>
    public ModelOptions Model { get; }

    /// <summary>The name of the polar that she was matched to.</summary>
    public string PolarName { get; }

    /// <summary>Each quantity that was free.</summary>
    public IReadOnlyList<FittedValue> Values { get; }

    /// <summary>The error in the winds that she was fitted in.</summary>
    public FitError Error { get; }

    /// <summary>The error in the polar's other winds from 6 to 20 kn; null where there are none.</summary>
    public FitError? OtherWinds { get; }

    /// <summary>
    /// Whether a plausible boat matches the polar. Where none does, <see cref="Boat"/> is the nearest.
    /// </summary>
    public bool IsMatch => Matches(Error.After, Values);

    /// <summary>The known polar, and hers before and after, to draw; empty without pictures.</summary>
    public IReadOnlyList<PolarTable> Polars { get; } = [];

    private protected override IEnumerable<Metric?> ListMetrics() =>
        [
            Metric.Of("error_before_pct", "error before the fit", Error.Before.Mean),
            Metric.Of("error_after_pct", "error after the fit", Error.After.Mean),
        ];

    // A boat that needs most of her quantities at their bounds is plausible only where she is very near.
    private static bool Matches(ErrorSummary error, IReadOnlyList<FittedValue> values) =>
        error.Mean <= (2 * values.Count(value => value.IsAtBound) > values.Count ? MostError / 2 : MostError)
        && Math.Abs(error.Bias) <= MostBias;

    private static FitError? ErrorOf(FitOutcome fit, FitCells cells) =>
        cells.Known.Length == 0
            ? null
            : new FitError(
                cells.WindSpeeds,
                ErrorSummary.OfErrors("before", cells.Errors(fit.Before)),
                ErrorSummary.OfErrors("after", cells.Errors(fit.After)));

    private static IEnumerable<Diagnostic> Doubts(FitOutcome fit, ErrorSummary error)
    {
        if (fit.Free.Length == 0)
        {
            yield return new(
                DiagnosticCode.Assumed,
                "every quantity that a fit may move is given, so nothing was fitted; "
                    + "take out of her file those that are guesses");
        }

        if (!Matches(error, fit.Values()))
        {
            string how =
                Math.Abs(error.Bias) > MostBias
                    ? Invariant(
                        $"is {Math.Abs(error.Bias):F1} % {(error.Bias > 0 ? "faster" : "slower")} than the polar")
                    : Invariant($"is {error.Mean:F1} % ")
                        + Invariant(
                            $"off{(error.Mean > MostError ? string.Empty : ", with most quantities at their bounds")}");
            yield return new(
                DiagnosticCode.NoSolution,
                "no plausible boat with these figures matches this polar: "
                    + $"the nearest {how}. Do not rely on the fitted values. "
                    + "Check that the polar is hers and in knots, that her mass and sails are right, "
                    + "and whether it holds for waves (`wave_height`) or without spinnakers (`no_flying_sails`)");
        }
    }
}
