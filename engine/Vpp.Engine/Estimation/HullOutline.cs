using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Estimation;

/// <summary>A hull's main dimensions, and the form that is usual for her kind.</summary>
/// <param name="Loa">Given or estimated.</param>
/// <param name="Lwl">Likewise.</param>
/// <param name="SailingLength">Likewise.</param>
/// <param name="Beam">Likewise, of the whole boat.</param>
/// <param name="Bwl">Before it gives way to her draft.</param>
/// <param name="Freeboard">The usual one.</param>
internal sealed record HullOutline(
    double Loa, double Lwl, double SailingLength, double Beam, double Bwl, double Freeboard)
{
    /// <summary>The most that the waterline beam can grow to.</summary>
    public double WidestBwl { get; init; } = Beam;

    public double Cp { get; init; } = DelftSeries.Parent.Cp;

    public double Cm { get; init; } = DelftSeries.Parent.Cm;

    /// <summary>At that Cp.</summary>
    public double Cw { get; init; } = DelftSeries.Parent.Cw;

    /// <summary>On the Delft formula for the wetted area.</summary>
    public double WettedFactor { get; init; } = 1;

    /// <summary>The three lengths of a hull whose waterline is usually this share of her length.</summary>
    public static (double Loa, double Lwl, double SailingLength) Lengths(Estimates estimates, double share)
    {
        BoatSpec spec = estimates.Spec;
        double loa = estimates.Take(
            Keys.Loa,
            spec[Keys.Loa]
                ?? ((spec[Keys.Lwl] ?? spec[Keys.SailingLength]) / share)
                ?? throw spec.Missing(Keys.Loa, "or else hull.lwl"));
        double lwl = estimates.Take(Keys.Lwl, share * loa);
        return (loa, lwl, estimates.Take(Keys.SailingLength, double.Lerp(lwl, loa, HullEstimator.WetShareOfOverhang)));
    }
}
