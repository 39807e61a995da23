using MessagePack;
using Vpp.Engine;

namespace Vpp.Scenarios.Studies;

/// <summary>One variant of a sweep, as it is streamed and stored.</summary>
/// <param name="Values">The value of each varied key.</param>
/// <param name="Rows">Its readings, condition by condition; empty where it was refused.</param>
/// <param name="Warnings">Those that the base boat does not have.</param>
/// <param name="Refusal">Why there can be no such boat.</param>
/// <param name="ChangeByMethod">The change of cost by each method, in a sweep that is small enough.</param>
[MessagePackObject]
internal sealed record VariantResult(
    [property: Key(0)] double[] Values,
    [property: Key(1)] double[][] Rows,
    [property: Key(2)] string[] Warnings,
    [property: Key(3)] string? Refusal,
    [property: Key(4)] double[]? ChangeByMethod)
{
    [IgnoreMember]
    public double Cost => Refusal is null ? new Outcome(Rows, Warnings).Cost : double.NaN;
}

/// <summary>Every combination of the varied values, the last key changing fastest, in chunks that can be computed apart.</summary>
internal sealed class Sweep
{
    public const int MostVariants = 2_000_000;
    public const int ChunkSize = 200;

    /// <summary>Up to here every variant is run by every method; beyond, only the best is.</summary>
    public const int MostWithSpread = 200;

    private readonly HashSet<string> baseWarnings;

    public Sweep(Study study, IEnumerable<string> variations)
    {
        Study = study;
        baseWarnings = [.. study.BaseOutcome.Warnings.Select(SweepWarnings.KindOf)];
        Variations = Variation.Distinct(variations.Select(text => Variation.Parse(text, study)));
        Keys = [.. Variations.Select(variation => variation.Key)];
        double count = Variations.Aggregate(1.0, (product, variation) => product * variation.Values.Length);
        Count =
            count <= MostVariants
                ? (int)count
                : throw new InputException(Invariant($"the sweep has {count:G3} variants; expected at most {MostVariants}"));
    }

    public Study Study { get; }

    public IReadOnlyList<Variation> Variations { get; }

    public IReadOnlyList<StudyKey> Keys { get; }

    public int Count { get; }

    public int ChunkCount => (Count + ChunkSize - 1) / ChunkSize;

    public double[] ValuesOf(int variant)
    {
        double[] values = new double[Variations.Count];
        for (int i = values.Length - 1; i >= 0; i--)
        {
            (variant, int place) = Math.DivRem(variant, Variations[i].Values.Length);
            values[i] = Variations[i].Values[place];
        }

        return values;
    }

    public VariantResult[] Chunk(int chunk, int? threads) =>
        Work.Map([.. Enumerable.Range(chunk * ChunkSize, Math.Min(ChunkSize, Count - (chunk * ChunkSize)))], threads, (int variant) =>
            Evaluate(ValuesOf(variant), Count <= MostWithSpread));

    public VariantResult Evaluate(double[] values, bool withSpread)
    {
        (VariantResult? result, string? refusal) = Attempt.Of(() =>
        {
            Design design = Study.Variant(Keys, values);
            Outcome outcome = Study.Measure(design);
            return new VariantResult(
                values,
                outcome.Rows,
                [.. outcome.Warnings.Where(warning => !baseWarnings.Contains(SweepWarnings.KindOf(warning)))],
                null,
                withSpread ? Study.ChangeByMethod(design, outcome) : null);
        });
        return result ?? new VariantResult(values, [], [], refusal, null);
    }
}

/// <summary>Counts the warnings of many variants by their kind, and keeps the first of each as an example.</summary>
internal sealed class SweepWarnings
{
    private readonly OrderedDictionary<string, (string Example, int Count)> kinds = [];

    public IEnumerable<string> Lines =>
        kinds.Values.Select(kind => Invariant($"in {kind.Count} variant{(kind.Count > 1 ? "s, such as" : ":")} {kind.Example}"));

    /// <summary>A warning without its numbers.</summary>
    public static string KindOf(string warning) => string.Concat(warning.Where(char.IsLetter));

    public void Add(string warning)
    {
        string kind = KindOf(warning);
        kinds[kind] = kinds.TryGetValue(kind, out (string Example, int Count) seen) ? (seen.Example, seen.Count + 1) : (warning, 1);
    }
}
