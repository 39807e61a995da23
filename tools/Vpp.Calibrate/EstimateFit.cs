using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Solvers;

namespace Vpp.Calibrate;

/// <summary>Fits each estimate to true values of itself, and never through speed.</summary>
internal static class EstimateFit
{
    private static readonly double[] SailingHeels = [15, 20, 25];

    /// <summary>The logarithm of the estimated righting moment over the true one.</summary>
    public static double StiffnessError(Inclined boat, Calibration calibration)
    {
        Boat estimated = Boat.From(boat.Spec, calibration);
        return Math.Log(estimated.Mass * estimated.Stability.Gm * Units.Degree / boat.RightingMoment);
    }

    /// <summary>
    /// Sailing length, wetted area and gear to the certificates', and stiffness to the known righting moments and
    /// stability indices. They are fitted together, since the waterline's beam counts in all. The indices tell how much
    /// of the stiffness is form and how much is weight.
    /// </summary>
    public static Calibration Dimensions(Evidence evidence, Calibration start) =>
        new BoundedFit(start, "size", "stiffness") { Pull = 8e-3, Rounding = 0.02 }.Run(
            (at, nudged) =>
                [
                    .. Differences(evidence.Designs, SizeErrors, 2, at, nudged),
                    .. Differences(
                        evidence.Inclined, (boat, calibration) => [StiffnessError(boat, calibration)], 1, at, nudged),
                    .. Differences(Indexed(evidence.Designs), VanishingError, 1, at, nudged),
                ]);

    /// <summary>The GZ formula that is used under sail, to the curves of the designs' generated hulls.</summary>
    public static Calibration RightingArms(Evidence evidence, Calibration start)
    {
        (Boat Boat, double[] Gz)[] hulls = new Work(Threads: null).Map(
            [.. evidence.Designs.Where((_, i) => i % 4 == 0)], design => WithGz(design, start));
        return new BoundedFit(start, "gz") { Pull = 1e-4, Rounding = 0.005 }.Run(
            (at, nudged) => Differences(hulls, ArmErrors, 1, at, nudged));
    }

    public static (Boat Boat, double[] Gz) WithGz(Certified design, Calibration calibration)
    {
        Boat boat = Boat.From(design.Spec, calibration);
        return (boat, Array.ConvertAll(boat.Heeled().Samples(SailingHeels, Work.Serial), point => point.Gz));
    }

    public static double[] ArmErrors((Boat Boat, double[] Gz) hull, Calibration calibration)
    {
        RightingArm arm = RightingArm.Estimated(hull.Boat.Hull, hull.Boat.Stability.Gm, calibration);
        return [.. hull.Gz.Select((gz, i) => Math.Log(arm.At<Real>(SailingHeels[i] * Units.Degree).Value / gz))];
    }

    /// <summary>
    /// Of sailing length, wetted area and gear from a brochure, and of the sailing length given the wetted area.
    /// </summary>
    public static double[] SizeErrors(Certified design, Calibration calibration)
    {
        Boat brochure = Boat.From(design.AsBrochure().Spec, calibration),
            withArea = Boat.From(design.Spec.Without(Keys.SailingLength), calibration);
        double Error(double estimate, InputKey key) =>
            design.Spec[key] is > 0 and double known ? Math.Log(estimate / known) : 0;
        return
        [
            Error(brochure.Hull.SailingLength, Keys.SailingLength),
            Error(
                (brochure.Hull.WettedArea * brochure.Hull.WettedGrowth(brochure.SailingLoad / brochure.Water.Density))
                    + brochure.Appendages!.WettedArea,
                Keys.TotalWettedArea),
            Error(brochure.SailingLoad - brochure.Ballast.CrewMass, Keys.Gear),
            Error(withArea.Hull.SailingLength, Keys.SailingLength),
        ];
    }

    /// <summary>
    /// The stability index less the ORC's increments for beam and size, which are in feet (recalled from its rule).
    /// </summary>
    public static double LimitOfPositiveStability(BoatSpec spec)
    {
        double root = Math.Cbrt(spec.Required(Keys.Mass) / Water.Sea.Density) / Units.Foot;
        double capsize = Math.Clamp(18.75 * (2 - (spec.Required(Keys.Beam) / Units.Foot / root)), -5, 5);
        double size = Math.Min(10, ((((12 * root) + (spec.Required(Keys.SailingLength) / Units.Foot)) / 3) - 30) / 3);
        return spec.Required(Keys.StabilityIndex) - capsize - size;
    }

    // Heeling a mesh is slow, so a third of those with an index stand for all. Half of them have it withheld.
    private static (BoatSpec Spec, double Limit)[] Indexed(Certified[] designs) =>
        [
            .. designs.Where(design => design.Spec.Has(Keys.StabilityIndex))
                .Where((_, i) => i % 3 == 0)
                .Select(
                    (design, i) =>
                        (
                            i % 2 == 0 ? design.Spec : design.Spec.Without(Keys.StabilityIndex),
                            LimitOfPositiveStability(design.Spec))),
        ];

    // GZ should be zero there. It falls by about a third of the beam over 100°, so 10° count as 10 %.
    private static double[] VanishingError((BoatSpec Spec, double Limit) known, Calibration calibration)
    {
        Boat boat = Boat.From(known.Spec, calibration);
        return [3 * (boat.Heeled().Gz(known.Limit) ?? 0) / boat.Hull.Beam];
    }

    private static Residual[] Differences<T>(
        T[] boats, Func<T, Calibration, double[]> errors, double weight, Calibration at, Calibration[] nudged) =>
        [
            .. new Work(Threads: null)
                .Map(
                    boats,
                    boat =>
                    {
                        double[][] moved = Array.ConvertAll(nudged, calibration => errors(boat, calibration));
                        return errors(boat, at)
                            .Select(
                                (error, i) =>
                                    new Residual(
                                        error,
                                        weight / boats.Length,
                                        BoundedFit.Slopes(moved.Select(other => other[i] - error))))
                            .ToArray();
                    })
                .SelectMany(residuals => residuals),
        ];
}
