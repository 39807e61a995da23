using MathNet.Numerics.LinearAlgebra;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats.Polars;
using Vpp.Jobs;

namespace Vpp.Calibrate;

/// <summary>A boat and its certificate's polar.</summary>
internal sealed record Certified(BoatSpec Spec, PolarTable Polar);

/// <summary>
/// Fits every <see cref="Constant"/>, inside its bounds, to the least mean absolute error. Levenberg-Marquardt on
/// iteratively reweighted squares, from the untuned values and with a weak pull towards them, which settles constants
/// that the fleet cannot tell apart.
/// </summary>
internal sealed class FleetFit(IReadOnlyList<Certified> boats, TextWriter log)
{
    private const int MostIterations = 20;

    // Errors below this count as squares, which keeps the weights finite.
    private const double Rounding = 0.004;

    // Moving one constant across its whole range costs as much as this in mean error.
    private const double Pull = 2e-4;

    private const double DifferenceStep = 0.01;

    private static readonly Vector<double> Lowest = CreateVector.Dense(Calibration.Lowest.ToArray());
    private static readonly Vector<double> Range = CreateVector.Dense(Calibration.Highest.ToArray()) - Lowest;

    // The search runs on each constant's place between its bounds, from 0 to 1.
    private static readonly Vector<double> Start = (
        CreateVector.Dense(Calibration.Untuned.ToArray()) - Lowest).PointwiseDivide(Range);

    public static FleetBoat[] Compare(IReadOnlyList<Certified> boats, Calibration calibration) =>
        new Work(Threads: null).Map(
            boats, boat => FleetBoat.Compare(Boat.From(boat.Spec, calibration), boat.Polar, new ModelOptions()));

    public Calibration Run()
    {
        Vector<double> place = Start,
            errors = Errors(place);
        double damping = 1e-3,
            gain = 1;
        for (int iteration = 1; iteration <= MostIterations && gain > 4e-6; iteration++)
        {
            (Matrix<double> curvature, Vector<double> slope) = Linearise(place, errors);
            gain = 0;
            for (; damping < 10 && gain <= 0; damping *= gain > 0 ? 0.2 : 6)
            {
                Vector<double> trial = Step(place, curvature, slope, damping),
                    trialErrors = Errors(trial);
                gain = Cost(place, errors) - Cost(trial, trialErrors);
                (place, errors) = gain > 0 ? (trial, trialErrors) : (place, errors);
            }

            log.WriteLine(
                Invariant(
                    $"  step {iteration}: mean error {100 * errors.L1Norm() / errors.Count:F3} % on {boats.Count} boats"
                ));
        }

        return ToCalibration(place);
    }

    private static Calibration ToCalibration(Vector<double> place) => new([.. Lowest + place.PointwiseMultiply(Range)]);

    private static double Cost(Vector<double> place, Vector<double> errors) =>
        errors.Average(error => double.Hypot(error, Rounding)) + (Pull * (place - Start).DotProduct(place - Start));

    // A constant that lies on a bound and is pushed outwards stays there.
    private static Vector<double> Step(
        Vector<double> place, Matrix<double> curvature, Vector<double> slope, double damping)
    {
        Matrix<double> damped = curvature.Clone();
        for (int i = 0; i < place.Count; i++)
        {
            damped[i, i] *= (place[i] <= 0 && slope[i] > 0) || (place[i] >= 1 && slope[i] < 0) ? 1e12 : 1 + damping;
        }

        return (place - damped.Cholesky().Solve(slope)).Map(value => Math.Clamp(value, 0, 1));
    }

    private Vector<double> Errors(Vector<double> place) =>
        CreateVector.DenseOfEnumerable(
            Compare(boats, ToCalibration(place)).SelectMany(boat => boat.Cells).Select(cell => cell.Error));

    private (Matrix<double> Curvature, Vector<double> Slope) Linearise(Vector<double> place, Vector<double> errors)
    {
        Vector<double> weights = errors.Map(error => 1 / Math.Sqrt(errors.Count * double.Hypot(error, Rounding)));
        Matrix<double> jacobian = CreateMatrix.DenseOfColumnVectors(
            Enumerable.Range(0, place.Count)
                .Select(i =>
                {
                    double step = place[i] > 0.5 ? -DifferenceStep : DifferenceStep;
                    Vector<double> moved = place.MapIndexed((j, value) => j == i ? value + step : value);
                    return ((Errors(moved) - errors) / step).PointwiseMultiply(weights);
                }));

        // Reweighting doubles the true curvature of an absolute value over a spread of errors, and so would halve each
        // step.
        return (
            (0.6 * jacobian.TransposeThisAndMultiply(jacobian)) + CreateMatrix.DenseDiagonal(place.Count, 2 * Pull),
            jacobian.TransposeThisAndMultiply(errors.PointwiseMultiply(weights)) + (2 * Pull * (place - Start)));
    }
}
