using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Engine.Methods.Slender;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>Tabulates the resistance of one, two or three slender hulls by speed and by the load to leeward.</summary>
internal sealed class SlenderHulls
{
    // Close where the wave resistance has its humps.
    private static readonly double[] Froude =
    [
        0.1,
        0.15,
        0.175,
        .. Enumerable.Range(16, 20).Select(i => i / 80.0),
        .. Enumerable.Range(18, 10).Select(i => i / 40.0),
        0.7,
        0.8,
        0.9,
        1,
        1.2,
        1.5,
        2,
        3,
    ];

    private readonly Boat boat;
    private readonly Hull hull;
    private readonly double formFactor;
    private readonly bool isUnderSail;
    private readonly (HullOffsets Shape, double LengthOverLwl)? offsets;
    private readonly double[] upright;

    public SlenderHulls(Boat boat, Hull hull, ResistanceMethod method, bool isUnderSail, RangeLog ranges)
    {
        (this.boat, this.hull, this.isUnderSail) = (boat, hull, isUnderSail);
        formFactor = Southampton.FormFactor(hull.Slenderness, inPair: boat.Kind.PairSpacing(boat) is not null);
        if (method == ResistanceMethod.Michell)
        {
            offsets =
                boat.Measured?.Offsets()
                ?? (
                    new HullOffsets(
                        FairHull.Generate(boat.Hull with { Beam = boat.Hull.Bwl }),
                        0,
                        boat.Hull.Lwl,
                        0,
                        boat.Hull.CanoeDraft),
                    1);
        }

        Check(boat, hull, method, ranges);

        upright = Waves(0);
        double weight = boat.Spec.HullCount * boat.Water.Density * Units.Gravity * hull.Volume;
        Residuary = new UprightResiduary(
            ByFroude(Array.ConvertAll(upright, force => force / weight)),
            offsets is null ? Southampton.FirstFroude : Froude[0],
            Southampton.LastFroude);
        Friction = ViscousDrag.Of(formFactor * WettedArea, hull.Lwl, boat.Water);
    }

    /// <summary>Of all the hulls that are in the water when she is upright.</summary>
    public double WettedArea => WettedAt(0);

    /// <summary>With the form factor.</summary>
    public ViscousDrag Friction { get; }

    public UprightResiduary Residuary { get; }

    /// <summary>Logs the hull against the method's range.</summary>
    public static void Check(Boat boat, Hull hull, ResistanceMethod method, RangeLog ranges)
    {
        if (method == ResistanceMethod.Michell)
        {
            ranges.Clamp(
                Michell.Name, "lwl/bwl", hull.LengthToBeam, Michell.LeastLengthToBeam, double.PositiveInfinity);
            return;
        }

        ranges.Clamp(
            Southampton.Name,
            "lwl/volume^(1/3)",
            hull.Slenderness,
            Southampton.LeastSlenderness,
            Southampton.MostSlenderness);
        ranges.Clamp(Southampton.Name, "lwl/bwl", hull.LengthToBeam, 7, 15.1);
        if (boat.Kind.PairSpacing(boat) is double spacing)
        {
            ranges.Clamp(Southampton.Name, "spacing/lwl", spacing / hull.Lwl, 0.2, 0.5);
        }
    }

    /// <summary>
    /// What a multihull's heel does, by moving her load to leeward. The waves are a parabola through those at no, half
    /// and all of her righting moment.
    /// </summary>
    public HeelResistance Heeled(RightingArm? arm)
    {
        if (arm is null)
        {
            return HeelResistance.OfLoad(Curve.Linear([0], [1]), []);
        }

        double[] heels = [.. Enumerable.Range(0, 13).Select(i => arm.LargestHeel * i / 12)];
        Curve ByHeel(Func<double, double> ofShare) =>
            Curve.Monotone(
                heels,
                Array.ConvertAll(heels, heel => ofShare(Math.Clamp(arm.At(new Real(heel)).Value / arm.Largest, 0, 1))));
        Curve Extra(double share) => ByFroude([.. Waves(share).Zip(upright, (loaded, level) => loaded - level)]);
        return HeelResistance.OfLoad(
            ByHeel(share => WettedAt(share) / WettedArea),
            [
                (ByHeel(share => 4 * share * (1 - share)), Extra(0.5)),
                (ByHeel(share => share * ((2 * share) - 1)), Extra(1)),
            ]);
    }

    private static Curve ByFroude(double[] values) =>
        Curve.Monotone([0, .. Froude], [0, .. values], 0, (values[^1] - values[^2]) / (Froude[^1] - Froude[^2]));

    private double WettedAt(double share) => hull.WettedArea * Loaded(share).Sum(one => one.Girth * one.Length);

    // The hulls that are in the water.
    private LoadedHull[] Loaded(double share) =>
        Array.FindAll(boat.Kind.Loaded(boat, hull, share), one => one.Load > 1e-9);

    // In newtons, at each Froude number. Under sail a hollow is filled, since it would give her two speeds in one wind.
    private double[] Waves(double share)
    {
        Func<double, double> at = offsets is null ? BySeries(Loaded(share)) : ByTheory(Loaded(share));
        double highest = 0;
        return Array.ConvertAll(Froude, froude => highest = Math.Max(isUnderSail ? highest : 0, at(froude)));
    }

    private Func<double, double> BySeries(LoadedHull[] hulls)
    {
        (double spacing, double likeness) = hulls is [LoadedHull a, LoadedHull b, ..]
            ? (Math.Abs(a.Y - b.Y) / hull.Lwl, 4 * a.Load * b.Load / Math.Pow(a.Load + b.Load, 2))
            : (1, 0);
        Func<double, double>[] coefficients = Array.ConvertAll(
            hulls,
            one =>
                Southampton.WaveCoefficient(
                    hull.Slenderness * one.Length / Math.Cbrt(one.Load), formFactor, spacing, likeness));
        return froude =>
            0.5
            * boat.Water.Density
            * Math.Pow(froude * hull.FroudeSpeed, 2)
            * hull.WettedArea
            * hulls
                .Zip(
                    coefficients,
                    (one, coefficient) => one.Girth * one.Length * coefficient(froude / Math.Sqrt(one.Length)))
                .Sum();
    }

    private Func<double, double> ByTheory(LoadedHull[] hulls)
    {
        (HullOffsets shape, double longer) = offsets!.Value;
        ThinHull[] thin = Array.ConvertAll(
            hulls,
            one => new ThinHull(
                longer * one.Length * hull.Lwl, one.Girth * hull.CanoeDraft, one.Load * hull.Volume, Y: one.Y));
        return froude => Michell.Resistance(shape, thin, froude * hull.FroudeSpeed, boat.Water.Density);
    }
}
