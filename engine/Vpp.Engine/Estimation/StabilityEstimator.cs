using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Estimation;

/// <summary>
/// GM from the best source that there is: a GZ table, GM, RM1, a given centre of gravity, an estimated one.
/// </summary>
internal static class StabilityEstimator
{
    private const double TypicalBallastRatio = 0.37;

    // A narrow boat stands up on her ballast: this gives a Metre boat her two thirds. None is among the boats of known
    // stiffness.
    private const double BallastRatioPerNarrowness = 0.8;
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
            estimates.Warnings.AddRange(Overruled(spec, gm, metacentre, mass));
            return new InitialStability(gm, metacentre - gm);
        }

        if (estimates.Measured?.GivenVcg is double height)
        {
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

    // A value that another one overrules would otherwise change nothing, without a word. KM is an estimate, so G has
    // more room.
    private static IEnumerable<Diagnostic> Overruled(BoatSpec spec, double gm, double metacentre, double mass)
    {
        string used =
            spec.GzTable.Count > 0 ? "stability.gz"
            : spec.Has(Keys.Gm) ? Keys.Gm.Path
            : Keys.Rm1.Path;
        (InputKey Key, double? Gm, double Room)[] others =
        [
            (Keys.Gm, spec[Keys.Gm], 0.1),
            (Keys.Rm1, spec[Keys.Rm1] / (mass * Units.Degree), 0.1),
            (Keys.Vcg, metacentre - spec[Keys.Vcg], 0.25),
        ];
        return others.Where(other => Math.Abs((other.Gm / gm ?? 1) - 1) > other.Room)
            .Select(other =>
                spec.Warning(
                    other.Key,
                    DiagnosticCode.Conflict,
                    $"{other.Key.Path} means a GM of {other.Gm:G3} m, but is not used: ",
                    $"{used} comes first, and gives {gm:G3} m. Take out the one that is wrong"));
    }

    public static double BallastMass(Estimates estimates, Hull hull, double mass) =>
        estimates.Take(
            Keys.KeelMass,
            estimates.Spec.IsMultihull
            || Proportions.IsDinghy(estimates.Spec, mass, BallastEstimator.Crew(estimates, hull, mass))
                ? 0
                : UsualBallastMass(hull, mass));

    public static double UsualBallastMass(Hull hull, double mass) =>
        mass
        * Math.Clamp(
            TypicalBallastRatio
                + (BallastRatioPerNarrowness * Math.Max(0, -0.1 - Estimates.Beaminess(hull.Loa, hull.Beam))),
            0.2,
            0.72);

    /// <summary>
    /// Bulbs have moved the ballast down the fin over the years. A centreboarder's lies in her bilge.
    /// </summary>
    public static double BallastDepth(Estimates estimates, Appendages appendages) =>
        estimates.Take(
            Keys.KeelArm,
            appendages is { Type: KeelType.Centreboard, Bulb: null }
                ? Math.Max(Keys.KeelArm.Min, 0.05 * appendages.Depth)
                : appendages.Depth * (appendages.Bulb is null ? 0.6 + (0.02 * estimates.Decades) : 0.8));

    // The ballast in the keel, and everything else (hull, deck, rig, gear) at a height that goes with the freeboard.
    private static double CentreOfGravity(Estimates estimates, Hull hull, Appendages? appendages, double mass)
    {
        if (estimates.Spec.Type == BoatType.Dinghy)
        {
            return DinghyEstimator.CentreOfGravity(hull);
        }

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
        return height
            - (
                hull.Beam
                * (
                    (estimates[Constant.CentreHeightPerStabilityIndex] * stiffer)
                    + (estimates[Constant.CentreHeightPerSailArea] * Power(estimates.Spec, hull, mass))));
    }

    // A designer gives a boat the stiffness that her sails ask for. The logarithm of SA/∇^(2/3) over the usual for her
    // lightness.
    private static double Power(BoatSpec spec, Hull hull, double mass)
    {
        double area = spec.WorkingSailArea;
        double usual =
            21 * Math.Exp(0.27 * Estimates.Lightness(hull.Loa, mass)) * Math.Pow(mass / Water.Sea.Density, 2.0 / 3);
        return area > 0 ? Math.Clamp(Math.Log(area / usual), -0.3, 0.3) : 0;
    }
}
