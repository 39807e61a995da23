using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Stability;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks for a boat's GZ curve, wind heeling, Dellenbaugh angle and STIX.</summary>
public sealed record StabilityRequest : BoatRequest<StabilityResult>
{
    private const int UsualHeels = 37;
    private const int UsualWinds = 3;

    internal static readonly JobType Declared = new(
        "stability",
        "GZ curve, wind heeling, Dellenbaugh angle and STIX",
        BoatCount.Each,
        new StabilityRequest(BoatInput.None),
        [
            .. SharedOptions.OfBoat<StabilityResult>(),
            ListOption("heel", Limits.StabilityHeel, "Heel angles in degrees [default: 0:180:5]")
                .In<StabilityRequest>(r => r.Heels, (r, heels) => r with { Heels = heels }),
            ListOption(
                    "wind",
                    Limits.WindSpeed,
                    "Apparent wind speeds for the heeling curves, in knots [default: 16,24,32]")
                .In<StabilityRequest>(r => r.Winds, (r, winds) => r with { Winds = winds }),
            SwitchOption("table_only", "Stop where a given GZ table ends, instead of continuing it with an estimate")
                .In<StabilityRequest>(r => r.TableOnly, (r, on) => r with { TableOnly = on }),
        ]);

    /// <summary>This boat, from upright to upside down.</summary>
    public StabilityRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>Heel angles in degrees; by default 0 to 180 in steps of 5.</summary>
    public IReadOnlyList<double>? Heels
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Apparent wind speeds in knots for the heeling curves; by default 16, 24 and 32.</summary>
    public IReadOnlyList<double>? Winds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Whether to stop where a given GZ table ends, instead of continuing it with an estimate.</summary>
    public bool TableOnly { get; init; }

    internal override void CheckTogether()
    {
        Limits.CheckCount("heel", Heels?.Count, Limits.MostHeels);
        Limits.CheckCount("wind", Winds?.Count, 200);
    }

    // Each wind adds the heel at which it balances the boat.
    internal override Workload Size(JobInputs inputs) =>
        new((Heels?.Count ?? UsualHeels) + (Winds?.Count ?? UsualWinds));

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        var boat = Engine.Boats.Boat.From(spec);
        return new JobWork(context => new StabilityResult(
            StabilityCurve.Compute(boat, Heels, !TableOnly, context.Stage("heel angles")), this, context.Quiet));
    }
}
