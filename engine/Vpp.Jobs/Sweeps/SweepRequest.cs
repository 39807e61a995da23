using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;

namespace Vpp.Jobs;

/// <summary>Asks for every combination of some keys' values, each as a consistent boat.</summary>
public sealed record SweepRequest : StudyRequest<SweepResult>
{
    internal static readonly JobType Declared = new(
        "sweep",
        "A sensitivity study over any numeric keys of the boat file",
        BoatCount.One,
        new SweepRequest(BoatInput.None),
        [
            Variation
                .Option(
                    "KEY=LIST",
                    "sail_area=-10%:10%:5% or mass=6000,6500",
                    "A key or sail_area, and its values; with % they are relative to the boat. May be repeated")
                .In<SweepRequest>(r => r.Vary, (r, vary) => r with { Vary = vary }),
            .. StudyOptions(),
        ]);

    /// <summary>This boat, with these keys varied.</summary>
    public SweepRequest(BoatInput boat, params IReadOnlyList<Variation> vary)
        : base(boat) => Vary = vary;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The keys and their values. The last changes fastest.</summary>
    public IReadOnlyList<Variation> Vary
    {
        get;
        init => field = ValueList.Of(value);
    }

    // A list of values is read in the unit of its key, and the keys depend on the boat.
    internal override Workload Size(JobInputs inputs)
    {
        VariedKey[] varied = inputs.Boat(
            Boat, new(Settings, CrewMass), spec => VariedKey.ReadLists(Vary, VariantsOf(spec)));
        double variants = varied.Aggregate(1.0, (product, key) => product * key.Values.Length);
        return new(variants * PointsOfVariant(), variants: variants);
    }

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs) =>
        new Sweep(StudyOf(spec, inputs.Work), Vary, Detail);
}
