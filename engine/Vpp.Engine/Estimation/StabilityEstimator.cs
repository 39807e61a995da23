using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Estimation;

/// <summary>
/// GM from the best source that there is: a GZ table, GM, RM1, a given centre of gravity, an estimated one.
/// </summary>
internal static class StabilityEstimator
{
    private const double TypicalStabilityIndex = 118;

    public static InitialStability Estimate(Estimates estimates, Hull hull, Appendages? appendages, double mass)
    {
        BoatSpec spec = estimates.Spec;
        double metacentre =
            estimates.Measured?.Metacentre ?? DelftStability.MetacentreAboveKeel(hull) - hull.CanoeDraft;
        double? known =
            (spec.GzTable.Count > 0 ? GzPoint.InitialSlope(spec.GzTable) : (double?)null)
            ?? spec[Keys.Gm]
            ?? (spec[Keys.Rm1] is double rm1 ? DelftStability.GmFromRm1(rm1, mass) : null);
        if (known is double gm)
        {
            return new InitialStability(gm, metacentre - gm);
        }

        if (estimates.Measured is { GivenGravity: { } gravity } mesh)
        {
            double height = mesh.Upright.Attitude.Up.Dot(gravity) - mesh.Upright.Level;
            return new InitialStability(metacentre - height, height);
        }

        if (estimates.Measured is not null && !spec.Has(Keys.Vcg))
        {
            estimates.Warnings.Add(
                spec.Warning(
                    Keys.Vcg,
                    DiagnosticCode.Assumed,
                    $"neither cg nor stability.vcg is given, so the height of the centre of gravity is an estimate"));
        }

        double vcg = estimates.Take(
            Keys.Vcg, Math.Min(CentreOfGravity(estimates, hull, appendages, mass), metacentre - (0.1 * hull.Bwl)));
        if (vcg >= metacentre && estimates.Measured is null)
        {
            throw spec.Error(
                Keys.Vcg,
                $"{vcg:G4} m is above the metacentre, so the boat would capsize; ",
                $"expected less than {metacentre:G3} m above the waterline");
        }

        return new InitialStability(estimates.Take(Keys.Gm, metacentre - vcg), vcg);
    }

    public static double BallastMass(Estimates estimates, Hull hull, double mass) =>
        estimates.Take(Keys.KeelMass, UsualBallastMass(estimates.Calibration, hull, mass));

    public static double UsualBallastMass(Calibration calibration, Hull hull, double mass) =>
        mass
        * Math.Clamp(
            calibration[Constant.BallastRatio]
                + (calibration[Constant.BallastRatioPerLightness] * Estimates.Lightness(hull.Loa, mass))
                + (calibration[Constant.BallastRatioPerSize] * Estimates.Size(hull.Loa)),
            0.2,
            0.6);

    /// <summary>Bulbs have moved the ballast down the fin over the years.</summary>
    public static double BallastDepth(Estimates estimates, Appendages appendages) =>
        estimates.Take(
            Keys.KeelArm,
            appendages.Depth
                * (
                    appendages.Bulb is null
                        ? 0.6 + (estimates[Constant.BallastDepthPerDecade] * estimates.Decades)
                        : 0.8));

    // The ballast in the keel, and everything else (hull, deck, rig, gear) at a height that goes with the freeboard.
    private static double CentreOfGravity(Estimates estimates, Hull hull, Appendages? appendages, double mass)
    {
        if (appendages is null)
        {
            return 0;
        }

        double share = BallastMass(estimates, hull, mass) / mass;
        double height =
            ((1 - share) * estimates[Constant.HullCentreHeight] * hull.Freeboard)
            - (share * (hull.CanoeDraft + BallastDepth(estimates, appendages)));
        double stiffer =
            (Math.Clamp(estimates.Spec[Keys.StabilityIndex] ?? TypicalStabilityIndex, 90, 150) - TypicalStabilityIndex)
            / 100;
        return height - (estimates[Constant.CentreHeightPerStabilityIndex] * stiffer * hull.Beam);
    }
}
