using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Forces;

/// <summary>The resistance of all her canoe bodies together, by one method.</summary>
/// <param name="WettedArea">Upright.</param>
/// <param name="Friction">Upright.</param>
/// <param name="Residuary">Upright, over their weight.</param>
/// <param name="Heeled">What heel changes.</param>
internal sealed record HullDrag(
    double WettedArea, ViscousDrag Friction, UprightResiduary Residuary, HeelResistance Heeled);
