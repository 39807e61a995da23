using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>A design that the search has tried, with each limit that she passes and by what share of it.</summary>
internal sealed record Candidate(double[] Values, double Cost, (RangeCheck Limit, double Excess)[] Passed)
{
    public double Excess => Passed.Sum(passed => passed.Excess);
}

/// <summary>
/// Finds the design of least cost within bounds, the method's range and the limits of practice and stability: a
/// quasi-random sample of the box, then Nelder and Mead's simplex from its best, with an exact penalty. It gives the
/// same answer every time.
/// </summary>
internal sealed class DesignSearch
{
    private const int SamplesPerKey = 16;
    private const int StepsPerKey = 100;
    private const double Penalty = 5;
    private const double Impossible = 1e6;

    // The simplex starts three times, each from the best so far.
    private static readonly double[] SimplexSizes = [0.3, -0.1, 0.03];

    // How far a neighbour lies, as a share of the range.
    private static readonly double[] Ways = [-0.01, 0.01];

    private readonly DesignLimits limits;
    private readonly Dictionary<(string, string), double> tolerated = [];

    public DesignSearch(Study study, IEnumerable<Variation> bounds, DesignLimits limits)
    {
        (Study, this.limits) = (study, limits);
        Bounds = VariedKey.ReadBounds(bounds, study.Variants);
        Keys = [.. Bounds.Select(bound => bound.Key)];
        BaseLimits = [.. limits.Checks(study.Base.ToSpec())];

        // Where the base boat is outside the method's range already, a design may be about as far outside.
        Tolerate(study.MethodRange(study.Base.ToSpec()), slack: 0.02);
    }

    public Study Study { get; }

    public IReadOnlyList<VariedKey> Bounds { get; }

    public IReadOnlyList<StudyKey> Keys { get; }

    public IReadOnlyList<RangeCheck> BaseLimits { get; }

    public IEnumerable<RangeCheck> LimitsOf(BoatSpec spec) => limits.Checks(spec);

    /// <summary>
    /// The limits that stop the search: those that a slightly faster neighbour of the best design passes.
    /// </summary>
    public RangeCheck[] Binding(Candidate best, Work work)
    {
        double[] place = [.. Bounds.Zip(best.Values, Share)];
        double[][] neighbours =
        [
            .. from key in Enumerable.Range(0, Keys.Count)
            from way in Ways
            select place.Select((share, i) => i == key ? Math.Clamp(share + way, 0, 1) : share).ToArray(),
        ];
        HashSet<(string, string)> passed =
        [
            .. work.Map(neighbours, neighbour => Try(neighbour, work))
                .Where(other => other?.Cost < best.Cost)
                .SelectMany(other => other!.Passed)
                .Select(one => (one.Limit.Method, one.Limit.Parameter)),
        ];
        BoatSpec spec = Study.Variants.With(Keys, best.Values).ToSpec();
        return
        [
            .. limits.Checks(spec)
                .Concat(Study.PracticalLimits(spec))
                .Concat(Study.MethodRange(spec))
                .Where(limit => passed.Contains((limit.Method, limit.Parameter))),
        ];
    }

    /// <summary>
    /// The best design inside the limits or else the one that is nearest to them; null where none has a result. Where
    /// the base boat is not practical and no design is, one that is no worse will do.
    /// </summary>
    public Candidate? Run(JobContext context) =>
        Search(context) is var best
        && best is { Excess: > 0 }
        && Tolerate(Study.PracticalLimits(Study.Base.ToSpec()), slack: 0)
            ? Search(context)
            : best;

    // Whether any of the checks is outside its range.
    private bool Tolerate(IEnumerable<RangeCheck> ofBaseBoat, double slack)
    {
        RangeCheck[] outside = [.. ofBaseBoat.Where(check => DesignLimits.Excess(check) > 0)];
        Array.ForEach(
            outside, check => tolerated[(check.Method, check.Parameter)] = DesignLimits.Excess(check) + slack);
        return outside.Length > 0;
    }

    private Candidate? Search(JobContext context)
    {
        Work work = context.Stage("sample of designs");
        Candidate? best = null;
        double Remember(Candidate? candidate)
        {
            if (
                candidate is not null
                && double.IsFinite(candidate.Cost)
                && (best is null || (candidate.Excess, candidate.Cost).CompareTo((best.Excess, best.Cost)) < 0))
            {
                best = candidate;
            }

            return Score(candidate);
        }

        double[] home = [.. Bounds.Select(bound => Share(bound, bound.Key.BaseValue ?? bound.Values[0]))];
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

    private static double Share(VariedKey bound, double value) =>
        Math.Clamp((value - bound.Values[0]) / (bound.Values[1] - bound.Values[0]), 0, 1);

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
                (RangeCheck, double)[] passed =
                [
                    .. Study.MethodRange(spec)
                        .Concat(Study.PracticalLimits(spec))
                        .Concat(limits.Checks(spec))
                        .Select(check =>
                            (
                                check,
                                DesignLimits.Excess(check)
                                    - tolerated.GetValueOrDefault((check.Method, check.Parameter))))
                        .Where(one => one.Item2 > 1e-9),
                ];
                return new Candidate(values, Study.Measure(design, work).Cost, passed);
            })
            .Result;

    private static double Score(Candidate? candidate) =>
        candidate is null || !double.IsFinite(candidate.Cost)
            ? Impossible
            : Math.Log(candidate.Cost) + (Penalty * candidate.Excess);
}
