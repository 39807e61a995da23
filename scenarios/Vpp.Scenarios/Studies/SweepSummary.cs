namespace Vpp.Scenarios.Studies;

/// <summary>What is kept of a sweep as its variants stream past: a cost for each, and the whole of only a few.</summary>
internal sealed class SweepSummary(Sweep sweep)
{
    private const int MostKept = 200;

    private readonly int stride = (sweep.Count + MostKept - 1) / MostKept;
    private readonly SweepWarnings warnings = new();
    private readonly List<VariantResult> kept = [];
    private VariantResult? best;
    private int seen;

    public Sweep Sweep => sweep;

    public double[] Costs { get; } = new double[sweep.Count];

    /// <summary>Every variant of a small sweep, and an even sample of a large one.</summary>
    public IReadOnlyList<VariantResult> Kept => kept;

    public int Refused { get; private set; }

    /// <summary>The variant of least cost, with its spread between methods. To be read once all have been added.</summary>
    public VariantResult? Best => best = best is { ChangeByMethod: null } ? sweep.Evaluate(best.Values, withSpread: true) : best;

    public IReadOnlyList<string> Warnings => [.. sweep.Study.BaseOutcome.Warnings, .. warnings.Lines];

    public void Add(VariantResult variant)
    {
        double cost = Costs[seen] = variant.Cost;
        best = cost < (best?.Cost ?? double.PositiveInfinity) ? variant : best;
        Refused += variant.Refusal is null ? 0 : 1;
        foreach (string warning in variant.Refusal is null ? variant.Warnings : ["there is no such boat: " + variant.Refusal])
        {
            warnings.Add(warning);
        }

        if (seen % stride == 0 || seen == sweep.Count - 1)
        {
            kept.Add(variant);
        }

        seen++;
    }

    /// <summary>Each value that differs from the base boat's in any kept variant, with its least and greatest.</summary>
    public IEnumerable<(string Key, double Base, double Least, double Most)> Moved() => kept
        .Where(variant => variant.Refusal is null)
        .SelectMany(variant => sweep.Study.Variant(sweep.Keys, variant.Values).ChangesFrom(sweep.Study.Base))
        .GroupBy(change => change.Key)
        .Select(changes => (changes.Key, changes.First().From, changes.Min(change => change.To), changes.Max(change => change.To)));
}
