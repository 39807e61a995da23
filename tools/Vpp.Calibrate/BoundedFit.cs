using MathNet.Numerics.LinearAlgebra;
using Vpp.Engine;

namespace Vpp.Calibrate;

/// <summary>One error of a fit, as a logarithm, with its slope by each fitted constant.</summary>
internal readonly record struct Residual(double Error, double Weight, double[] Slopes);

/// <summary>
/// Fits some constants, inside their bounds, to the least weighted sum of absolute errors. Levenberg-Marquardt on
/// iteratively reweighted squares, with a weak pull towards the untuned values, which settles constants that the
/// evidence cannot tell apart. The search runs on each constant's place between its bounds, from 0 to 1.
/// </summary>
/// <param name="start">Where the search starts, and the values of the constants that are not fitted.</param>
/// <param name="fittedTo">The kinds of evidence whose constants are fitted.</param>
internal sealed class BoundedFit(Calibration start, params string[] fittedTo)
{
    private const int MostIterations = 15;
    private const double DifferenceStep = 1e-4;

    private static readonly double[] Lowest = Calibration.Lowest.ToArray();
    private static readonly double[] Highest = Calibration.Highest.ToArray();

    private readonly int[] free =
    [
        .. Enumerable.Range(0, Lowest.Length).Where(i => fittedTo.Contains(Calibration.Evidence[i])),
    ];

    /// <summary>Moving one constant across its whole range costs as much as this in error.</summary>
    public required double Pull { get; init; }

    /// <summary>Errors below this count as squares, which keeps the weights finite.</summary>
    public required double Rounding { get; init; }

    /// <summary>
    /// The slopes of some errors, from their values at each of the calibrations that <see cref="Run"/> nudges.
    /// </summary>
    public static double[] Slopes(IEnumerable<double> changes) =>
        [.. changes.Select(change => change / DifferenceStep)];

    /// <param name="residuals">At a calibration, given also that calibration with each fitted constant nudged.</param>
    public Calibration Run(Func<Calibration, Calibration[], Residual[]> residuals)
    {
        Residual[] At(Vector<double> at) =>
            residuals(
                ToCalibration(at),
                [
                    .. free.Select(
                        (_, i) => ToCalibration(at.MapIndexed((j, value) => j == i ? value + DifferenceStep : value))),
                ]);
        Vector<double> place = PlaceOf(start);
        Residual[] errors = At(place);
        double damping = 1e-4,
            gain = 1;
        for (int iteration = 0; iteration < MostIterations && gain > 3e-4 * Cost(place, errors); iteration++)
        {
            (Matrix<double> curvature, Vector<double> slope) = Linearise(place, errors);
            gain = 0;
            for (; damping < 1 && gain <= 0; damping *= gain > 0 ? 0.2 : 10)
            {
                Vector<double> trial = Step(place, curvature, slope, damping);
                Residual[] trialErrors = At(trial);
                gain = Cost(place, errors) - Cost(trial, trialErrors);
                (place, errors) = gain > 0 ? (trial, trialErrors) : (place, errors);
            }

            Console.Error.WriteLine(Invariant($"  {fittedTo[0]}: cost {100 * Cost(place, errors):F3}"));
        }

        return ToCalibration(place);
    }

    // A constant that would pass a bound is held on it, and the others are solved again.
    private static Vector<double> Step(
        Vector<double> place, Matrix<double> curvature, Vector<double> slope, double damping)
    {
        Matrix<double> damped = curvature + CreateMatrix.DenseOfDiagonalVector(damping * curvature.Diagonal());
        Vector<double> push = -slope,
            trial = place + damped.Cholesky().Solve(push);
        for (int held = 0; held < place.Count && trial.Exists(value => Math.Abs(value - 0.5) > 0.5 + 1e-6); held++)
        {
            int furthest = (trial - 0.5).AbsoluteMaximumIndex();
            damped[furthest, furthest] += 1e6;
            push[furthest] += 1e6 * (Math.Clamp(trial[furthest], 0, 1) - place[furthest]);
            trial = place + damped.Cholesky().Solve(push);
        }

        return trial.Map(value => Math.Clamp(value, 0, 1));
    }

    private Vector<double> PlaceOf(Calibration calibration) =>
        CreateVector.DenseOfEnumerable(
            free.Select(i => (calibration[(Constant)i] - Lowest[i]) / (Highest[i] - Lowest[i])));

    private Calibration ToCalibration(Vector<double> place)
    {
        double[] values = start.ToArray();
        foreach ((int at, int i) in free.Index())
        {
            values[i] = double.Lerp(Lowest[i], Highest[i], place[at]);
        }

        return new Calibration(values);
    }

    private double Cost(Vector<double> place, Residual[] errors) =>
        errors.Sum(residual => residual.Weight * double.Hypot(residual.Error, Rounding))
        + (Pull * Math.Pow((place - PlaceOf(Calibration.Untuned)).L2Norm(), 2));

    private (Matrix<double> Curvature, Vector<double> Slope) Linearise(Vector<double> place, Residual[] errors)
    {
        int count = free.Length;
        double[] curvature = new double[count * count],
            slope = new double[count];
        foreach ((double error, double weight, double[] slopes) in errors)
        {
            double reweighted = weight / double.Hypot(error, Rounding);
            for (int i = 0; i < count; i++)
            {
                double row = reweighted * slopes[i];
                slope[i] += row * error;
                for (int j = 0; j < count; j++)
                {
                    curvature[(i * count) + j] += row * slopes[j];
                }
            }
        }

        // Reweighting doubles the true curvature of an absolute value over a spread of errors, and so would halve each
        // step.
        return (
            (0.6 * CreateMatrix.Dense(count, count, curvature)) + CreateMatrix.DenseDiagonal(count, 2 * Pull),
            CreateVector.Dense(slope) + (2 * Pull * (place - PlaceOf(Calibration.Untuned))));
    }
}
