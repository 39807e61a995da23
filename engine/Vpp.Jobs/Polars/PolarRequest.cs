using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks for a boat's polar: her speeds, VMG targets and router files.</summary>
public sealed record PolarRequest : BoatRequest<PolarResult>, ISailingRequest
{
    internal static readonly JobType Declared = new(
        "polar",
        "Polar tables, VMG targets, diagrams and router files",
        BoatCount.Each,
        new PolarRequest(BoatInput.None),
        [
            .. OfBoat<PolarResult>(),
            Tws.In<PolarRequest>(r => r.WindSpeeds, (r, speeds) => r with { WindSpeeds = speeds }),
            Twa.In<PolarRequest>(r => r.WindAngles, (r, angles) => r with { WindAngles = angles }),
            .. OfModel<PolarRequest>(r => r.Model, (r, model) => r with { Model = model }),
            SwitchOption("full_router_grid", "Router files for 2 to 40 kn and every 5 degrees, whatever is tabulated")
                .In<PolarRequest>(r => r.FullRouterGrid, (r, on) => r with { FullRouterGrid = on }),
        ]);

    /// <summary>The usual polar of this boat.</summary>
    public PolarRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>True wind speeds in knots; by default 6 to 20.</summary>
    public IReadOnlyList<double>? WindSpeeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>True wind angles in degrees; by default 30 to 180 in steps of 5.</summary>
    public IReadOnlyList<double>? WindAngles
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The methods and conditions.</summary>
    public ModelOptions Model { get; init; } = new();

    /// <summary>
    /// Whether the router files cover 2 to 40 kn and every 5°, whatever speeds and angles are asked for.
    /// </summary>
    public bool FullRouterGrid { get; init; }

    internal override void CheckTogether() =>
        Limits.CheckGrid(
            WindSpeeds?.Count ?? Polar.DefaultWindSpeeds.Length, WindAngles?.Count ?? Polar.DefaultWindAngles.Length);

    internal override Workload Size(JobInputs inputs) =>
        new((double)(WindSpeeds ?? Polar.DefaultWindSpeeds).Count * (WindAngles ?? Polar.DefaultWindAngles).Count);

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        var predictor = new Predictor(Engine.Boats.Boat.From(spec), Model);
        return new JobWork(context => new PolarResult(
            predictor.Polar(WindSpeeds, WindAngles, context.Stage("polar")), this, context));
    }
}
