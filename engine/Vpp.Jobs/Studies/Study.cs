using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>The variants of a boat, and what they are measured by.</summary>
internal sealed class Study
{
    private readonly double[] baseCosts;
    private readonly RangeCheck[] baseLimits;

    public Study(Variants variants, StudyMeasure measure, ModelOptions model, Work work)
    {
        (Variants, By) = (variants, measure);
        baseLimits = [.. Base.Kind.PracticalLimits(Base.ToSpec(), measure, [])];
        BaseOutcome = Measure(Base, work);
        baseCosts = CostByMethod(Base, BaseOutcome, work);
        Outline = new StudyOutline(variants.Spec, model, measure, BaseOutcome)
        {
            MassAt = variants.MassAt.Words,
        };
    }

    /// <summary>What the user should know of a design that the study puts forward, beyond its own warnings.</summary>
    public IEnumerable<Diagnostic> DoubtsOn(IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values, Work work) =>
        new[]
        {
            SetOrVaried.Warning(this, keys, values, work),
            MassDoubts.OfPlace(this, keys, values, work),
            By.Methods[0] == MethodNames.Of(ResistanceMethod.Southampton)
            && keys.Any(key => key.Range == Keys.Cp || key.Range == Keys.Cm || key.Range == Keys.Lcb)
                ? new(
                    DiagnosticCode.OutOfRange,
                    "the Southampton series knows no Cp, Cm or LCB, so only their wetted area counts here; "
                        + "study them with `method` michell")
                : null,
        }.OfType<Diagnostic>();

    public Variants Variants { get; }

    public Design Base => Variants.Base;

    public StudyMeasure By { get; }

    public Outcome BaseOutcome { get; }

    public StudyOutline Outline { get; }

    /// <summary>Null where the design is refused, or has no result.</summary>
    public double? CostOf(Func<Design> design, Work work) =>
        Attempt.Of(() => Measure(design(), work)).Result?.Cost is double cost && double.IsFinite(cost) ? cost : null;

    public Outcome Measure(Design design, Work work) => By.Measure(design.ToSpec(), By.Methods[0], work);

    /// <summary>
    /// The change of cost from the base boat by each method. Their spread is the model's doubt about that change.
    /// </summary>
    public double[] ChangeByMethod(Design design, Outcome measured, Work work) =>
        [.. CostByMethod(design, measured, work).Select((cost, i) => cost - baseCosts[i])];

    /// <summary>
    /// The range of the resistance method: the Delft series, or every condition of a planing method at the study's
    /// speeds.
    /// </summary>
    public IEnumerable<RangeCheck> MethodRange(BoatSpec spec) => Base.Kind.MethodRange(spec, By);

    /// <summary>What a variant must hold to be built and sailed.</summary>
    public IEnumerable<RangeCheck> PracticalLimits(BoatSpec spec) => Base.Kind.PracticalLimits(spec, By, baseLimits);

    /// <summary>A warning for each of those that she does not hold.</summary>
    public IEnumerable<Diagnostic> Impracticalities(BoatSpec spec) =>
        PracticalLimits(spec)
            .Where(limit => !limit.IsInside)
            .Select(limit => new Diagnostic(
                DiagnosticCode.Impractical,
                "she is no practical design: "
                    + $"the {limit.Parameter} is {Numbers.Significant(limit.Value, 3)}, and should be {limit.Range}"));

    /// <summary>
    /// The base boat's polar and those of these designs, to draw; none where resistance is what is studied.
    /// </summary>
    public PolarTable[] Polars(IEnumerable<(string Name, Design Design)> designs, Work work) =>
        (By as CourseMeasure)?.Polars([("Base boat", Base), .. designs], work) ?? [];

    // The first method is the chosen one, by which the design has been measured already.
    private double[] CostByMethod(Design design, Outcome measured, Work work) =>
        [measured.Cost, .. By.Methods.Skip(1).Select(method => By.Measure(design.ToSpec(), method, work).Cost)];
}
