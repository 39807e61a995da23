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
        double cb = (spec[Keys.Cp] ?? DelftSeries.Parent.Cp) * (spec[Keys.Cm] ?? DelftSeries.Parent.Cm);
        double volume = estimates.Take(Keys.CanoeVolume, Volume(estimates, water, appendageVolume, cb));
        return Complete(
            estimates,
            volume,
            spec.Type switch
            {
                BoatType.Monohull => OfYacht(
                    estimates, spec[Keys.Mass] ?? (volume * water.Density), volume, cb, wettedExcess),
                BoatType.Dinghy => DinghyEstimator.Outline(estimates, volume),
                _ => MultihullEstimator.Outline(estimates, volume),
            });
    }

    public static double UsualFreeboard(double loa, double beam, double mass) =>
        0.175
        * Math.Pow(loa, 0.78)
        * Math.Exp((-0.06 * Estimates.Lightness(loa, mass)) + (0.5 * Estimates.Beaminess(loa, beam)));

    private static HullOutline OfYacht(Estimates estimates, double mass, double volume, double cb, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailingLength) = Lengths(estimates, mass, wettedExcess);

        double lightness = Estimates.Lightness(loa, mass);

        // A hull that is wide for her section's area floats on her rounded bottom alone.
        double flatness = Math.Clamp(
            Math.Log((spec[Keys.Beam] ?? Estimates.UsualBeam(loa)) / Math.Sqrt(volume / lwl) / 4.8), -0.7, 0.7);
        double narrowing = Math.Clamp(
            estimates[Constant.WaterlineBeam]
                + (estimates[Constant.WaterlineBeamPerFlatness] * flatness)
                + (estimates[Constant.WaterlineBeamPerLightness] * lightness)
                + (estimates[Constant.WaterlineBeamPerWettedArea] * Math.Log(wettedExcess)),
            0.55,
            0.97);
        double? bwlFromDraft = volume / (lwl * spec[Keys.CanoeDraft] * cb);
        double beam = estimates.Take(
            Keys.Beam, (spec[Keys.Bwl] ?? bwlFromDraft) / narrowing ?? Estimates.UsualBeam(loa));
        double bwl = spec[Keys.Bwl] ?? Math.Min(beam, bwlFromDraft ?? (beam * narrowing));
        return new HullOutline(loa, lwl, sailingLength, beam, bwl, UsualFreeboard(loa, beam, mass));
    }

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
        (double beam, double bwl, double cp) = (
            spec.IsMultihull ? outline.Beam / 3 : outline.Beam, outline.Bwl, spec[Keys.Cp] ?? outline.Cp);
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

    private static double Volume(Estimates estimates, Water water, double appendageVolume, double cb)
    {
        BoatSpec spec = estimates.Spec;
        if ((spec[Keys.Mass] + estimates.Aboard) / water.Density is double displaced)
        {
            return Math.Max(displaced - appendageVolume, 0.4 * displaced) / spec.HullCount;
        }

        return spec[Keys.CanoeVolume]
            ?? (spec[Keys.Lwl] * spec[Keys.Bwl] * spec[Keys.CanoeDraft] * cb)
            ?? throw spec.Missing(Keys.Mass, "or else hull.canoe_volume");
    }

    // Overhangs have shrunk over the years, and are shorter on light boats.
    private static (double Loa, double Lwl, double SailingLength) Lengths(
        Estimates estimates, double mass, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        double size =
            spec[Keys.Loa]
            ?? (1.15 * (spec[Keys.Lwl] ?? spec[Keys.SailingLength]))
            ?? throw spec.Missing(Keys.Loa, "or else hull.lwl");
        double overhang = Math.Min(
            0.38,
            estimates[Constant.Overhang]
                * Math.Exp(
                    (estimates[Constant.OverhangPerDecade] * estimates.Decades)
                        + (estimates[Constant.OverhangPerLightness] * Estimates.Lightness(size, mass))
                        + (estimates[Constant.OverhangPerSize] * Estimates.Size(size))
                        + (estimates[Constant.OverhangPerBeam] * Estimates.Beaminess(size, spec[Keys.Beam]))
                        + (estimates[Constant.OverhangPerWettedArea] * Math.Log(wettedExcess))));
        const double wet = WetShareOfOverhang;

        double loa = estimates.Take(
            Keys.Loa,
            spec[Keys.Lwl] / (1 - overhang) ?? spec[Keys.SailingLength] / (1 - ((1 - wet) * overhang)) ?? size);
        double? fromSailingLength = (spec[Keys.SailingLength] - (wet * loa)) / (1 - wet);
        double lwl = estimates.Take(Keys.Lwl, Math.Min(loa, fromSailingLength ?? (loa * (1 - overhang))));
        return (loa, lwl, estimates.Take(Keys.SailingLength, lwl + (wet * (loa - lwl))));
    }
}
