using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Jobs;
using Vpp.Solvers;

namespace Vpp.Calibrate;

/// <summary>
/// Fits the physical constants to the certificates' speeds: those of the designs as certified and as a brochure gives
/// them, and the differences between sisters.
/// </summary>
internal static class SpeedFit
{
    private const double BrochureWeight = 0.5;
    private const double SisterWeight = 1.5;

    // A cell without a speed counts as this far off, and gives no slope.
    private const double UnsolvedError = -0.5;

    public static Calibration Run(Evidence evidence, Calibration start) =>
        new BoundedFit(start, "speed") { Pull = 2e-3, Rounding = 0.006 }.Run(
            (at, nudged) =>
            {
                var work = new Work(Threads: null);
                return
                [
                    .. Weighted(work.Map(evidence.Designs, boat => Cells(boat, at, nudged)), 1),
                    .. Weighted(
                        work.Map(evidence.Designs, boat => Cells(boat.AsBrochure(), at, nudged)), BrochureWeight),
                    .. Weighted(work.Map(evidence.Sisters, design => Differences(design, at, nudged)), SisterWeight),
                ];
            });

    public static Residual[] Cells(Certified boat, Calibration at, Calibration[] nudged)
    {
        var predictor = new Predictor(Boat.From(boat.Spec, at));
        Predictor[] others = Array.ConvertAll(nudged, calibration => new Predictor(Boat.From(boat.Spec, calibration)));
        return
        [
            .. FleetBoat.Solve(predictor, boat.Polar, FleetBoat.Winds)
                .Select(solved =>
                    solved.Cell.Predicted is null
                        ? new Residual(UnsolvedError, 1, new double[nudged.Length])
                        : new Residual(
                            double.LogP1(solved.Cell.Error),
                            1,
                            BoundedFit.Slopes(Changes(predictor, solved.Point!, others)))),
        ];
    }

    private static IEnumerable<Residual> Weighted(Residual[][] boats, double weight)
    {
        int count = boats.Sum(cells => cells.Length);
        return boats.SelectMany(cells => cells).Select(cell => cell with { Weight = weight / count });
    }

    private static Residual[] Differences(Certified[] design, Calibration at, Calibration[] nudged)
    {
        Residual[] first = Cells(design[0], at, nudged);
        return
        [
            .. design.Skip(1)
                .SelectMany(sister =>
                    Cells(sister, at, nudged)
                        .Zip(
                            first,
                            (hers, theirs) =>
                                new Residual(
                                    hers.Error - theirs.Error,
                                    1,
                                    [.. hers.Slopes.Zip(theirs.Slopes, (a, b) => a - b)]))),
        ];
    }

    // The change of ln(speed) in each nudged model, without solving again. The trim is at its best, so to first order
    // the change is that of each constraint times its Lagrange multiplier.
    private static IEnumerable<double> Changes(Predictor predictor, PolarPoint point, Predictor[] others)
    {
        (ForceModel model, Balance balance) = (point.Equilibrium!.Model, point.Equilibrium.Balance);
        double wind = point.TwsKnots * Units.Knot;
        Climb best = TrimProblem.Solve(model, wind, balance, new(balance.WindAngle, balance.WindAngle), Rival.None);
        double Priced(ForceModel of)
        {
            Sample sample = TrimProblem.SampleAt(of, wind, best.Balance);
            return Enumerable.Range(0, sample.Count).Sum(j => best.Multipliers[j] * sample.Constraints[j].Value);
        }

        (int index, double before) = (Array.IndexOf(predictor.Models, model), Priced(model));
        return others.Select(nudged => before - Priced(nudged.Models[index]));
    }
}
