using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>
/// A design that the search has tried. <paramref name="Excess"/> is how far it is outside the limits.
/// </summary>
internal sealed record Candidate(double[] Values, double Cost, double Excess);

/// <summary>
/// Finds the design of least cost within bounds, the method's range and the stability limits: a quasi-random sample of
/// the box, then Nelder and Mead's simplex from its best, with an exact penalty. It gives the same answer every time.
/// </summary>
internal sealed class DesignSearch
{
    private const int SamplesPerKey = 16;
    private const int StepsPerKey = 100;
    private const double Penalty = 5;
    private const double Impossible = 1e6;

    // The simplex starts three times, each from the best so far.
    private static readonly double[] SimplexSizes = [0.3, -0.1, 0.03];

    private readonly DesignLimits limits;
    private readonly Dictionary<(string, string), double> tolerated;

    public DesignSearch(Study study, IEnumerable<Variation> bounds, DesignLimits limits)
    {
        (Study, this.limits) = (study, limits);
        Bounds = VariedKey.ReadBounds(bounds, study.Variants);
        Keys = [.. Bounds.Select(bound => bound.Key)];
        BaseLimits = [.. limits.Checks(study.Base.ToSpec())];

        // Where the base boat is outside the method's range already, a design may be as far outside, but no further.
        tolerated = study
            .MethodRange(study.Base.ToSpec())
            .ToDictionary(check => (check.Method, check.Parameter), DesignLimits.Excess);
    }

    public Study Study { get; }

    public IReadOnlyList<VariedKey> Bounds { get; }

    public IReadOnlyList<StudyKey> Keys { get; }

    public IReadOnlyList<RangeCheck> BaseLimits { get; }

    public IEnumerable<RangeCheck> LimitsOf(BoatSpec spec) => limits.Checks(spec);

    /// <summary>Null where no design that was tried is inside the limits.</summary>
    public Candidate? Run(JobContext context)
    {
        Work work = context.Stage("sample of designs");
        Candidate? best = null;
        double Remember(Candidate? candidate)
        {
            best =
                candidate?.Excess == 0 && candidate.Cost < (best?.Cost ?? double.PositiveInfinity) ? candidate : best;
            return Score(candidate);
        }

        double[] home =
        [
            .. Bounds.Select(bound =>
                Math.Clamp(
                    ((bound.Key.BaseValue ?? bound.Values[0]) - bound.Values[0]) / (bound.Values[1] - bound.Values[0]),
                    0,
                    1)),
        ];
        double[][] places = [home, .. Enumerable.Range(1, SamplesPerKey * Keys.Count).Select(Sample)];
        double[] start = places[
            work.Map(places, place => Try(place, work)).Select(Remember).Index().MinBy(scored => scored.Item).Index
        ];

        // Folding a sine over each range keeps the simplex inside the box, and lets it settle on a bound.
        static double[] Place(Vector<double> angles) => [.. angles.Select(angle => Math.Pow(Math.Sin(angle), 2))];
        Vector<double> from = CreateVector.DenseOfEnumerable(start.Select(share => Math.Asin(Math.Sqrt(share))));
        double lowest = double.PositiveInfinity;
        var objective = ObjectiveFunction.Value(angles =>
        {
            double score = Remember(Try(Place(angles), work));
            (lowest, from) = score < lowest ? (score, angles.Clone()) : (lowest, from);
            return score;
        });
        foreach ((int round, double size) in SimplexSizes.Index())
        {
            try
            {
                NelderMeadSimplex.Minimum(
                    objective, from, CreateVector.Dense(Keys.Count, size), 1e-8, StepsPerKey * Keys.Count);
            }
            catch (MaximumIterationsException)
            {
                // The best so far is remembered, and the next round starts from it.
            }

            context.Report(round + 1, SimplexSizes.Length, "search");
        }

        return best;
    }

    // Roberts' additive sequence, which spreads points evenly in any number of dimensions.
    private double[] Sample(int index)
    {
        double ratio = Enumerable.Range(0, 30).Aggregate(2.0, (x, _) => Math.Pow(1 + x, 1.0 / (Keys.Count + 1)));
        return [.. Keys.Select((_, i) => (0.5 + (index / Math.Pow(ratio, i + 1))) % 1)];
    }

    // Values are rounded to a ten-thousandth of their range, so that the answer reads well and can lie exactly on a
    // bound.
    private Candidate? Try(double[] place, Work work) =>
        Attempt
            .Of(() =>
            {
                double[] values =
                [
                    .. Bounds.Zip(
                        place, (bound, share) => double.Lerp(bound.Values[0], bound.Values[1], Math.Round(share, 4))),
                ];
                Design design = Study.Variants.With(Keys, values);
                BoatSpec spec = design.ToSpec();
                double outside = Study
                    .MethodRange(spec)
                    .Sum(check =>
                        Math.Max(
                            0,
                            DesignLimits.Excess(check)
                                - tolerated.GetValueOrDefault((check.Method, check.Parameter))
                                - 1e-9));
                return new Candidate(
                    values, Study.Measure(design, work).Cost, outside + limits.Checks(spec).Sum(DesignLimits.Excess));
            })
            .Result;

    private static double Score(Candidate? candidate) =>
        candidate is null || !double.IsFinite(candidate.Cost)
            ? Impossible
            : Math.Log(candidate.Cost) + (Penalty * candidate.Excess);
}
