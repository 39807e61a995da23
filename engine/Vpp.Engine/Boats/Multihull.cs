namespace Vpp.Engine.Boats;

/// <summary>A trimaran's float.</summary>
/// <param name="Length">Its waterline length when it is pressed.</param>
/// <param name="Volume">Its whole buoyancy.</param>
/// <param name="LoadAtRest">Its share of her weight when she is upright.</param>
internal sealed record OuterFloat(double Length, double Volume, double LoadAtRest);

/// <summary>One hull in the water, as a stretched copy of the boat's own.</summary>
/// <param name="Load">Its volume over that hull's.</param>
/// <param name="Length">Its length over that hull's.</param>
/// <param name="Y">Its place to leeward of the centreline.</param>
internal readonly record struct LoadedHull(double Load, double Length, double Y)
{
    /// <summary>The factor on its beam and on its draft.</summary>
    public double Girth => Math.Sqrt(Load / Length);
}

/// <summary>What a multihull has besides her <see cref="Hull"/>, which is one of a pair or the main one.</summary>
/// <param name="Spacing">Between the centrelines of the outer hulls.</param>
/// <param name="CabinHeight">The top of the bridge deck or cabin above the water.</param>
/// <param name="LoadLimit">The share of a capsizing moment at which she is depowered.</param>
/// <param name="Float">Null for a catamaran.</param>
internal sealed record Multihull(double Spacing, double CabinHeight, double LoadLimit, OuterFloat? Float);
