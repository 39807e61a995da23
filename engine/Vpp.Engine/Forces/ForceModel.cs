using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Engine.Forces;

/// <summary>
/// One way to sail a boat, with a set of sails and the water ballast in or out: its parts, the limits that it is sailed
/// within, and the controls that its crew has.
/// </summary>
internal sealed class ForceModel
{
    // Neither heel nor side force can take more than a little off the upright resistance.
    private const double LeastShareOfUpright = 0.8;

    // A boat is tender where its movable weight is fully out at over this share of the usual load.
    private const double TenderKnee = 0.5;

    private static readonly Start[] WhenTender = [Start.Upright, Start.Released];
    private static readonly Start[] AmongBumps = [Start.Flattened, Start.Reefed, Start.Upright, Start.Heeled];

    private ForceModel(Boat boat, Handling handling, HydroModel hydro, SailSet sails, RightingForces righting)
    {
        (Boat, Handling, Hydro, Sails, ModelOptions options) = (boat, handling, hydro, sails, hydro.Options);

        // The foils come last, since they carry the side force and the yaw moment of all the others.
        Parts = new Parts(
        [
            sails,
            righting,
            .. hydro.Parts.All,
            .. options.ExtraForces.Select(force => new ExtraPart(force)),
            hydro.Foils!.Balance,
        ]);
        Controls = [.. Parts.All.SelectMany(part => part.Controls)];
        Limit[] all =
        [
            .. handling.Limits,
            Limit.OnHeel(options.MaxHeelDegrees * Units.Degree),
            .. Parts.All.SelectMany(part => part.Limits),
        ];
        Limits = [.. all.OrderBy(limit => (limit.Measure, limit.Most)).DistinctBy(limit => limit.Measure)];
        HeelLimit = Limits[0].Most;
        HeelScale = new HeelScale(righting, HeelLimit);
        HasBumps = options.HasBumps;
        IsTender = HeelScale.KneeLoad > TenderKnee * HeelScale.UsualLoad;
        Starts = [.. handling.Starts.Union(IsTender ? WhenTender : []).Union(HasBumps ? AmongBumps : [])];
    }

    public Boat Boat { get; }

    public Handling Handling { get; }

    public HydroModel Hydro { get; }

    public SailSet Sails { get; }

    public Parts Parts { get; }

    public ControlRange[] Controls { get; }

    /// <summary>The tightest on each measure. The first is that on heel.</summary>
    public Limit[] Limits { get; }

    public double HeelLimit { get; }

    public HeelScale HeelScale { get; }

    /// <summary>
    /// Whether the heel runs away once the crew and the ballast are out. The best trim then lies near that knee, and a
    /// climb from more heel may not find its way back to it.
    /// </summary>
    public bool IsTender { get; }

    /// <summary>Where the search for the best trim starts, in order.</summary>
    public Start[] Starts { get; }

    /// <inheritdoc cref="ModelOptions.HasBumps"/>
    public bool HasBumps { get; }

    /// <summary>Whether the speed can have several local bests, by those bumps or by the boat's own humps.</summary>
    public bool HasHumps => HasBumps || Handling.PassesHumps;

    /// <summary>Every way to sail a boat that has a rig.</summary>
    public static ForceModel[] AllOf(Boat boat, SailSet[] sets, RightingArm arm, ModelOptions options)
    {
        Handling handling = boat.Kind.Handling(boat, arm);
        IEnumerable<ForceModel> Loaded(bool tanksFull)
        {
            var hydro = new HydroModel(boat, options, boat.SailingLoad + (tanksFull ? boat.Ballast.TankMass : 0), arm);
            var righting = new RightingForces(boat, arm, handling, tanksFull);
            return sets.Select(set => new ForceModel(boat, handling, hydro, set, righting));
        }

        return [.. Loaded(false), .. boat.Ballast.TankMass > 0 ? Loaded(true) : []];
    }

    /// <summary>
    /// A quick test, which is false only where no trim can sustain this speed. It cannot tell with a force that may
    /// push.
    /// </summary>
    public bool MayReach(double logSpeed, double windSpeed, double windAngle) =>
        Hydro.Options.ExtraForces.Count > 0
        || Sails.MayGive(
            LeastShareOfUpright * Math.Exp(Hydro.LeastResistance.At(logSpeed)),
            windSpeed,
            windAngle,
            Math.Exp(logSpeed));
}
