namespace Vpp.Engine.Boats;

/// <summary>The outline that a bridge deck and cabin show to the wind.</summary>
/// <param name="FrontArea">Seen from ahead.</param>
/// <param name="SideArea">Seen from the side.</param>
/// <param name="Height">Of its top, above the water.</param>
internal sealed record Superstructure(double FrontArea, double SideArea, double Height);
