using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Formats;
using static Vpp.Jobs.Declare;
using static Vpp.Jobs.SharedOptions;

namespace Vpp.Jobs;

/// <summary>Asks for the resistance and effective power of a displacement or a planing hull.</summary>
public sealed record ResistanceRequest : BoatRequest<ResistanceResult>
{
    // No kind of hull has more speeds than this by default, unless they are those of a measurement.
    private const int MostUsualSpeeds = 40;

    private static readonly string[] PowerUnits = ["kW", "PS", "hp"];

    internal static readonly JobType Declared = new(
        "resistance",
        "Resistance by component and effective power, for displacement and planing hulls",
        BoatCount.Each,
        new ResistanceRequest(BoatInput.None),
        [
            .. OfBoat<ResistanceResult>(),
            Fn.In<ResistanceRequest>(r => r.FroudeNumbers, (r, numbers) => r with { FroudeNumbers = numbers }),
            Speed.In<ResistanceRequest>(r => r.Speeds, (r, speeds) => r with { Speeds = speeds }),
            NumberOption("heel", "DEG", Limits.TowingHeel, "Heel [default: 0]")
                .In<ResistanceRequest>(r => r.HeelDegrees, (r, heel) => r with { HeelDegrees = heel }),
            AnyMethod.In<ResistanceRequest>(r => r.Method, (r, method) => r with { Method = method }),
            FileOption(
                    "measured", "CSV", "Measured points to compare with: speed_kn, resistance_n and perhaps trim_deg")
                .In<ResistanceRequest>(r => r.MeasuredFile, (r, file) => r with { MeasuredFile = file }),
            WordOption("power_unit", "UNIT", PowerUnits, "kW (default), PS or hp, for tables and plots")
                .In<ResistanceRequest>(r => r.PowerUnit, (r, unit) => r with { PowerUnit = unit }),
            SwitchOption("under_sail", "The hull as a polar sees it: with crew, on its sailing length, and calibrated")
                .In<ResistanceRequest>(r => r.UnderSail, (r, on) => r with { UnderSail = on }),
            SharedOptions.HeelMethod.In<ResistanceRequest>(
                r => MethodNames.Of(r.HeelMethod), (r, method) => r with { HeelMethod = method }),
            .. OfSea<ResistanceRequest>(r => r.Sea, (r, sea) => r with { Sea = sea }),
        ]);

    /// <summary>This boat upright, at speeds that suit her.</summary>
    public ResistanceRequest(BoatInput boat)
        : base(boat) { }

    /// <inheritdoc/>
    public override JobType Type => Declared;

    /// <summary>Boat speeds in knots.</summary>
    public IReadOnlyList<double>? Speeds
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Or Froude numbers on the waterline length.</summary>
    public IReadOnlyList<double>? FroudeNumbers
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The heel that she is towed at.</summary>
    public double HeelDegrees { get; init; }

    /// <summary>A method's name; by default <c>savitsky</c> for a planing boat, and else <c>delft-blend</c>.</summary>
    public string? Method { get; init; }

    /// <summary>A table of measured points to compare with.</summary>
    public string? MeasuredFile { get; init; }

    /// <summary>The unit of power in tables and pictures: <c>kW</c>, <c>PS</c> or <c>hp</c>.</summary>
    public string PowerUnit { get; init; } = "kW";

    /// <summary>Whether the hull is as a polar sees it: with crew, on its sailing length, and calibrated.</summary>
    public bool UnderSail { get; init; }

    /// <summary>The method for resistance due to heel.</summary>
    public HeelMethod HeelMethod { get; init; }

    /// <summary>Head seas; null for flat water.</summary>
    public SeaState? Sea { get; init; }

    internal override void CheckTogether() => CheckOneOf(Speeds, FroudeNumbers);

    // The boat is also towed at each speed that was measured. A boat that is refused has no such speeds.
    internal override Workload Size(JobInputs inputs)
    {
        HullResistance Hull() => inputs.Boat(Boat, new(Settings, CrewMass), spec => HullOf(spec, inputs));
        int measured = MeasuredFile is null ? 0 : Attempt.Of(() => Hull().Measured).Result?.Length ?? 0;
        return new(((Speeds ?? FroudeNumbers)?.Count ?? Math.Max(MostUsualSpeeds, measured)) + measured);
    }

    private protected override IJobWork Prepare(BoatSpec spec, JobInputs inputs)
    {
        HullResistance hull = HullOf(spec, inputs);
        return new JobWork(context => ResistanceResult.Of(hull, this, context));
    }

    private HullResistance HullOf(BoatSpec spec, JobInputs inputs)
    {
        var settings = new ResistanceSettings
        {
            Method = Method,
            SpeedsKnots = Speeds,
            FroudeNumbers = FroudeNumbers,
            Options = new ModelOptions { Heel = HeelMethod, Sea = Sea },
            Towing = new Towing(HeelDegrees, UnderSail),
            Measured = MeasuredFile is null ? null : Measurements.Read(inputs.Files, MeasuredFile),
        };
        return HullKind.Of(spec, Method).Resistance(spec, settings);
    }
}
