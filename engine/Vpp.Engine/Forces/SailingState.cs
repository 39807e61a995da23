using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>Everything that the forces on a boat under sail depend on, besides the wind speed.</summary>
internal struct SailingState<T>
    where T : struct, IScalar<T>
{
    /// <summary>The logarithm of the speed in m/s.</summary>
    public T LogSpeed;

    /// <summary>Positive to leeward.</summary>
    public T Heel;

    /// <summary>Between heading and track.</summary>
    public T Leeway;

    /// <summary>The sails' lift over their largest lift.</summary>
    public T Flat;

    /// <summary>The sails' height over their full height.</summary>
    public T Reef;

    /// <summary>How far out the crew goes once the boat heels: 0 on the centreline, 1 on the rail.</summary>
    public T Crew;

    /// <summary>The share of the keel's largest cant that is used.</summary>
    public T Cant;

    /// <summary>The true wind's angle from the track.</summary>
    public T WindAngle;
}
