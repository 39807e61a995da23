using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Jobs.Fitting;

/// <summary>A quantity that a fit may move, between the bounds that are plausible for this boat.</summary>
internal sealed record FreeQuantity(InputKey Key, double Estimate, double Least, double Most)
{
    /// <summary>
    /// The factor on its value and bounds where the others have these values: it is the waterplane's coefficient that
    /// is bounded, so its area goes with the beam.
    /// </summary>
    public double Scale(FreeQuantity[] all, IEnumerable<double> values) =>
        Key != Keys.WaterplaneArea
            ? 1
            : all.Zip(values)
                .Where(pair => pair.First.Key == Keys.Bwl)
                .Aggregate(1.0, (scale, pair) => scale * pair.Second / pair.First.Estimate);

    /// <summary>Those that were neither given nor follow from what was.</summary>
    public static FreeQuantity[] Of(Boat boat, ModelOptions options)
    {
        FitRange[] ofOrcSails =
        [
            new(Keys.LiftFactor, _ => (0.85, 1.15)),
            new(Keys.DownwindFactor, _ => (0.85, 1.2)),
            new(Keys.WindageFactor, _ => (0.6, 1.6)),
        ];
        FitRange[] ranges =
        [
            new(
                Keys.SailingLength,
                length => (Math.Max(0.92 * length, boat.Spec[Keys.Lwl] ?? 0), Math.Min(1.1 * length, boat.Hull.Loa))),
            .. boat.Kind.FitRanges(boat),
            new(Keys.I, i => (0.85 * i, Math.Min(1.12 * i, boat.Rig!.MastHeight))),
            .. options.Sails == SailModel.Orc ? ofOrcSails : [],
        ];
        return [.. ranges.Select(range => Of(boat, range)).OfType<FreeQuantity>()];
    }

    // A factor that is not given starts from 1.
    private static FreeQuantity? Of(Boat boat, FitRange range)
    {
        double? start =
            boat.Estimated.TryGetValue(range.Key.Path, out double value) ? value
            : Keys.Factors.Contains(range.Key) && !boat.Spec.Has(range.Key) ? 1
            : null;
        return start is double estimate && range.Bounds(estimate) is var (least, most) && most > least
            ? new FreeQuantity(range.Key, estimate, Math.Min(least, estimate), Math.Max(most, estimate))
            : null;
    }
}
