using System.Globalization;
using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>The rig's measurements from its sail areas.</summary>
internal static class RigEstimator
{
    private const double MainFullness = SailPlan.MainFullness;

    // P/E, set so that the luff is that of 770 brochures on average. It is not fitted through speed.
    private const double MainAspect = 2.9;

    // Few crews hold a flying sail in more wind than a strong breeze.
    private const double FlyingLimitKnots = 26;
    private const double ForetriangleAspect = 3.4;

    // A mast is sized against buckling, so its diameter goes with (load × height²)^¼: 0.14 m for 14 m on 5,500 kg.
    private const double MastSection = 0.00435;

    public static Rig? Estimate(Estimates estimates, Hull hull, double mass)
    {
        BoatSpec spec = estimates.Spec;
        if (spec.Sails.Count == 0)
        {
            return null;
        }

        double main = spec.LargestSail(SailType.Main),
            jib = spec.LargestSail(SailType.Jib),
            mizzen = spec.LargestSail(SailType.Mizzen);
        foreach ((int place, SailSpec sail) in spec.Sails.Index().Where(pair => pair.Item.IsEstimate))
        {
            estimates.Values[Invariant($"sails.{place}.area")] = sail.Area;
        }

        double boom = estimates.Take(Keys.BoomHeight, 0.125 * hull.Loa);

        // A jib larger than the main marks a masthead rig with a tall, narrow main; a small one a fractional rig.
        double mainLike =
            main > 0 ? main
            : jib > 0 ? jib
            : spec.Sails.Max(sail => sail.Area) / 2;
        double balance = Math.Clamp((jib > 0 ? jib : mainLike) / mainLike, 0.4, 2);
        double fraction = Math.Min(1, 0.95 * Math.Pow(balance, 0.2));
        double triangle = mainLike / MainFullness;
        double aspect = MainAspect * Math.Pow(balance, 0.1);
        double luffFromI = Math.Max((spec[Keys.I] / fraction) - boom ?? 0, 0);
        double p = estimates.Take(
            Keys.P, 2 * triangle / spec[Keys.E] ?? (luffFromI > 0 ? luffFromI : Math.Sqrt(2 * triangle * aspect)));
        double e = estimates.Take(Keys.E, 2 * triangle / p);
        double i = estimates.Take(Keys.I, fraction * (p + boom));
        double j = estimates.Take(
            Keys.J, jib > 0 ? Math.Min(i / ForetriangleAspect, 2 * jib / i) : i / ForetriangleAspect);
        double top = Math.Max(p + boom, i);
        double mast = estimates.Take(Keys.MastHeight, 1.02 * top);
        double py =
            mizzen > 0
                ? estimates.Take(
                    Keys.MizzenP,
                    2 * mizzen / MainFullness / spec[Keys.MizzenE] ?? Math.Sqrt(6 * mizzen / MainFullness))
                : 0;
        double flyingLimit = estimates.Take(Keys.FlyingLimit, FlyingLimitKnots) * Units.Knot;
        return new Rig
        {
            P = p,
            E = e,
            I = i,
            J = j,
            BoomHeight = boom,
            SpinnakerHoist = estimates.Take(Keys.Isp, (i + top) / 2),
            MastHeight = mast,
            MastDiameter = estimates.Take(Keys.MastDiameter, UsualMastDiameter(mast, mass)),
            MizzenP = py,
            MizzenE = mizzen > 0 ? estimates.Take(Keys.MizzenE, 2 * mizzen / MainFullness / py) : 0,
            Controls = spec.Word(Keys.RigControls) switch
            {
                "none" => RigControls.None,
                "full" => RigControls.Full,
                _ => RigControls.Backstay,
            },
            FlyingLimit = flyingLimit,
            Sails = Wardrobe(spec, flyingLimit),
        };
    }

    public static double UsualMastDiameter(double height, double mass) =>
        MastSection * Math.Sqrt(height * Math.Sqrt(mass));

    private static List<Sail> Wardrobe(BoatSpec spec, double flyingLimit)
    {
        bool hasPole = spec.Sails.Any(sail => sail.Type == SailType.Spinnaker);
        var sails = new List<Sail>();
        foreach (SailSpec sail in spec.Sails)
        {
            string stem = sail.Name ?? (sail.Type == SailType.Code0 ? "Code 0" : sail.Type.ToString());
            string name = stem;
            for (int copy = 2; sails.Exists(other => other.Name == name); copy++)
            {
                name = stem + " " + copy.ToString(CultureInfo.InvariantCulture);
            }

            var known = new Sail(name, sail.Type, sail.Area, sail.OnPole ?? hasPole);
            sails.Add(
                known with
                {
                    MaxWind =
                        sail.MaxWindKnots * Units.Knot ?? (known.IsFlying ? flyingLimit : double.PositiveInfinity),
                });
        }

        return sails;
    }
}
