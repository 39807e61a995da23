using System.Runtime.CompilerServices;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>
/// Heel by the load that causes it: the wind's pressure over that which heels the boat to its limit. A dinghy hardly
/// heels while its crew goes out, and then the heel runs away, which defeats Newton's method. The moments are nearly
/// linear in the load on every boat, so the solver's unknown is the load. The scale need not be exact, but for 1.
/// </summary>
internal sealed class HeelScale
{
    /// <summary>Around this load the heel levels off.</summary>
    public const double LevelsOff = 1 + Overshoot;

    // The knots, as shares of the heel over which the weights go out, and of the rest. They are close at the knee.
    private static readonly double[] WhileHiking = [0.3, 0.55, 0.75, 0.87, 0.94, 0.98];
    private static readonly double[] Beyond = [0, 0.02, 0.06, 0.15, 0.3, 0.5, 0.75, 1];

    // Heel that pays in light air does so up to about this.
    private const double HelpfulHeel = 9 * Units.Degree;

    // Few boats are fastest at more heel than this, whatever they are allowed.
    private const double UsualHeel = 30 * Units.Degree;

    // A righting moment that falls again is taken to rise by this share of its mean slope.
    private const double LeastSlope = 0.01;

    // Past its limit the heel levels off over this much load, since the forces mean nothing far out there.
    private const double Overshoot = 0.05;

    private readonly Curve heelByLoad;

    // The load that heels the boat as far with its crew inboard, and the inverse of that.
    private readonly Curve inboardByLoad;
    private readonly Curve loadByInboard;
    private readonly double helpfulLoad;

    // The upright heeling moment at a load of 1.
    private readonly double fullMoment;

    public HeelScale(RightingForces righting, double heelLimit)
    {
        double knee = Math.Min(righting.HikingHeel, 0.9 * heelLimit);
        double[] heels =
        [
            0,
            .. WhileHiking.Select(share => share * knee),
            .. Beyond.Select(share => double.Lerp(knee, heelLimit, share)),
        ];

        // The wind's moment falls with about the cosine of the heel, squared.
        double[] Upright(double crew) =>
            Array.ConvertAll(heels, heel => righting.MomentAt(heel, crew) / Math.Pow(Math.Cos(heel), 2));
        double[] loads = Upright(crew: 1);
        double slope = LeastSlope * loads.Max() / heelLimit;
        for (int i = 1; i < loads.Length; i++)
        {
            loads[i] = Math.Max(loads[i], loads[i - 1] + (slope * (heels[i] - heels[i - 1])));
        }

        fullMoment = loads[^1];
        loads = Array.ConvertAll(loads, load => load / fullMoment);
        KneeLoad = loads[WhileHiking.Length];
        heelByLoad = Curve.Monotone(loads, heels, heels[1] / loads[1], null);

        // Without the crew's moment, each load heels the boat as far as a larger one does with it.
        double[] inboard = Array.ConvertAll(Upright(crew: 0), LoadOf);
        (inboardByLoad, loadByInboard) = (Curve.Linear(loads, inboard), Curve.Linear(inboard, loads));
        var loadByHeel = Curve.Linear(heels, loads);
        (helpfulLoad, UsualLoad) = (loadByHeel.At(HelpfulHeel), loadByHeel.At(Math.Min(UsualHeel, heelLimit)));
    }

    /// <summary>The load at which the weights are all but fully out: just short of the knee.</summary>
    public double KneeLoad { get; }

    /// <summary>The load up to which the best trim usually lies.</summary>
    public double UsualLoad { get; }

    /// <summary>About the load of a wind that has this heeling moment on the upright boat.</summary>
    public double LoadOf(double moment) => moment / fullMoment;

    /// <summary>The load and the crew's place in the same wind, once the crew has come in to heel the boat.</summary>
    public (double Load, double Crew) HeeledByCrew(double load, double crew)
    {
        double wind = double.Lerp(inboardByLoad.At(load), load, crew),
            heeled = Math.Min(loadByInboard.At(wind), helpfulLoad),
            bare = inboardByLoad.At(heeled);
        return (heeled, heeled > bare ? Math.Clamp((wind - bare) / (heeled - bare), 0, 1) : crew);
    }

    /// <summary>
    /// The heel, and the moment that stands in for more heel past the limit. No result has any of that moment; it is
    /// there so that any trim has a balance, from which the search can find its way back.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T HeelAt<T>(in T load, out T excessMoment)
        where T : struct, IScalar<T>
    {
        double side = load.Value < 0 ? -1 : 1;
        T size = side * load,
            excess = RoundedRamp(size - LevelsOff, Overshoot);
        excessMoment = side * fullMoment * excess;
        return side * heelByLoad.At(size - excess);
    }
}
