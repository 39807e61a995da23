using System.Runtime.CompilerServices;
using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>What a trim is judged by.</summary>
internal enum Goal
{
    /// <summary>ln(speed).</summary>
    Speed,

    /// <summary>ln(speed made good), with the wind angle among the controls.</summary>
    Vmg,

    /// <summary>Drive left over at a held speed. Unlike the speed, this exists for every trim.</summary>
    Surplus,
}

/// <summary>
/// The goal and the heel limit as functions of the controls alone. Each evaluation balances the boat by Newton's
/// method, from the first-order prediction of the last accepted balance, and differentiates through that balance.
/// </summary>
internal struct TrimObjective : IObjective
{
    // The error after Newton's last step is of the order of this squared. A boat that heels a tenth as far needs a
    // tenth of it.
    private const double NewtonTolerance = 3e-4;

    // While the trim is still moving, a step of up to this share of its move, and of this at most, is the last.
    private const double RoughShare = 0.6;
    private const double RoughestStep = 0.07;

    // A predicted change of the unknowns is cut down to this.
    private const double LongestPrediction = 0.3;

    private readonly Goal goal;
    private readonly double heelLimit;
    private readonly bool isLimitedByLoad;

    private readonly double referenceArea;
    private readonly Rival rival;
    private BalanceEquations equations;
    private Evaluation accepted;
    private Evaluation latest;

    public TrimObjective(ForceModel model, double windSpeed, Goal goal, in Balance start, in Rival rival)
    {
        (this.goal, this.rival) = (goal, rival);
        heelLimit = model.HeelLimit * (1 - (2 * BoundedMaximiser.ConstraintTolerance));
        isLimitedByLoad = model.IsUnballasted;

        referenceArea = 0.02 * model.Hydro.Hull.WettedArea;
        equations = new BalanceEquations(model, windSpeed)
        {
            HeldLogSpeed = goal == Goal.Surplus ? start.LogSpeed : null,
        };
        (accepted.Balance, accepted.Value) = (start, double.NaN);
    }

    public readonly Balance Best => accepted.Balance;

    public readonly double BestValue => accepted.Value;

    /// <summary>
    /// Close to the wind a second, slower balance exists, at which a boat that gains speed gains drive to spare. At the
    /// stable one, extra drive makes the boat faster.
    /// </summary>
    public static bool IsStable(in Linearisation balance)
    {
        Unknowns withExtraDrive = balance.StepFor(new Vector3D(1, 0, 0));
        return withExtraDrive.LogSpeed > 0;
    }

    public void Accept() => accepted = latest;

    // A boat that hangs on a foil near its stall may be much faster from another start.
    public readonly bool IsFutile(double ceiling) =>
        accepted.Balance.FoilLift < FoilBalance.SeparationLift && rival.Outdoes(accepted.Balance, ceiling);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryEvaluate(in SmallVector point, out Sample sample)
    {
        sample = default;
        Vector3D change = default;
        double move = double.IsNaN(accepted.Value) ? 1 : 0;
        for (int i = 0; i < SmallVector.Size; i++)
        {
            change += (point[i] - accepted.Balance.Controls[i]) * accepted.Sensitivities[i];
            move = double.MaxNative(move, Math.Abs(point[i] - accepted.Balance.Controls[i]));
        }

        double fine = isLimitedByLoad ? NewtonTolerance / 10 : NewtonTolerance;
        double tolerance =
            isLimitedByLoad || goal == Goal.Surplus ? fine : Math.Clamp(RoughShare * move, fine, RoughestStep);

        Unknowns unknowns =
            accepted.Balance.Unknowns + (double.MinNative(1, LongestPrediction / change.LargestMagnitude) * change);
        equations.Controls = point;
        if (
            !equations.TrySolve(ref unknowns, tolerance, out Linearisation last)
            || !(goal == Goal.Surplus || IsStable(last)))
        {
            return false;
        }

        double lastStep = ((Vector3D)unknowns - last.Point).LargestMagnitude;
        latest.Balance = new Balance
        {
            Unknowns = unknowns,
            Controls = point,
            FoilLift = equations.FoilLift,
            LastStep = lastStep,
        };
        sample.Roughness = lastStep > fine && tolerance > fine ? 3 * lastStep * lastStep : 0;
        sample.Objective = unknowns.LogSpeed;
        sample.Constraint = (unknowns.Heel / heelLimit) - 1;
        for (int i = 0; i < SmallVector.Size; i++)
        {
            Unknowns sensitivity = latest.Sensitivities[i] = last.Sensitivity(i);
            sample.Gradient[i] = sensitivity.LogSpeed;
            sample.ConstraintGradient[i] = sensitivity.Heel / heelLimit;
        }

        if (isLimitedByLoad)
        {
            UseLoad(last, ref sample);
        }

        if (goal == Goal.Vmg)
        {
            (double sin, double cos) = Math.SinCos(point[Variables.WindAngle]);
            sample.Objective += Math.Log(Math.Abs(cos));
            sample.Gradient[Variables.WindAngle] -= sin / cos;
        }
        else if (goal == Goal.Surplus)
        {
            UseSurplus(last, ref sample);
        }

        latest.Value = sample.Objective;
        return true;
    }

    // Without ballast the heel hardly moves while the crew goes out, and then runs away. The moment that gives it is
    // nearly linear in the trim.
    private readonly void UseLoad(in Linearisation last, ref Sample sample)
    {
        (Dual load, Unknowns lastStep) = (equations.Load, last.StepFor(last.Residual));
        sample.Constraint =
            load.Value
            + (load[Variables.LogSpeed.Lane] * lastStep.LogSpeed)
            + (load[Variables.Heel.Lane] * lastStep.Heel)
            - 1
            + (20 * BoundedMaximiser.ConstraintTolerance);
        for (int i = 0; i < SmallVector.Size; i++)
        {
            Unknowns moves = latest.Sensitivities[i];
            sample.ConstraintGradient[i] =
                load[Linearisation.FirstParameter + i]
                + (load[Variables.LogSpeed.Lane] * moves.LogSpeed)
                + (load[Variables.Heel.Lane] * moves.Heel);
        }
    }

    // asinh keeps the objective of order 1 at very low speed, where the dynamic pressure vanishes.
    private readonly void UseSurplus(in Linearisation last, ref Sample sample)
    {
        Dual surplus = equations.Surplus;
        Unknowns lastStep = last.StepFor(last.Residual);

        (double perHeel, double perLeeway) = (surplus[Variables.Heel.Lane], surplus[Variables.Leeway.Lane]);
        double value = (surplus.Value + (perHeel * lastStep.Heel) + (perLeeway * lastStep.Leeway)) / referenceArea;
        double slope = 1 / (referenceArea * Math.Sqrt(1 + (value * value)));
        sample.Objective = Math.Asinh(value);
        for (int i = 0; i < SmallVector.Size; i++)
        {
            Unknowns sensitivity = latest.Sensitivities[i];
            sample.Gradient[i] =
                slope
                * (
                    surplus[Linearisation.FirstParameter + i]
                    + (perHeel * sensitivity.Heel)
                    + (perLeeway * sensitivity.Leeway));
        }
    }

    [System.Runtime.CompilerServices.InlineArray(SmallVector.Size)]
    private struct Sensitivities
    {
        private Vector3D first;
    }

    private struct Evaluation
    {
        public Balance Balance;
        public Sensitivities Sensitivities;
        public double Value;
    }
}
