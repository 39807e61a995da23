using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

// The boat under sail: what shapes its parts, and how it is sailed.
internal abstract partial class BoatKind
{
    /// <summary>
    /// Whether heel acts on the resistance by moving load between hulls, and not by tilting one hull.
    /// </summary>
    public virtual bool HeelShiftsLoad => false;

    /// <summary>Whether a fixed keel makes waves of its own, as those of the Delft series do.</summary>
    public virtual bool KeelMakesWaves => true;

    /// <summary>
    /// The least half-width of the range of ln(speed), where no certificate checks the boat. docs/other-boats.md gives
    /// the evidence.
    /// </summary>
    public abstract double UncheckedRange { get; }

    /// <summary>What stands in the wind in place of one hull's topsides; null for those topsides.</summary>
    public virtual Superstructure? Superstructure(Boat boat) => null;

    /// <summary>The limits that the boat is sailed within, and where the search for its best trim starts.</summary>
    public abstract Handling Handling(Boat boat, RightingArm arm);
}
