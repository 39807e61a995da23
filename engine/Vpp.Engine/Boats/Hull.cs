namespace Vpp.Engine.Boats;

/// <summary>
/// The canoe body, upright and at rest. LCB and LCF are percent of Lwl from midship, forward positive.
/// </summary>
internal sealed record Hull
{
    public required double Loa { get; init; }

    public required double Lwl { get; init; }

    /// <summary>
    /// The length that makes the waves under way, with the crew aboard and part of the overhangs wet.
    /// </summary>
    public required double SailingLength { get; init; }

    public required double Beam { get; init; }

    public required double Bwl { get; init; }

    public required double CanoeDraft { get; init; }

    public required double Volume { get; init; }

    public required double WaterplaneArea { get; init; }

    public required double WettedArea { get; init; }

    public required double Cp { get; init; }

    public required double Cm { get; init; }

    public required double Lcb { get; init; }

    public required double Lcf { get; init; }

    public required double Freeboard { get; init; }

    public double Cb => Volume / (Lwl * Bwl * CanoeDraft);

    public double Cw => WaterplaneArea / (Lwl * Bwl);

    public double LengthToBeam => Lwl / Bwl;

    public double BeamToDraft => Bwl / CanoeDraft;

    /// <summary>The length-displacement ratio, Lwl/∇^(1/3).</summary>
    public double Slenderness => Lwl / Math.Cbrt(Volume);

    /// <summary>The loading factor, Aw/∇^(2/3).</summary>
    public double Loading => WaterplaneArea / Math.Pow(Volume, 2.0 / 3);

    /// <summary>The speed at Froude number 1.</summary>
    public double FroudeSpeed => Math.Sqrt(Units.Gravity * Lwl);

    /// <summary>Keuning and Sonnenberg 1998, fitted on the Delft series.</summary>
    public static double EstimateWettedArea(double lwl, double beamToDraft, double volume, double cm) =>
        (1.97 + (0.171 * beamToDraft)) * Math.Cbrt(0.65 / cm) * Math.Sqrt(volume * lwl);

    /// <summary>
    /// The same hull floating deeper or higher. Its waterplane is taken to grow as a power of the draft, which keeps
    /// the form coefficients; a third of that growth is in length, as far as the overhangs allow.
    /// </summary>
    public Hull FloatingAt(double volume)
    {
        double deeper = Math.Pow(volume / Volume, Math.Min(1, Volume / (WaterplaneArea * CanoeDraft)));
        double wider = volume / Volume / deeper;
        double lwl = Math.Min(Loa, Lwl * Math.Cbrt(wider));
        double bwl = Math.Min(Beam, Bwl * wider * Lwl / lwl);
        double draft = volume / (Cb * lwl * bwl);
        return this with
        {
            Volume = volume,
            Lwl = lwl,
            Bwl = bwl,
            CanoeDraft = draft,
            WaterplaneArea = Cw * lwl * bwl,
            WettedArea =
                WettedArea
                * EstimateWettedArea(lwl, bwl / draft, volume, Cm)
                / EstimateWettedArea(Lwl, BeamToDraft, Volume, Cm),
            Freeboard = Math.Max(0.1 * Freeboard, Freeboard - (draft - CanoeDraft)),
        };
    }

    /// <summary>The factor on the wetted area when she displaces this much more.</summary>
    public double WettedGrowth(double addedVolume) => FloatingAt(Volume + addedVolume).WettedArea / WettedArea;
}
