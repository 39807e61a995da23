using Vpp.Engine;

namespace Vpp.Jobs;

/// <summary>
/// What is kept of a sweep as its variants stream past: a cost for each, and the whole of only a few.
/// </summary>
internal sealed class SweepSummary(int count, bool keepAll)
{
    private const int MostSampled = 200;

    private readonly int stride = (count + MostSampled - 1) / MostSampled;
    private readonly OrderedDictionary<string, (Diagnostic Example, int Count)> warnings = [];

    public int Seen { get; private set; }

    public int Refused { get; private set; }

    public double[] Costs { get; } = new double[count];

    public List<SweepVariant>? All { get; } = keepAll ? [] : null;

    /// <summary>By their place in the sweep: every variant of a small one, and an even sample of a large one.</summary>
    public OrderedDictionary<int, SweepVariant> Sample { get; } = [];

    public SweepVariant? Best { get; private set; }

    /// <summary>One for each kind of warning, with how many variants have it and the first as an example.</summary>
    public IEnumerable<Diagnostic> Warnings =>
        warnings.Values.Select(kind =>
            kind.Example.After(
                kind.Count > 1 ? Invariant($"in {kind.Count} variants, such as this one: ") : "in 1 variant: "));

    /// <summary>A warning without its numbers.</summary>
    public static string KindOf(Diagnostic warning) => string.Concat(warning.Text.Where(char.IsLetter));

    public void Add(IEnumerable<SweepVariant> chunk)
    {
        foreach (SweepVariant variant in chunk)
        {
            double cost = Costs[Seen] = variant.Cost;
            bool isBetter =
                Best is null || (variant.IsPractical == Best.IsPractical ? cost < Best.Cost : variant.IsPractical);
            Best = isBetter && double.IsFinite(cost) ? variant : Best;
            All?.Add(variant);
            if (Seen % stride == 0 || Seen == count - 1)
            {
                Sample.Add(Seen, variant);
            }

            if (variant.Refusal is Diagnostic refusal)
            {
                Refused++;
                Count(refusal with { Text = $"there is no such boat: {refusal}" });
            }

            foreach (Diagnostic warning in variant.Warnings)
            {
                Count(warning);
            }

            Seen++;
        }
    }

    private void Count(Diagnostic warning)
    {
        string kind = KindOf(warning);
        warnings[kind] = warnings.TryGetValue(kind, out (Diagnostic Example, int Count) seen)
            ? (seen.Example, seen.Count + 1)
            : (warning, 1);
    }
}
