using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;

namespace Vpp.Jobs.Fitting;

/// <summary>What a fit was given, and the boat before and after it.</summary>
internal sealed record FitOutcome(
    PolarTable Known, FitCells Cells, FitCells Others, FreeQuantity[] Free, Predictor Before, Predictor After)
{
    public FittedValue[] Values()
    {
        double[] values = [.. Free.Select(one => After.Boat.Spec[one.Key]!.Value)];
        return
        [
            .. Free.Zip(
                values,
                (one, value) =>
                    new FittedValue(
                        one.Key.Path,
                        one.Key.Unit,
                        one.Estimate,
                        value,
                        Math.Min(value, one.Scale(Free, values) * one.Least),
                        Math.Max(value, one.Scale(Free, values) * one.Most))),
        ];
    }
}
