using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Keel, rudder and propeller in the proportions of production fin-keel yachts.</summary>
internal static class AppendageEstimator
{
    public static Appendages Estimate(Estimates estimates, Hull hull)
    {
        BoatSpec spec = estimates.Spec;
        Bulb? bulb = BulbOf(estimates);
        double usualDraft = 0.26 * Math.Pow(hull.Loa, 0.85);
        double section = Math.Pow(hull.Volume, 2.0 / 3);
        double usualArea = estimates[Constant.KeelArea] * section;
        KeelType type = KeelPlan.TypeOf(spec);
        KeelPlan? plan = KeelPlan.Of(spec, hull, usualArea);
        double usualDepth = Math.Max((plan?.Draft ?? usualDraft) - hull.CanoeDraft, 0.04 * hull.Loa);
        double rise = plan?.RootRise ?? 0;
        double draft = estimates.Take(Keys.Draft, hull.CanoeDraft + ((spec[Keys.Keel.Span] - rise) ?? usualDepth));
        double depth = draft - hull.CanoeDraft;
        if (depth < 0.002 * hull.Lwl)
        {
            throw spec.Error(
                Keys.Draft,
                $"{draft:G4} m leaves no room for a keel; ",
                $"expected more than the canoe body's draft of {hull.CanoeDraft:G3} m, or no draft for a bare hull");
        }

        // Lateral area goes with the displacement, and has shrunk over the years. A narrow boat has a long keel.
        double deep = Math.Log(Math.Clamp(draft / usualDraft, 0.6, 1.6));
        double keelArea =
            usualArea
            * Math.Exp(
                (estimates[Constant.KeelAreaPerDecade] * estimates.Decades)
                    + (estimates[Constant.KeelAreaPerDraft] * deep)
                    + (estimates[Constant.KeelAreaPerBeam] * Estimates.Beaminess(hull.Loa, hull.Beam))
                    + (estimates[Constant.KeelAreaPerSize] * Estimates.Size(hull.Loa)));
        Foil keel = Foil(
            estimates,
            Keys.Keel,
            depth + rise,
            plan?.Area ?? keelArea,
            taper: 0.7,
            plan?.Sweep ?? 15,
            plan?.LongestChord ?? (0.6 * hull.Lwl),
            plan?.Thickness ?? 0.12);

        // Twin rudders are smaller, since the leeward one stands upright and deep.
        TwinRudders? twins = Twins(estimates, hull);
        double size = twins is null || spec.HullCount > 1 ? 1 : 0.8;
        double rudderSpan =
            size
            * Math.Min(
                plan?.RudderSpan ?? (0.14 * hull.Lwl),
                0.85 * (type == KeelType.Centreboard ? Math.Max(draft, plan!.Draft) : draft));
        Foil rudder = Foil(
            estimates,
            Keys.Rudder,
            rudderSpan,
            size * size * RudderArea(spec, section),
            taper: 0.55,
            sweep: 5,
            longestChord: 0.15 * hull.Lwl,
            thickness: 0.12);
        return new Appendages(keel, bulb, rudder, depth)
        {
            Twins = twins,
            Tab = Tab(estimates),
            Type = type,
            KeelGap =
                spec.HullCount > 1 ? estimates.Known(Keys.Spacing)
                : type == KeelType.Twin ? 2 * estimates.Take(Keys.KeelOffset, 0.25 * hull.Bwl)
                : null,
        };
    }

    /// <summary>
    /// Drag coefficient times area. The coefficients are recalled from Larsson and Eliasson and from the ORC, and
    /// unverified. By default a boat has a saildrive, which fades out towards outboard-sized boats.
    /// </summary>
    public static double PropellerDragArea(Estimates estimates, double mass, bool hasKeel)
    {
        BoatSpec spec = estimates.Spec;
        string type =
            spec.Word(Keys.PropellerType)
            ?? (spec.HasSection("propeller") || (hasKeel && spec.Sails.Count > 0) ? "pipa" : "none");
        if (type == "none")
        {
            return 0;
        }

        if (!spec.Has(Keys.PropellerType) && spec.Has(Keys.PropellerArea) && !spec.Has(Keys.PropellerCd))
        {
            throw spec.Missing(Keys.PropellerType, "to say what propeller.area is the area of");
        }

        double size = spec.HullCount * Math.Pow(mass / spec.HullCount / 6000, estimates[Constant.PropellerAreaPerMass]);
        double pipa =
            estimates[Constant.PropellerArea]
            * Math.Exp(estimates[Constant.PropellerAreaPerDecade] * estimates.Decades);
        double inboard = spec.Has(Keys.PropellerType) ? 1 : Math.Clamp((mass - 800) / 2000, 0, 1);
        double area = estimates.Take(Keys.PropellerArea, type == "pipa" ? pipa * size * inboard : 0.05 * size);
        return area
            * estimates.Take(
                Keys.PropellerCd,
                type switch
                {
                    "locked" => 1.2,
                    "free" => 0.3,
                    "folding" => 0.06,
                    _ => 0.81,
                });
    }

    private static Foil Foil(
        Estimates estimates,
        FoilKeys keys,
        double span,
        double area,
        double taper,
        double sweep,
        double longestChord,
        double thickness)
    {
        span = estimates.Take(keys.Span, span);
        double chord = Math.Min(area / span, longestChord);
        double root = estimates.Take(
            keys.RootChord, Math.Max(2 * chord / (1 + taper), estimates.Spec[keys.TipChord] ?? 0));
        return new Foil(
            span,
            root,
            estimates.Take(keys.TipChord, root * taper),
            estimates.Take(keys.ThicknessRatio, thickness),
            estimates.Take(keys.Sweep, sweep) * Units.Degree);
    }

    // Between what the displacement asks for and the 1 % of the working sails that is usual.
    private static double RudderArea(BoatSpec spec, double section)
    {
        double usual = 0.2 * section;
        return Math.Sqrt(usual * Math.Max(usual, 0.01 * spec.WorkingSailArea / spec.HullCount));
    }

    private static TwinRudders? Twins(Estimates estimates, Hull hull)
    {
        BoatSpec spec = estimates.Spec;
        if (spec[Keys.RudderOffset] > hull.Beam / 2)
        {
            throw spec.Error(Keys.RudderOffset, $"expected at most half the beam, {hull.Beam / 2:G3} m");
        }

        if (spec.HullCount > 1 && spec[Keys.RudderCount] is null or 2)
        {
            return new TwinRudders(
                (spec[Keys.RudderCant] ?? 0) * Units.Degree,
                spec[Keys.RudderOffset] ?? (estimates.Known(Keys.Spacing) / 2));
        }

        if (spec[Keys.RudderCount] == 2)
        {
            return new TwinRudders(
                estimates.Take(Keys.RudderCant, 15) * Units.Degree,
                estimates.Take(Keys.RudderOffset, 0.25 * hull.Beam));
        }

        if (spec[Keys.RudderCount] is double count and not 1)
        {
            throw spec.Source.Error(
                Keys.RudderCount.Path, Invariant($"expected 1 or 2, but got {count}"), DiagnosticCode.BadValue);
        }

        return spec.Has(Keys.RudderCount) || !(spec.Has(Keys.RudderCant) || spec.Has(Keys.RudderOffset))
            ? null
            : throw spec.Missing(Keys.RudderCount, "since rudder.cant and rudder.offset are for twin rudders");
    }

    private static KeelTab? Tab(Estimates estimates) =>
        estimates.Spec.Has(Keys.KeelTabChord) || estimates.Spec.Has(Keys.KeelTabAngle)
            ? new KeelTab(estimates.Take(Keys.KeelTabChord, 0.2), estimates.Take(Keys.KeelTabAngle, 4) * Units.Degree)
            : null;

    private static Bulb? BulbOf(Estimates estimates) =>
        Bulb.Of(estimates.Spec[Keys.BulbLength], estimates.Spec[Keys.BulbDiameter]) is Bulb bulb
            ? new Bulb(estimates.Take(Keys.BulbLength, bulb.Length), estimates.Take(Keys.BulbDiameter, bulb.Diameter))
            : null;
}
