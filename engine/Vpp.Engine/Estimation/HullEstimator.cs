using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Estimation;

/// <summary>
/// The canoe body from whatever is known of it. The form defaults to that of Delft model 44, an IMS yacht.
/// </summary>
internal static class HullEstimator
{
    // Not fitted: the certificates give no waterlines. With it, estimated waterlines agree with those of brochures.
    public const double WetShareOfOverhang = 0.2;

    public static Hull Estimate(Estimates estimates, Water water, double appendageVolume, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        double volume = estimates.Take(Keys.CanoeVolume, Volume(estimates, water, appendageVolume));
        double mass = spec[Keys.Mass] ?? (volume * water.Density);
        return Complete(estimates, volume, spec.Kind.Outline(estimates, volume, mass, wettedExcess));
    }

    /// <summary>From the given Cp and Cm, or else the usual ones.</summary>
    public static double BlockCoefficient(BoatSpec spec) =>
        (spec[Keys.Cp] ?? DelftSeries.Parent.Cp) * (spec[Keys.Cm] ?? DelftSeries.Parent.Cm);

    public static double UsualFreeboard(double loa, double beam, double mass) =>
        0.175
        * Math.Pow(loa, 0.78)
        * Math.Exp((-0.06 * Estimates.Lightness(loa, mass)) + (0.5 * Estimates.Beaminess(loa, beam)));

    private static Hull Complete(Estimates estimates, double volume, HullOutline outline)
    {
        (double loa, double lwl, double sailingLength, double beam, _, double freeboard) = outline;
        (double bwl, double draft, double cp) = Section(estimates.Spec, volume / lwl, outline);
        (bwl, draft, cp) = (
            estimates.Take(Keys.Bwl, bwl), estimates.Take(Keys.CanoeDraft, draft), estimates.Take(Keys.Cp, cp));
        double cm = estimates.Take(Keys.Cm, Math.Clamp(volume / (lwl * bwl * draft * cp), 0.4, 1));
        double lcb = estimates.Take(Keys.Lcb, DelftSeries.Parent.Lcb);
        return new Hull
        {
            Loa = loa,
            Lwl = lwl,
            SailingLength = sailingLength,
            Beam = beam,
            Bwl = bwl,
            CanoeDraft = draft,
            Volume = volume,
            Cp = cp,
            Cm = cm,
            Lcb = lcb,
            Lcf = estimates.Take(
                Keys.Lcf, DelftSeries.Parent.Lcf + (DelftSeries.LcfPerLcb * (lcb - DelftSeries.Parent.Lcb))),
            WaterplaneArea = estimates.Take(
                Keys.WaterplaneArea, lwl * bwl * Math.Min(1, outline.Cw + (DelftSeries.CwPerCp * (cp - outline.Cp)))),
            WettedArea = estimates.Take(
                Keys.WettedArea, outline.WettedFactor * Hull.EstimateWettedArea(lwl, bwl / draft, volume, cm)),
            Freeboard = estimates.Take(Keys.Freeboard, freeboard),
        };
    }

    // The largest section must hold her volume inside what is given. Where the usual shape cannot, the estimates give
    // way: it gets fuller, then wider, then deeper, and at last her ends fill out.
    private static (double Bwl, double Draft, double Cp) Section(BoatSpec spec, double meanArea, HullOutline outline)
    {
        (double beam, double bwl, double cp) = (outline.WidestBwl, outline.Bwl, spec[Keys.Cp] ?? outline.Cp);
        double usual = meanArea / (bwl * cp * (spec[Keys.Cm] ?? outline.Cm)),
            fullest = spec[Keys.Cm] ?? 0.9;
        double? room = spec[Keys.Draft] - spec[Keys.Keel.Span] is > 0 and double left ? left : 0.8 * spec[Keys.Draft];
        double draft = spec[Keys.CanoeDraft] ?? Math.Min(usual, room ?? usual);
        bool Overflows() => meanArea > (1 + 1e-9) * fullest * cp * bwl * draft;
        if (Overflows() && !spec.Has(Keys.Bwl))
        {
            bwl = Math.Min(beam, meanArea / (fullest * cp * draft));
        }

        if (Overflows() && !spec.Has(Keys.CanoeDraft))
        {
            draft = Math.Max(draft, Math.Min(0.92 * spec[Keys.Draft] ?? usual, meanArea / (fullest * cp * bwl)));
        }

        // Up to Cm 1 the section alone can take the rest.
        return (
            bwl,
            draft,
            spec.Has(Keys.Cp) || meanArea <= cp * bwl * draft ? cp : Math.Min(0.9, meanArea / (fullest * bwl * draft)));
    }

    private static double Volume(Estimates estimates, Water water, double appendageVolume)
    {
        BoatSpec spec = estimates.Spec;
        if ((spec[Keys.Mass] + estimates.Aboard) / water.Density is double displaced)
        {
            return Math.Max(displaced - appendageVolume, 0.4 * displaced) / spec.HullCount;
        }

        return spec[Keys.CanoeVolume]
            ?? (spec[Keys.Lwl] * spec[Keys.Bwl] * spec[Keys.CanoeDraft] * BlockCoefficient(spec))
            ?? throw spec.Missing(Keys.Mass, "or else hull.canoe_volume");
    }
}
