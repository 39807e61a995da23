using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;

namespace Vpp.Engine.Estimation;

// What holds the boat up.
internal abstract partial class BoatKind
{
    /// <summary>
    /// Whether ballast rights the boat after a knockdown. Such a boat is judged by STIX, and any other by the wind that
    /// capsizes it.
    /// </summary>
    public virtual bool IsBallasted => false;

    /// <summary>A boat with no more GM than this gets a warning that it is not stable upright.</summary>
    public virtual double LeastGm => 0;

    /// <summary>
    /// The boat can be sailed on its GZ curve while the slope is above this share of the mean slope from upright.
    /// </summary>
    public virtual double LeastGzSlope => 0;

    /// <summary>What a GZ curve without a mesh or a table rests on, and how far to trust it.</summary>
    public abstract string GeneratedGzCaveat { get; }

    /// <summary>GM and the height of G, as given or estimated.</summary>
    public abstract InitialStability Stability(
        Estimates estimates, Hull hull, Appendages? appendages, Multihull? platform, double displacement);

    /// <summary>How much of a load that comes aboard has the righting arm of the boat's own weight.</summary>
    public virtual double RightingLoad(double load) => 0;

    /// <summary>Whether the winds that heel and capsize the boat are reckoned with the crew out.</summary>
    public virtual bool IsHeldUpByCrew(Boat boat) => false;

    /// <summary>The moment that buries the bows at this mass; null where the kind has no such limit.</summary>
    public virtual double? PitchpoleMoment(Boat boat, double mass) => null;

    /// <summary>The z of the centre of gravity, where the generated hulls float like this.</summary>
    public virtual double GravityLevel(Boat boat, Immersion rest) =>
        rest.Buoyancy.Z + rest.TransverseRadius - boat.Stability.Gm;

    /// <summary>The righting arms under sail of a boat that has no GZ table, and their slope upright.</summary>
    public virtual (IReadOnlyList<GzPoint> Table, double Gm) GzUnderSail(Boat boat) =>
        (
            boat.Measured is null
                ? StabilityEstimator.GzTable(boat.Hull, boat.Stability.Gm, boat.Calibration)
                : MeshGz(boat, HeelsTo(60)),
            boat.Stability.Gm);

    /// <summary>A polar is the same on both tacks, so any list from a G off the centreline is taken out.</summary>
    protected GzPoint[] MeshGz(Boat boat, double[] heelDegrees)
    {
        GzPoint[] heeled = boat.Heeled().Samples(heelDegrees, Work.Serial);
        return Sailable(
            boat,
            Array.ConvertAll(
                heeled,
                point => point with { Gz = point.Gz - (heeled[0].Gz * double.CosPi(point.HeelDegrees / 180)) }));
    }

    /// <summary>A mesh's GZ table as the boat is sailed on it.</summary>
    /// <exception cref="InputException">The boat is too unstable to carry sail.</exception>
    protected virtual GzPoint[] Sailable(Boat boat, GzPoint[] table) =>
        boat.Stability.Gm > 0 && table is [_, { Gz: > 0 }, ..]
            ? table
            : throw boat.Spec.Source.Error(
                "cg",
                Invariant($"gives a GM of {boat.Stability.Gm:G3} m, so the boat cannot carry sail; ")
                    + "expected a lower centre of gravity");

    private static double[] HeelsTo(int lastDegrees) =>
        [0, 2, 4, 6, 8, .. Enumerable.Range(2, (lastDegrees / 5) - 1).Select(i => 5.0 * i)];
}
