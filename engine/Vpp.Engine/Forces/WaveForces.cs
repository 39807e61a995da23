using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Forces;

/// <summary>The added resistance in waves that run with the wind.</summary>
/// <param name="waves">That of one hull of the Delft series.</param>
/// <param name="share">What this boat's hulls have of it.</param>
internal sealed class WaveForces(AddedResistance waves, double share) : Part
{
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown) =>
        sum.Resist(ResistancePart.Waves, share * waves.At(state.Flow.Froude, state.WindAngle), breakdown);
}
