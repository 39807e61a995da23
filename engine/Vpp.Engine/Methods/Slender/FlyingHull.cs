using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Slender;

/// <summary>
/// A multihull's stability up to where she flies a hull or sinks a float, from statics. Each hull's volume is taken to
/// grow as a power of its draft, which its waterplane sets.
/// </summary>
internal static class FlyingHull
{
    /// <summary>
    /// At rest a float is in the water to this share of the draft at which it would carry the whole boat.
    /// </summary>
    public const double FloatAtRest = 0.15;

    /// <summary>W·s/2: the whole weight on the leeward hull, upright.</summary>
    public static double UprightMoment(double mass, double spacing) => mass * Units.Gravity * spacing / 2;

    /// <summary>
    /// The moment that buries her bows: ¼·W·Aw/ΣBwl, recalled from ISO 12217-2. Half of a trimaran's is taken to come
    /// from her leeward float, by its length and buoyancy (our own).
    /// </summary>
    public static double PitchpoleMoment(double mass, Hull hull, Multihull multihull) =>
        mass
        * Units.Gravity
        * hull.WaterplaneArea
        / (4 * hull.Bwl)
        * (
            multihull.Float is OuterFloat side
                ? (1 + (side.Length / hull.Lwl * Math.Min(1, side.Volume / hull.Volume))) / 2
                : 1);

    /// <summary>GZ with G at <paramref name="vcg"/> above the water.</summary>
    public static double Gz(Hull hull, Multihull multihull, double vcg, double heel)
    {
        double power = Math.Clamp(hull.WaterplaneArea * hull.CanoeDraft / hull.Volume, 1, 3),
            draft = hull.CanoeDraft,
            half = multihull.Spacing / 2;
        double pressed = draft * Math.Sqrt(hull.Lwl / multihull.Float?.Length ?? 1),
            buoyancy = multihull.Float?.Volume / hull.Volume ?? 0;
        (double Y, double AtRest, double Full, double Most)[] hulls = multihull.Float is null
            ? [(half, draft, draft, 3), (-half, draft, draft, 3)]
            :
            [
                (0, draft, draft, 3),
                (half, FloatAtRest * pressed, pressed, buoyancy),
                (-half, FloatAtRest * pressed, pressed, buoyancy),
            ];
        double whole = multihull.Float is null ? 2 : 1,
            slope = Math.Tan(heel);
        double Sum(double sinkage, bool asMoment)
        {
            double sum = 0;
            foreach ((double y, double atRest, double full, double most) in hulls)
            {
                sum +=
                    (asMoment ? y : 1)
                    * Math.Min(most, Math.Pow(Math.Max(0, atRest + sinkage + (y * slope)) / full, power));
            }

            return sum;
        }

        double level = Bisect.Crossing(
            sinkage => whole - Sum(sinkage, asMoment: false), -pressed - (half * slope), draft, 1e-9 * draft);
        return (Sum(level, asMoment: true) / whole * Math.Cos(heel))
            + ((DelftStability.MetacentreAboveKeel(hull) - draft - vcg) * Math.Sin(heel));
    }
}
