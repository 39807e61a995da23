using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Planing;

namespace Vpp.Jobs;

/// <summary>
/// Asks what is known of a boat, how she compares with others, and where she lies outside the methods.
/// </summary>
public sealed record CheckRequest : BoatRequest<CheckResult>
{
    internal static readonly JobType Declared = new(
        "check",
        "Given and estimated values, design ratios, range warnings and the nearest Delft model",
        BoatCount.One,
        new CheckRequest(BoatInput.None),
        [
            .. SharedOptions.OfBoat<CheckResult>(),
            SharedOptions.Method.In<CheckRequest>(
                r => MethodNames.Of(r.Method), (r, method) => r with { Method = method }),
            SharedOptions.SideForce.In<CheckRequest>(
                r => MethodNames.Of(r.SideForce), (r, method) => r with { SideForce = method }),
        ]);

    /// <summary>This boat, by the default methods.</summary>
    public CheckRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The resistance method whose range is checked.</summary>
    public ResistanceMethod Method { get; init; }

    /// <summary>The side force method whose range is checked.</summary>
    public SideForceMethod SideForce { get; init; }

    internal override Workload Size(JobInputs inputs) => new(points: 1);

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        CheckResult result = HullKind.Of(spec).Check(spec, new ModelOptions { Method = Method, SideForce = SideForce });
        return JobWork.InOneStep("check", () => result);
    }
}

/// <summary>What is known of a boat, and where she lies outside the methods.</summary>
public sealed class CheckResult : JobResult
{
    internal CheckResult(Particulars particulars, IEnumerable<Diagnostic> warnings, IReadOnlyList<RangeCheck> ranges)
        : base(particulars.Given.Name, warnings) => (Particulars, Ranges) = (particulars, ranges);

    /// <summary>Her given, measured and estimated values.</summary>
    public Particulars Particulars { get; }

    /// <summary>Each parameter against the range of its method.</summary>
    public IReadOnlyList<RangeCheck> Ranges { get; }

    /// <summary>How she compares with other yachts; null for a planing boat.</summary>
    public FormCheck? Form { get; internal init; }

    /// <summary>The conditions of the planing methods at her usual speeds; empty for a yacht.</summary>
    public IReadOnlyList<PlaningCheck> PlaningChecks { get; internal init; } = [];

    private protected override IEnumerable<Metric?> ListMetrics() =>
        Particulars.All.Select(value => Metric.Of(value.Key, value.Key, value.Number));
}
