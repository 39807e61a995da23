using MathNet.Numerics;
using static System.Math;
using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// A multihull's friction and waves by the Southampton series (Molland, Wellicome and Couser 1994), while heel moves
/// its weight to the leeward hull or float.
/// </summary>
internal sealed class SlenderHullForces(Sailboat boat, Platform platform, State state)
{
    // The product tabulates the waves at these Froude numbers, and the effect of heel in twelve steps.
    private static readonly double[] Froude =
    [
        0.1, 0.15, 0.175,
        .. Enumerable.Range(16, 20).Select(i => i / 80.0),
        .. Enumerable.Range(18, 10).Select(i => i / 40.0),
        0.7, 0.8, 0.9, 1, 1.2, 1.5, 2, 3,
    ];

    private static readonly double[][] Series = Published.Rows("southampton");

    private readonly Hull hull = boat.Hull;
    private readonly double formFactor = (boat.Count == 2 ? 3.03 : 2.76) * Pow(boat.Hull.Slenderness, -0.4);

    /// <summary>Each part by its key in the JSON. A keel under a slender hull makes no waves.</summary>
    public Dictionary<string, double> Resistance()
    {
        // The waves follow Lagrange's parabola through those at no, half and all of the righting moment.
        double[] upright = Waves(0);
        double Added(double e) => AtSpeed(Waves(e).Zip(upright, (loaded, level) => loaded - level));
        double wetted = AtHeel(e => Afloat(e).Sum(Wetted));
        return new()
        {
            ["friction_n"] = formFactor * new Water(boat, state.Speed).Friction(wetted, hull.L),
            ["residuary_n"] = AtSpeed(upright),
            ["hull_heel_n"] = (AtHeel(e => 4 * e * (1 - e)) * Added(0.5)) + (AtHeel(e => 2 * e * (e - 0.5)) * Added(1)),
            ["keel_residuary_n"] = 0,
            ["keel_heel_n"] = 0,
        };
    }

    private double AtSpeed(IEnumerable<double> forces) =>
        Froude.Zip(forces, (fn, force) => new[] { fn, force }).ToArray().At(hull.Froude(state.Speed), row => row[1]);

    // GZ is a straight line, so the share of the largest righting moment is that of the heel.
    private double AtHeel(Func<double, double> ofShare) =>
        Enumerable.Range(0, 13)
            .Select(step => new[] { step / 12.0 })
            .ToArray()
            .At(state.Heel / Degree / platform.FlyingHeel, row => ofShare(row[0]));

    // At a share e of the largest righting moment, a catamaran's hulls carry 1 ± e of their volume at rest. A
    // trimaran's float carries e of the weight or of its own buoyancy, whichever is less, and the main hull the rest.
    private (double Length, double Volume)[] Afloat(double e)
    {
        double volume = hull.Volume;
        return platform.Float is var (length, buoyancy)
            ? [(hull.L, volume - (e * Min(volume, buoyancy))), (length, e * Min(volume, buoyancy))]
            : [(hull.L, (1 + e) * volume), (hull.L, (1 - e) * volume)];
    }

    // Beam and draft grow alike, so the wetted area goes with the root of volume times length.
    private double Wetted((double Length, double Volume) one) =>
        hull.Sc * Sqrt(one.Volume * one.Length / (hull.Volume * hull.L));

    // At each tabulated speed. Under sail the hollows are filled, so that the force never falls with speed.
    private double[] Waves(double e)
    {
        // Two equal hulls interfere fully, and a hull beside an empty one not at all.
        (double Length, double Volume)[] hulls = Afloat(e);
        double likeness = 4 * hulls[0].Volume * hulls[1].Volume / Pow(hulls[0].Volume + hulls[1].Volume, 2);
        double Force(double speed) =>
            hulls
                .Where(one => one.Volume > 0)
                .Sum(one => 0.5 * Rho * speed * speed * Wetted(one) * WaveCoefficient(one, likeness, speed));
        double[] forces = Array.ConvertAll(Froude, fn => Force(fn * Sqrt(G * hull.L)));
        return [.. forces.Select((_, i) => forces[..(i + 1)].Max())];
    }

    // τ·CR, less the form drag of the 1.6 m models. Below the table it falls with Fn², and above it with 1/Fn.
    private double WaveCoefficient((double Length, double Volume) one, double likeness, double speed)
    {
        double slenderness = one.Length / Cbrt(one.Volume),
            fn = speed / Sqrt(G * one.Length),
            gap = (boat.Count == 2 ? platform.Spacing : platform.Spacing / 2) / hull.L;
        double At(double[] row)
        {
            double Law(int column) => row[column] * Pow(Clamp(slenderness, 6.27, 9.5), row[column + 1]);
            double pair = Interpolate.Linear([0.2, 0.3, 0.4, 0.5], [Law(3), Law(5), Law(7), Law(9)]).Interpolate(gap);
            double alone = row[1] * Pow(slenderness, row[2]) / 1000,
                model = Water.FrictionLine(row[0] * Sqrt(G * 1.6) * 1.6 / 1.14e-6);
            return Max(0, ((1 + (likeness * (pair - 1))) * alone) - ((formFactor - 1) * model));
        }

        return Series.At(fn, At) * Pow(Min(1, fn / 0.3), 2) / Max(1, fn);
    }
}
