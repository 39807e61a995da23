using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Engine.Tests.Sailing;

/// <summary>
/// Plausible boats from 5 to 28 m, heavy to very light, with all kinds of rig, under all the methods.
/// </summary>
internal static class RandomBoats
{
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
