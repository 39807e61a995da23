using Vpp.Engine.Boats;
using Vpp.Engine.Methods;

namespace Vpp.Engine.Estimation;

/// <summary>
/// One hull that stands up on its ballast, or a bare hull. The proportions are fitted to the certificates.
/// </summary>
internal sealed class Keelboat() : BoatKind(BoatType.Monohull)
{
    private const double TypicalStabilityIndex = 118;

    public override BoatSpec Template => Ordinary(mass: 6000, loa: 11, beam: 3.6, draft: 2, sails: (36, 32, 95));

    public override IReadOnlyList<InputKey> OwnKeys => [Keys.KeelMass, Keys.KeelCant, Keys.TotalWettedArea];

    public override IReadOnlyList<InputKey> IdleKeys => [];

    public override KeelType? ValidatedKeel => KeelType.Fin;

    public override double UncheckedRange => 0.12;

    public override double MainShare => 0.52;

    public override bool IsBallasted => true;

    public override bool FloatsAsGiven => true;

    public override DesignBeat Beat =>
        base.Beat with
        {
            Heel = 20 * Units.Degree,
            HelmName = "weather helm at 20° of heel (deg)",
            LeastHelmDegrees = 1,
        };

    public override string GeneratedGzCaveat =>
        "on a generated flush-decked hull: its vanishing angle may be 10 deg off or more";

    public override Handling Handling(Boat boat, RightingArm arm) =>
        new(HikingHeel: 5 * Units.Degree, [Start.Usual, Start.Faster, Start.Slower, Start.CrewInboard])
        {
            CrewMayStayIn = true,
        };

    public override HullOutline Outline(Estimates estimates, double volume, double mass, double wettedExcess)
    {
        BoatSpec spec = estimates.Spec;
        (double loa, double lwl, double sailingLength) = Lengths(estimates, mass, wettedExcess);

        double lightness = Estimates.Lightness(loa, mass);

        // A hull that is wide for its section's area floats on its rounded bottom alone.
        double flatness = Math.Clamp(
            Math.Log((spec[Keys.Beam] ?? Estimates.UsualBeam(loa)) / Math.Sqrt(volume / lwl) / 4.8), -0.7, 0.7);
        double narrowing = Math.Clamp(
            estimates[Constant.WaterlineBeam]
                + (estimates[Constant.WaterlineBeamPerFlatness] * flatness)
                + (estimates[Constant.WaterlineBeamPerLightness] * lightness)
                + (estimates[Constant.WaterlineBeamPerWettedArea] * Math.Log(wettedExcess)),
            0.55,
            0.97);
        double? bwlFromDraft = volume / (lwl * spec[Keys.CanoeDraft] * HullEstimator.BlockCoefficient(spec));
        double beam = estimates.Take(
            Keys.Beam, (spec[Keys.Bwl] ?? bwlFromDraft) / narrowing ?? Estimates.UsualBeam(loa));
        double bwl = spec[Keys.Bwl] ?? Math.Min(beam, bwlFromDraft ?? (beam * narrowing));
        return new HullOutline(loa, lwl, sailingLength, beam, bwl, HullEstimator.UsualFreeboard(loa, beam, mass));
    }

    public override KeelType DefaultKeel(BoatSpec spec) => KeelType.Fin;

    public override KeelPlan? FinOrBoard(KeelType keel, Hull hull, double finArea, double sailArea) =>
        keel == KeelType.Fin ? null : new(0.2 * hull.Loa, 0.6 * finArea, 0.2 * hull.Lwl, 0.08, 10, 0.11 * hull.Lwl);

    public override double CrewOffset(BoatSpec spec, Hull hull, double crew) =>
        CrewWeight.OrcOffset(crew, hull.Beam, CrewWeight.RailShareOfBeam * hull.Beam);

    public override double UsualBallast(Boat boat) => StabilityEstimator.UsualBallastMass(boat.Hull, boat.Mass);

    public override InitialStability Stability(
        Estimates estimates, Hull hull, Appendages? appendages, Multihull? platform, double displacement) =>
        StabilityEstimator.Estimate(
            estimates, hull, displacement, () => CentreOfGravity(estimates, hull, appendages, displacement));

    // A boat that is probably of another kind gets that warning, and none about its units.
    public override PlausibleProportions Plausible(Boat boat)
    {
        PlausibleProportions usual = Proportions.SuggestMultihull(boat)
            ? new() { MostCrewOffset = 0.45, MostSlenderness = UnitSlips.MostSlenderMultihull }
            : new() { MostCrewOffset = 0.45, Gm = (0.01, 1.15) };
        return Proportions.SuggestDinghy(boat)
            ? usual with
            {
                LeastSlenderness = 0,
                MostSlenderness = double.PositiveInfinity,
            }
            : usual;
    }

    public override IEnumerable<Diagnostic> Doubts(Boat boat) => Proportions.Warnings(boat);

    /// <summary>The typical values are from S. Peppa's course notes on sailing craft.</summary>
    public override IEnumerable<DesignRatio> Ratios(Boat boat)
    {
        Hull hull = boat.Hull;
        double volume = boat.Mass / boat.Water.Density;
        string ForLength(double at5, double at15) =>
            Invariant($"about {at5 + ((at15 - at5) * (Math.Clamp(hull.Lwl, 5, 15) - 5) / 10):F1} at this length");

        yield return new(
            "length_displacement",
            "Lwl / volume^(1/3)",
            hull.Lwl / Math.Cbrt(volume),
            ForLength(4.9, 5.5) + "; above 5.7 passes hull speed");
        yield return new(
            "displacement_length",
            "Displacement / length",
            boat.Mass / Units.LongTon / Math.Pow(hull.Lwl / Units.Foot / 100, 3),
            "at most 150 to 200 to plane");
        yield return new("lwl_bwl", "Lwl / Bwl", hull.LengthToBeam, ForLength(2.8, 3.9));
        yield return new(
            "lwl_canoe_draft", "Lwl / canoe draft", hull.Lwl / hull.CanoeDraft, "from 12 (heavy) to 26 (light)");
        yield return new("loa_lwl", "Loa / Lwl", hull.Loa / hull.Lwl, "from 1.08 to 1.38");
        yield return new(
            "freeboard_pct",
            "Mean freeboard, % of Lwl",
            100 * hull.Freeboard / hull.Lwl,
            "about 14 at the bow and 11 at the stern");
        if (boat.Appendages is not null)
        {
            yield return new("lwl_draft", "Lwl / draft", hull.Lwl / boat.Draft, ForLength(4.4, 6));
        }

        if (boat.Particulars[Keys.KeelMass] is double ballast)
        {
            yield return new("ballast_pct", "Ballast ratio, %", 100 * ballast / boat.Mass, "from 35 to 55");
        }

        yield return new("gm_m", "GM, m", boat.Stability.Gm, "from 0.75 to 1.5");
        if (boat.Rig is Rig rig)
        {
            // The usual ranges of these two are recalled from Larsson and Eliasson.
            double area = rig.Triangles().Area;
            yield return new(
                "sail_area_displacement",
                "Sail area / volume^(2/3)",
                area / Math.Pow(volume, 2.0 / 3),
                "from 15 (cruiser) to 22 and more (racer)");
            yield return new(
                "sail_area_wetted",
                "Sail area / wetted area",
                area / (boat.Spec[Keys.TotalWettedArea] ?? (hull.WettedArea + (boat.Appendages?.WettedArea ?? 0))),
                "from 2.0 to 2.5");
        }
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
        const double wet = HullEstimator.WetShareOfOverhang;

        double loa = estimates.Take(
            Keys.Loa,
            spec[Keys.Lwl] / (1 - overhang) ?? spec[Keys.SailingLength] / (1 - ((1 - wet) * overhang)) ?? size);
        double? fromSailingLength = (spec[Keys.SailingLength] - (wet * loa)) / (1 - wet);
        double lwl = estimates.Take(Keys.Lwl, Math.Min(loa, fromSailingLength ?? (loa * (1 - overhang))));
        return (loa, lwl, estimates.Take(Keys.SailingLength, lwl + (wet * (loa - lwl))));
    }

    // The ballast in the keel, and everything else (hull, deck, rig, gear) at a height that goes with the freeboard.
    private static double CentreOfGravity(Estimates estimates, Hull hull, Appendages? appendages, double mass)
    {
        if (appendages is null)
        {
            return 0;
        }

        double share = StabilityEstimator.BallastMass(estimates, hull, mass) / mass;
        double height =
            ((1 - share) * estimates[Constant.HullCentreHeight] * hull.Freeboard)
            - (share * (hull.CanoeDraft + StabilityEstimator.BallastDepth(estimates, appendages)));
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

    // A designer gives a boat the stiffness that its sails ask for. The logarithm of SA/∇^(2/3) over the usual for its
    // lightness.
    private static double Power(BoatSpec spec, Hull hull, double mass)
    {
        double area = spec.WorkingSailArea;
        double usual =
            21 * Math.Exp(0.27 * Estimates.Lightness(hull.Loa, mass)) * Math.Pow(mass / Water.Sea.Density, 2.0 / 3);
        return area > 0 ? Math.Clamp(Math.Log(area / usual), -0.3, 0.3) : 0;
    }
}
