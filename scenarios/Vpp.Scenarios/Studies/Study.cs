using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Reports;
using Vpp.Reports.Resistance;

namespace Vpp.Scenarios.Studies;

/// <summary>The conditions of a study. Whatever is null takes its default.</summary>
internal sealed record StudyRequest
{
    /// <summary>The method and the conditions; also the speeds, where resistance is what is studied.</summary>
    public ResistanceRequest Resistance { get; init; } = new();

    public double[]? Winds { get; init; }

    public double[]? Angles { get; init; }

    public Course Course { get; init; } = Course.WindwardLeeward;
}

/// <summary>A base boat, the variants that can be made of it, and the yardstick that they are measured by.</summary>
internal sealed class Study
{
    private static readonly double[] UsualAngles = [60, 90, 135];

    private readonly double[] baseCosts;

    public Study(BoatSpec spec, StudyRequest request)
    {
        Spec = spec;
        ResistanceCalculator calculator = ResistanceCalculator.For(spec, request.Resistance);
        bool sailing = calculator is DelftCalculator && spec.Sails.Count > 0 && request.Resistance is { SpeedsKnots: null, FroudeNumbers: null };
        Base = Design.Of(spec, calculator is PlaningCalculator);
        Yardstick = sailing
            ? new SailingYardstick(
                request.Resistance.Options with { Method = MethodNames.Find<ResistanceMethod>(calculator.Method) ?? default },
                request.Winds ?? Polar.DefaultWindSpeeds,
                request.Angles ?? UsualAngles,
                request.Course)
            : new ResistanceYardstick(calculator);
        BaseOutcome = Measure(Base);
        baseCosts = CostByMethod(Base, BaseOutcome);
    }

    public BoatSpec Spec { get; }

    public Design Base { get; }

    public Yardstick Yardstick { get; }

    public Outcome BaseOutcome { get; }

    public Reading Cost => Yardstick.Readings[0];

    /// <summary>The cost's name without its unit, and its unit.</summary>
    public (string Name, string Unit) CostWords => (Cost.Label.Split(" (")[0].ToLowerInvariant(), Cost.Label.Split(" (")[1].TrimEnd(')'));

    public string Subtitle =>
        $"Mean over {Cells.Short(Yardstick.Conditions.Min())} to {Cells.Knots(Yardstick.Conditions.Max())}; {Yardstick.Description}";

    public StudyKey Key(string name) => StudyKey.Find(name, Spec, Base);

    /// <summary>The base boat with these keys set. A key that is set keeps its value, even where another would move it.</summary>
    public Design Variant(IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values)
    {
        (StudyKey Key, double Value)[] changes = [.. keys.Zip(values)];
        Design design = changes.Any(change => change.Key.SteersEstimates)
            ? Design.Of(
                changes
                    .Where(change => change.Key.SteersEstimates)
                    .Aggregate(Spec, (spec, change) => spec.With(change.Key.Range, change.Value)),
                Base.IsPlaning)
            : Base.Copy();
        foreach ((StudyKey key, double value) in changes)
        {
            key.Apply(design, value);
        }

        foreach ((StudyKey key, double value) in changes.Where(change => design[change.Key.Range] is not null))
        {
            design.Set(key.Range, value);
        }

        return design;
    }

    public Outcome Measure(Design design) => Yardstick.Measure(design.ToSpec(), Yardstick.Methods[0]);

    /// <summary>The change of cost from the base boat by each method. Their spread is the model's doubt about that change.</summary>
    public double[] ChangeByMethod(Design design, Outcome measured) => [.. CostByMethod(design, measured).Select((cost, i) => cost - baseCosts[i])];

    // The first method is the chosen one, by which the design has been measured already.
    private double[] CostByMethod(Design design, Outcome measured) =>
        [measured.Cost, .. Yardstick.Methods.Skip(1).Select(method => Yardstick.Measure(design.ToSpec(), method).Cost)];
}
