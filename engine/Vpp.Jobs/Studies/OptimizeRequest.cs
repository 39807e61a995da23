using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs.Studies;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>Asks for the best design within bounds, the method's range and limits on stability.</summary>
public sealed record OptimizeRequest : StudyRequest<OptimizeResult>
{
    // A search usually tries about 70 designs for each key, and a hard one tries several times as many.
    private const int DesignsPerKey = 100;
    private const int FewestDesigns = 1000;

    private static readonly InputKey Angle = new("angle", Quantity.Angle, 1, 180, "Angle");
    private static readonly InputKey Index = new("stix", Quantity.Number, 1, 200, "STIX");

    internal static readonly JobType Declared = new(
        "optimize",
        "Find the best design that could be built, within bounds, and write it as a boat file",
        BoatCount.One,
        new OptimizeRequest(BoatInput.None),
        [
            Variation
                .Option(
                    "KEY=MIN:MAX",
                    "hull.lcb=-5:-1 or sail_area=-10%:10%",
                    "A key or sail_area, and its bounds; with % they are relative to the boat. May be repeated")
                .In<OptimizeRequest>(r => r.Vary, (r, vary) => r with { Vary = vary }),
            NumberOption("min_gm", "M", Keys.Gm, "Keep at least this GM")
                .In<OptimizeRequest>(r => r.MinGm, (r, gm) => r with { MinGm = gm }),
            NumberOption("max_dellenbaugh", "DEG", Angle, "Keep the Dellenbaugh angle at or below this")
                .In<OptimizeRequest>(r => r.MaxDellenbaugh, (r, angle) => r with { MaxDellenbaugh = angle }),
            NumberOption("min_vanishing_angle", "DEG", Angle, "Keep at least this vanishing angle")
                .In<OptimizeRequest>(r => r.MinVanishingAngle, (r, angle) => r with { MinVanishingAngle = angle }),
            NumberOption("min_stix", "N", Index, "Keep at least this STIX")
                .In<OptimizeRequest>(r => r.MinStix, (r, stix) => r with { MinStix = stix }),
            .. StudyOptions(),
        ]);

    /// <summary>This boat, with these keys free between their bounds.</summary>
    public OptimizeRequest(BoatInput boat, params IReadOnlyList<Variation> vary)
        : base(boat) => Vary = vary;

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>The keys, each with <c>MIN:MAX</c>.</summary>
    public IReadOnlyList<Variation> Vary
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The least GM to keep, in metres.</summary>
    public double? MinGm { get; init; }

    /// <summary>The largest Dellenbaugh angle to allow, in degrees.</summary>
    public double? MaxDellenbaugh { get; init; }

    /// <summary>The least vanishing angle to keep, in degrees.</summary>
    public double? MinVanishingAngle { get; init; }

    /// <summary>The least STIX to keep.</summary>
    public double? MinStix { get; init; }

    internal override Workload Size(JobInputs inputs) =>
        new(Math.Max(FewestDesigns, DesignsPerKey * Vary.Count) * PointsOfVariant(), searches: 1);

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        var limits = new DesignLimits
        {
            LeastGm = MinGm,
            MostDellenbaugh = MaxDellenbaugh,
            LeastVanishingAngle = MinVanishingAngle,
            LeastStix = MinStix,
        };
        var search = new DesignSearch(StudyOf(spec, inputs.Work), Vary, limits);
        return new JobWork(context =>
            search.Run(context) is var found && found is { Excess: 0 }
                ? new OptimizeResult(search, new BestDesign(search, found, Detail, context.Quiet))
                : new OptimizeResult(search, null, found));
    }
}
