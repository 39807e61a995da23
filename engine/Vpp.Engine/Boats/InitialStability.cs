namespace Vpp.Engine.Boats;

/// <summary>The upright boat's stability, without crew.</summary>
/// <param name="Gm">The metacentric height.</param>
/// <param name="Vcg">The centre of gravity above the waterline.</param>
internal sealed record InitialStability(double Gm, double Vcg);
