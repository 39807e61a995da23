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

    /// <summary>Of one hull. The height of G is asked for only where nothing better is known.</summary>
    public static InitialStability Estimate(Estimates estimates, Hull hull, double mass, Func<double> usualVcg)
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

        double vcg = estimates.Take(Keys.Vcg, Math.Min(usualVcg(), metacentre - (0.1 * hull.Bwl)));
        if (vcg >= metacentre && estimates.Measured is null)
        {
            throw spec.Error(
                Keys.Vcg,
                $"{vcg:G4} m is above the metacentre, so the boat would capsize; ",
                $"expected less than {metacentre:G3} m above the waterline");
        }

        return new InitialStability(estimates.Take(Keys.Gm, metacentre - vcg), vcg);
    }

    /// <summary>
    /// GZ = GM·sin φ + D3·φ², after Gerritsma, Keuning and Versluis 1993 but without their speed term, which the
    /// certificates do not support. The Delft hulls have little flare, so D3 is fitted to our generated hulls at 15° to
    /// 25°: a flat hull loses more of her form stability, and a flared one less.
    /// </summary>
    public static GzPoint[] GzTable(Hull hull, double gm, Calibration calibration)
    {
        double radius = DelftStability.MetacentricRadius(hull);
        double share =
            calibration[Constant.GzLevel]
            + (calibration[Constant.GzPerFlatness] * Math.Log(Math.Clamp(hull.BeamToDraft, 2, 20) / 5))
            + (calibration[Constant.GzPerFlare] * Math.Min((hull.Beam / hull.Bwl) - 1, 0.6));

        // With a small GM on a flat hull the fitted loss would turn the curve down early. It is held so that GZ
        // still rises at 35°, as it does on every hull of the series.
        const double rising = 35 * Units.Degree;
        double d3 = Math.Max(share * radius, -0.9 * gm * Math.Cos(rising) / (2 * rising));
        var table = new GzPoint[13];
        for (int i = 0; i < table.Length; i++)
        {
            double heel = 5 * i * Units.Degree;
            table[i] = new GzPoint(5 * i, (gm * Math.Sin(heel)) + (d3 * heel * heel));
        }

        return table;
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
            Proportions.SuggestDinghy(estimates.Spec, mass, BallastEstimator.Crew(estimates, hull, mass))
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
}
