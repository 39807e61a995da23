using MathNet.Numerics.LinearAlgebra;
using Vpp.Engine;
using Vpp.Engine.Forces;
using Vpp.Engine.Sailing;
using Vpp.Solvers;

namespace Vpp.Benchmarks;

/// <summary>
/// The baseline: the same forces, solved as one would at first. Newton's method with finite differences on MathNet
/// matrices, from a cold start, at every flat and reef in steps of 0.05. The crew stays on the rail, and there are no
/// targets.
/// </summary>
internal static class StraightforwardSolver
{
    private const double TrimStep = 0.05;
    private const double Difference = 1e-6;
    private const int MaxIterations = 20;

    public static double Speed(Predictor predictor, double twsKnots, double twaDegrees)
    {
        double best = 0;
        foreach (ForceModel model in predictor.Models)
        {
            for (double flat = 1; flat >= model.Sails.LeastFlatAt(twaDegrees * Units.Degree); flat -= TrimStep)
            {
                for (double reef = 1; reef >= model.Sails.LeastReef; reef -= TrimStep)
                {
                    var state = new SailingState<Real> { Trim = Trim<Real>.All(1) };
                    state.SetWind(twsKnots * Units.Knot, twaDegrees * Units.Degree);
                    (state.Trim[Control.Flat], state.Trim[Control.Reef]) = (flat, reef);
                    best = Math.Max(best, Balance(model, state));
                }
            }
        }

        return best / Units.Knot;
    }

    /// <summary>The speed at one trim, or 0 where there is none within the heel limit.</summary>
    public static double Balance(ForceModel model, SailingState<Real> state)
    {
        Vector<double> Residuals(Vector<double> x)
        {
            (state.Flow, state.Leeway) = (model.Hydro.FlowAt(new Real(Math.Log(x[0]))), x[2]);
            state.SetHeel(x[1]);
            model.Parts.Sum(state, out ForceSum<Real> forces);
            return CreateVector.Dense([
                (forces.Drive - forces.Resistance).Value,
                (forces.AeroSide - forces.HydroSide).Value,
                (forces.HeelingMoment - forces.RightingMoment).Value,
            ]);
        }

        Vector<double> unknowns = CreateVector.Dense([0.35 * model.Hydro.Hull.FroudeSpeed, 0, 0.05]);
        for (
            int iteration = 0;
            iteration < MaxIterations && unknowns[0] > 0.1 && Math.Abs(unknowns[1]) < 1.4;
            iteration++)
        {
            Vector<double> residuals = Residuals(unknowns);
            Matrix<double> jacobian = CreateMatrix.Dense<double>(3, 3);
            for (int column = 0; column < 3; column++)
            {
                Vector<double> moved = unknowns.Clone();
                moved[column] += Difference;
                jacobian.SetColumn(column, (Residuals(moved) - residuals) / Difference);
            }

            Vector<double> step = jacobian.Solve(residuals);
            unknowns -= Math.Min(1, Math.Min(0.4 * unknowns[0] / Math.Abs(step[0]), 0.1 / Math.Abs(step[1]))) * step;
            if (step.InfinityNorm() < 1e-6)
            {
                return unknowns[1] <= model.HeelLimit && Math.Abs(unknowns[2]) <= FoilBalance.LargestLeeway
                    ? unknowns[0]
                    : 0;
            }
        }

        return 0;
    }
}
