using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>What the air does to the sails or to one thing with windage, in the heeled plane.</summary>
internal struct AirLoad<T>
    where T : struct, IScalar<T>
{
    /// <summary>Along the track, forward.</summary>
    public T Drive;

    /// <summary>Normal to the mast, to leeward.</summary>
    public T Heeling;

    /// <summary>The heeling force times its height above the water.</summary>
    public T Moment;
}
