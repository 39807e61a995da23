namespace Vpp.Engine.Boats;

/// <summary>A place from which the search for the best trim can start.</summary>
internal enum Start
{
    /// <summary>Full sail, or as much less as the limits ask for.</summary>
    Usual,

    /// <summary>With the crew just fully out, and no more heel than that.</summary>
    Upright,

    /// <summary>Where the start before it was held upright, but free to heel.</summary>
    Released,

    /// <summary>With somewhat more sail and heel than the best so far.</summary>
    Heeled,

    /// <summary>At the limit of heel.</summary>
    Pressed,

    /// <summary>Beyond the next hump of the resistance curve.</summary>
    Faster,

    /// <summary>Slowly and under little sail, where nothing else makes way.</summary>
    Slower,

    /// <summary>With the crew on the centreline, in light air.</summary>
    CrewInboard,

    /// <summary>Depowered by flattening alone.</summary>
    Flattened,

    /// <summary>Depowered by reefing alone.</summary>
    Reefed,
}

/// <summary>The moments that capsize a boat under sail.</summary>
/// <param name="Flying">The largest righting moment, with the crew to windward.</param>
/// <param name="Pitchpole">The moment that buries the bows.</param>
internal sealed record CapsizeMoments(double Flying, double Pitchpole);

/// <summary>How a boat of some kind is sailed.</summary>
/// <param name="HikingHeel">
/// The weights go to windward as the boat heels, and are fully out from this heel. So they never heel it to windward.
/// </param>
/// <param name="Starts">Where the search for the best trim starts, in order.</param>
internal sealed record Handling(double HikingHeel, Start[] Starts)
{
    /// <summary>Where no ballast holds a boat up, its crew is fully out by this heel: as good as at once.</summary>
    public const double HikingAtOnce = Units.Degree;

    /// <summary>Whether the crew stays inboard where that is faster.</summary>
    public bool CrewMayStayIn { get; init; }

    /// <summary>The kind's own limits, besides those of the parts and the user's limit on heel.</summary>
    public Limit[] Limits { get; init; } = [];

    /// <summary>Null for a boat that is not reefed by them.</summary>
    public CapsizeMoments? Capsize { get; init; }

    /// <summary>A guess at the share of the wind's speed that the boat reaches, where it has no hull speed.</summary>
    public double ShareOfWind { get; init; }

    /// <summary>Whether the boat often sails past a hump of its resistance, so that VMG has many local bests.</summary>
    public bool PassesHumps { get; init; }
}
