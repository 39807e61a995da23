using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Fitting;

/// <summary>
/// Finds the values of the free quantities that give the least mean error, by Levenberg and Marquardt's method. A weak
/// pull holds to its estimate whatever the polar cannot tell.
/// </summary>
internal sealed class BoatFit(BoatSpec spec, FreeQuantity[] free, FitCells cells, ModelOptions options, Work work)
{
    private const int MostIterations = 12;

    // Errors below this count as squares and larger ones by their size, so that a few odd cells do not decide.
    private const double Rounding = 0.004;

    // Moving a quantity most of the way to a bound must gain this much mean error.
    private const double Pull = 8e-5;
    private const double DifferenceStep = 0.02;

    private double[] best = [];
    private double lowest = double.PositiveInfinity;

    /// <summary>The values, to the four digits that the boat's file gets.</summary>
    public double[] Run()
    {
        int count = cells.Known.Length + free.Length;
        IObjectiveModel model = ObjectiveFunction.NonlinearModel(
            (place, _) => Remembered(place),
            (place, _) => Slopes(place),
            CreateVector.Dense<double>(count),
            CreateVector.Dense<double>(count));
        new LevenbergMarquardtMinimizer(
            initialMu: 0.02,
            gradientTolerance: 1e-6,
            stepTolerance: 1e-3,
            maximumIterations: MostIterations).FindMinimum(model, new double[free.Length]);
        return best;
    }

    public BoatSpec With(IEnumerable<double> values) =>
        free.Zip(values).Aggregate(spec, (boat, pair) => boat.With(pair.First.Key, pair.Second)) with
        {
            Fitted = [.. free.Select(one => one.Key)],
        };

    // The search is unbounded. A place of 0 is the estimate, and the bounds are approached from about ±2 on.
    private static double ValueAt(FreeQuantity quantity, double place)
    {
        (_, double estimate, double least, double most) = quantity;
        double start = Math.Atanh(Math.Clamp((2 * (estimate - least) / (most - least)) - 1, -0.9, 0.9));
        return double.Lerp(least, most, (1 + Math.Tanh(start + place)) / 2);
    }

    private double[] ValuesAt(Vector<double> place)
    {
        double[] alone = [.. free.Select((quantity, i) => ValueAt(quantity, place[i]))];
        return [.. free.Select((quantity, i) => quantity.Scale(free, alone) * alone[i])];
    }

    private Vector<double> Remembered(Vector<double> place)
    {
        Vector<double> residuals = Residuals(place);
        if (residuals.L2Norm() < lowest)
        {
            (lowest, best) = (
                residuals.L2Norm(),
                [
                    .. ValuesAt(place)
                        .Select(value =>
                            double.Parse(
                                Numbers.Significant(value, 4), System.Globalization.CultureInfo.InvariantCulture)),
                ]);
        }

        return residuals;
    }

    // A boat that is refused counts as one that does not sail.
    private Vector<double> Residuals(Vector<double> place)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        double[] errors =
            Attempt.Of(() => cells.Errors(new Predictor(Boat.From(With(ValuesAt(place))), options))).Result
            ?? [.. cells.Known.Select(_ => -1.0)];
        return CreateVector.DenseOfEnumerable(
            errors.Select(error => error / Math.Sqrt(errors.Length * double.Hypot(error, Rounding)))
                .Concat(place.Select(moved => Math.Sqrt(Pull) * moved)));
    }

    private Matrix<double> Slopes(Vector<double> place)
    {
        Vector<double>[] at = work.Map(
            [.. Enumerable.Range(-1, free.Length + 1)],
            nudged => Residuals(place.MapIndexed((i, value) => i == nudged ? value + DifferenceStep : value)));
        return CreateMatrix.DenseOfColumnVectors(at.Skip(1).Select(nudged => (nudged - at[0]) / DifferenceStep));
    }
}
