using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks to rank all of a boat's inputs by their effect.</summary>
public sealed record SensitivityRequest : StudyRequest<SensitivityResult>
{
    // An allowance for 50 inputs, each moved down and up.
    private const int Steps = 100;

    private static readonly InputKey StepRange = new("step", Quantity.Percent, 0.1, 50, "Step");

    internal static readonly JobType Declared = new(
        "sensitivity",
        "Rank all of a boat's inputs by their effect, in a tornado chart",
        BoatCount.One,
        new SensitivityRequest(BoatInput.None),
        [
            NumberOption("step", "PERCENT", StepRange, "How far each input moves [default: 5]")
                .In<SensitivityRequest>(r => r.StepPercent, (r, step) => r with { StepPercent = step }),
            .. StudyOptions(),
        ]);

    /// <summary>This boat, with steps of 5 %.</summary>
    public SensitivityRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>How far each input moves.</summary>
    public double StepPercent { get; init; } = 5;

    internal override Workload Size(JobInputs inputs) => new(Steps * PointsOfVariant());

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        Study study = StudyOf(spec, inputs.Work);
        return new JobWork(context => new SensitivityResult(
            study, Sensitivity.Rank(study, StepPercent, context.Stage("inputs")), this));
    }
}
