using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>
/// Plausible boats from 5 to 28 m, heavy to very light, with all kinds of rig, under all the methods.
/// </summary>
internal static class RandomBoats
{
    public const string Fin = "fin";

    public static readonly string[] Kinds = ["catamaran", "trimaran", "dinghy", "long", "twin", "centreboard"];

    /// <summary>Four in ten have a fin, and the rest are of each other kind in turn.</summary>
    public static string KindOf(int seed) => Kinds.ElementAtOrDefault(seed % 10) ?? Fin;

    /// <summary>Ten angles in a light, a fresh and a strong wind.</summary>
    public static Polar PolarOf(string kind, int seed)
    {
        var random = new Random(seed);
        Predictor predictor = kind == Fin ? Next(random) : Next(random, kind);
        return predictor.Polar(
            [random.Between(2, 8), random.Between(8, 20), random.Between(20, 40)],
            [0, .. Enumerable.Range(1, 8).Select(i => (20 * i) + random.Between(0, 20)), 180],
            1);
    }

    /// <summary>
    /// Multihulls from beach boats to 25 m, dinghies from prams to skiffs, and yachts with other keels.
    /// </summary>
    public static Predictor Next(Random random, string kind)
    {
        bool Sometimes(double share) => random.NextDouble() < share;
        (bool isDinghy, bool isMultihull) = (kind == "dinghy", kind is "catamaran" or "trimaran");
        double loa = isDinghy ? random.Between(2.3, 6) : random.Between(isMultihull ? 4.5 : 6, isMultihull ? 25 : 20);
        double volume = Math.Pow(
            loa
                / (
                    isDinghy ? random.Between(7, 11)
                    : isMultihull ? random.Between(5.7, 11)
                    : random.Between(4.8, 6.8)),
            3);
        double upwind =
            loa
            * loa
            * (
                isDinghy ? random.Between(0.35, 0.8)
                : isMultihull ? random.Between(0.45, 0.8)
                : random.Between(0.35, 0.6));
        List<SailSpec> sails = [new(SailType.Main, 0.6 * upwind)];
        sails.AddRange(Sometimes(isDinghy ? 0.6 : 0.95) ? [new SailSpec(SailType.Jib, 0.4 * upwind)] : []);
        sails.AddRange(
            Sometimes(0.6)
                ? [new SailSpec(Sometimes(0.7) ? SailType.Asymmetric : SailType.Spinnaker, 1.2 * upwind)]
                : []);
        BoatSpec spec = new BoatSpec("Random") { Sails = sails }
            .With("hull.loa", loa)
            .With("mass", 1025 * volume)
            .With(isDinghy || isMultihull ? Keys.Type : Keys.KeelType, kind);
        double beam = kind switch
        {
            "catamaran" => loa * random.Between(0.42, 0.6),
            "trimaran" => loa * random.Between(0.6, 0.85),
            "dinghy" => Math.Sqrt(loa) * random.Between(0.62, 0.9),
            _ => 0.68 * Math.Pow(loa, 0.68) * random.Between(0.8, 1.1),
        };
        spec = spec.With("hull.beam", beam);
        spec =
            isMultihull && Sometimes(0.5)
                ? spec.With(
                    Keys.KeelType,
                    Sometimes(0.5) ? "long"
                        : Sometimes(0.8) ? "centreboard"
                        : "fin")
                : spec;
        spec = isMultihull && Sometimes(0.4) ? spec.With("stability.load_limit", random.Between(0.3, 1)) : spec;
        spec =
            (isDinghy || (isMultihull && loa < 7)) && Sometimes(0.4)
                ? spec.With("crew.trapeze", random.Next(1, 3))
                : spec;
        spec = Sometimes(0.3) ? spec.With("crew.mass", random.Between(50, isDinghy ? 40 * loa : 50 * loa)) : spec;
        spec = Sometimes(0.5) ? spec.With("hull.draft", Boat.From(spec).Draft * random.Between(0.85, 1.2)) : spec;
        return new Predictor(
            Boat.From(spec),
            new ModelOptions
            {
                Method = isMultihull && Sometimes(0.06) ? ResistanceMethod.Michell : default,
                Sails = Sometimes(0.1) ? SailModel.Hazen : default,
                Sea = Sometimes(0.1) ? SeaState.Of(random.Between(0.02, 0.08) * loa, null) : null,
            });
    }

    public static Predictor Next(Random random)
    {
        double loa = random.Between(5, 28),
            volume = Math.Pow(loa / random.Between(4.9 + (loa / 25), 9), 3),
            upwind = random.Between(14, 34) * Math.Pow(volume, 2.0 / 3);
        double main = random.Between(0.35, 0.65);
        bool Sometimes(double share) => random.NextDouble() < share;
        List<SailSpec> sails = [new(SailType.Main, main * upwind)];
        foreach (
            (SailType type, double share, double area) in new[]
            {
                (SailType.Jib, 0.95, 1 - main),
                (SailType.Spinnaker, 0.4, 1.1),
                (SailType.Asymmetric, 0.5, 1.3),
                (SailType.Code0, 0.15, 0.8),
                (SailType.Mizzen, 0.06, 0.15),
                (SailType.Staysail, 0.06, 0.2),
            })
        {
            sails.AddRange(Sometimes(share) ? [new SailSpec(type, area * upwind * random.Between(0.8, 1.2))] : []);
        }

        BoatSpec spec = new BoatSpec("Random") { Sails = sails }
            .With("hull.loa", loa)
            .With("mass", 1025 * volume)
            .With("year", random.Next(1950, 2026))
            .With("hull.beam", 0.7 * Math.Pow(loa, 0.68) * random.Between(0.75, 1.2))
            .With("hull.draft", loa * random.Between(0.14, 0.23));
        spec = Sometimes(0.4)
            ? spec.With("hull.cp", random.Between(0.5, 0.62)).With("hull.lcb", random.Between(-7, 0))
            : spec;
        spec = Sometimes(0.3) ? spec.With("stability.gm", random.Between(0.7, 2.8)) : spec;
        spec = Sometimes(0.3) ? spec.With("crew.mass", Sometimes(0.3) ? 0 : random.Between(70, 70 * loa)) : spec;
        spec = Sometimes(0.04) ? spec.With("keel.cant", 40) : spec;
        spec = Sometimes(0.05) ? spec.With("water_ballast.mass", 100 * volume) : spec;
        spec = Sometimes(0.1) ? spec.With("rig.lead", random.Between(-5, 15)) : spec;
        spec = Sometimes(0.1) ? spec.With("rudder.count", 2) : spec;
        spec = Sometimes(0.05) ? spec.With("keel.tab_angle", random.Between(1, 8)) : spec;
        return new Predictor(
            Boat.From(spec),
            new ModelOptions
            {
                Method = Sometimes(0.3) ? (ResistanceMethod)random.Next(4) : default,
                Sails = Sometimes(0.2) ? SailModel.Hazen : default,
                Heel = Sometimes(0.15) ? HeelMethod.Gerritsma1992 : default,
                SideForce = Sometimes(0.15) ? SideForceMethod.Keuning1998 : default,
                MaxHeelDegrees = Sometimes(0.3) ? random.Between(10, 40) : 30,
                Sea = Sometimes(0.1) ? SeaState.Of(random.Between(0.2, 1.5), null) : null,
            });
    }
}
