using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>What is known of a sweep before any variant is computed.</summary>
public sealed class SweepPlan
{
    private const int MostVariants = 2_000_000;

    private readonly VariedKey[] varied;

    internal SweepPlan(StudyOutline study, VariedKey[] varied)
    {
        (Study, this.varied, Keys) = (study, varied, [.. varied.Select(key => key.Outline)]);
        double count = varied.Aggregate(1.0, (product, key) => product * key.Values.Length);
        Count =
            count <= MostVariants
                ? (int)count
                : throw InputException.OfKey(
                    DiagnosticCode.TooLarge,
                    Variation.OptionName,
                    Invariant($"the sweep has {count:G3} variants; expected at most {MostVariants}"));
    }

    /// <summary>What is measured, and the base boat's readings.</summary>
    public StudyOutline Study { get; }

    /// <summary>The keys that are varied.</summary>
    public IReadOnlyList<StudiedKey> Keys { get; }

    /// <summary>How many variants there are.</summary>
    public int Count { get; }

    /// <summary>The value of each key in one variant, counted from 0. The last key changes fastest.</summary>
    public IReadOnlyList<double> ValuesOf(int variant) => Pick(variant, key => key.Values);

    /// <summary>A variant's values in words, such as <c>mass 6500, hull.lcb -3</c>.</summary>
    public string Describe(IReadOnlyList<double> values) =>
        string.Join(", ", Keys.Zip(values, (key, value) => $"{key.Name} {Numbers.Significant(value)}"));

    /// <summary>One variant's cost as a figure to compare between runs.</summary>
    internal Metric? CostMetric(int index, SweepVariant variant)
    {
        string Id(IEnumerable<string> places) =>
            string.Join(' ', Keys.Zip(places, (key, place) => $"{key.Name}={place}"));
        return Study.CostMetric(
            Id(Pick(index, key => key.Places)),
            "at " + Describe(variant.Values),
            variant.Cost,
            Id(variant.Values.Select(Metric.Place)));
    }

    private T[] Pick<T>(int variant, Func<VariedKey, T[]> choices)
    {
        var picked = new T[varied.Length];
        for (int i = picked.Length - 1; i >= 0; i--)
        {
            (variant, int place) = Math.DivRem(variant, varied[i].Values.Length);
            picked[i] = choices(varied[i])[place];
        }

        return picked;
    }
}
