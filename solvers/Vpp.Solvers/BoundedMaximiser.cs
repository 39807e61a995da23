using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>An objective and one constraint (met where it is ≤ 0) at one point, with their gradients.</summary>
internal struct Sample
{
    public double Objective;
    public SmallVector Gradient;
    public double Constraint;
    public SmallVector ConstraintGradient;

    /// <summary>
    /// How far off the objective may be, where it was worked out roughly; 0 where it is as good as it gets.
    /// </summary>
    public double Roughness;
}

/// <summary>A smooth objective of order 1, which may be undefined in parts of its box.</summary>
internal interface IObjective
{
    /// <summary>The sample may be rough, unless this is the point that was accepted last.</summary>
    bool TryEvaluate(in SmallVector point, out Sample sample);

    /// <summary>
    /// Whether to give up at the accepted point, from which a concave objective reaches this at most.
    /// </summary>
    bool IsFutile(double ceiling);

    /// <summary>The search has moved to the point that was evaluated last.</summary>
    void Accept();
}

/// <summary>Why the maximiser stopped.</summary>
internal enum MaximiserExit
{
    Converged,
    UndefinedAtStart,
    Infeasible,
    Stalled,

    /// <summary>The objective had no use for what could still be reached.</summary>
    Futile,
}

/// <summary>
/// Maximises a smooth function of a few bounded variables under one inequality, without allocating. Sequential
/// quadratic programming with damped BFGS updates and an augmented-Lagrangian line search (Nocedal and Wright,
/// Numerical Optimization, chapters 17 and 18).
/// </summary>
internal static class BoundedMaximiser
{
    /// <summary>How far above zero the constraint may end.</summary>
    public const double ConstraintTolerance = 1e-5;

    private const int Size = SmallVector.Size;
    private const int MaxIterations = 80;
    private const int MaxBacktracks = 10;
    private const double GainTolerance = 2e-8;
    private const double Noise = 2e-7;
    private const double Penalty = 2;

    /// <summary>Moves <paramref name="point"/> to a local maximum.</summary>
    /// <param name="objective">The function.</param>
    /// <param name="bounds">The box.</param>
    /// <param name="scales">
    /// A guess at each second derivative's size. Too small a guess costs steps; too large a one may stop short.
    /// </param>
    /// <param name="reach">The most that each variable may change in one step.</param>
    /// <param name="point">The start, then the last accepted point.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MaximiserExit Maximise<TObjective>(
        ref TObjective objective, in Box bounds, in SmallVector scales, in SmallVector reach, ref SmallVector point)
        where TObjective : struct, IObjective
    {
        if (!objective.TryEvaluate(point, out Sample current))
        {
            return MaximiserExit.UndefinedAtStart;
        }

        objective.Accept();
        SmallMatrix curvature = SmallMatrix.Diagonal(scales);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Box room = RoomAround(point, bounds, reach);
            bool feasible = QuadraticStep.Solve(current, curvature, room, out SmallVector step, out double multiplier);
            double gain = SmallVector.Dot(current.Gradient, step);
            bool met = current.Constraint <= ConstraintTolerance;
            if (feasible && objective.IsFutile(Ceiling(current, multiplier, point, bounds)))
            {
                return MaximiserExit.Futile;
            }

            SmallVector previous = point;
            Sample next = default;
            MaximiserExit? exit =
                met && gain <= GainTolerance + (multiplier * ConstraintTolerance * 0.01) ? MaximiserExit.Converged
                : !feasible && SmallVector.Dot(current.ConstraintGradient, step) > -1e-3 * current.Constraint
                    ? MaximiserExit.Infeasible
                : TrySearch(ref objective, current, step, feasible ? multiplier : null, bounds, ref point, out next)
                    ? null
                : feasible ? MaximiserExit.Stalled
                : MaximiserExit.Infeasible;
            if (exit is not null && current.Roughness == 0)
            {
                return exit.Value;
            }

            // No verdict rests on a rough sample.
            if (exit is not null && !objective.TryEvaluate(point, out next))
            {
                return MaximiserExit.UndefinedAtStart;
            }

            objective.Accept();
            if (feasible && exit is null)
            {
                Update(ref curvature, previous, point, current, next, multiplier);
            }

            current = next;
        }

        return current.Roughness == 0 ? MaximiserExit.Stalled : MaximiserExit.UndefinedAtStart;
    }

    // The Lagrangian's tangent plane at the best corner of the box.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Ceiling(in Sample sample, double multiplier, in SmallVector point, in Box bounds)
    {
        double ceiling = sample.Objective + sample.Roughness - (multiplier * sample.Constraint);
        for (int i = 0; i < Size; i++)
        {
            double slope = sample.Gradient[i] - (multiplier * sample.ConstraintGradient[i]);
            ceiling += slope * ((slope > 0 ? bounds.Upper[i] : bounds.Lower[i]) - point[i]);
        }

        return ceiling;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Box RoomAround(in SmallVector point, in Box bounds, in SmallVector reach)
    {
        Box room = default;
        for (int i = 0; i < Size; i++)
        {
            room.Lower[i] = double.MaxNative(bounds.Lower[i] - point[i], -reach[i]);
            room.Upper[i] = double.MinNative(bounds.Upper[i] - point[i], reach[i]);
        }

        return room;
    }

    // Without a multiplier the constraint is out of reach, and lowering it is all that counts.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TrySearch<TObjective>(
        ref TObjective objective,
        in Sample current,
        in SmallVector step,
        double? multiplier,
        in Box bounds,
        ref SmallVector point,
        out Sample next)
        where TObjective : struct, IObjective
    {
        double start = Merit(current, multiplier);
        double alongConstraint = SmallVector.Dot(current.ConstraintGradient, step);
        double slope = multiplier is double lambda
            ? SmallVector.Dot(current.Gradient, step)
                - (Math.Max(0, lambda + (Penalty * current.Constraint)) * alongConstraint)
            : -alongConstraint;
        double share = 1;
        for (int attempt = 0; attempt < MaxBacktracks; attempt++)
        {
            SmallVector trial = default;
            for (int i = 0; i < Size; i++)
            {
                trial[i] = SnapInto(point[i] + (share * step[i]), bounds.Lower[i], bounds.Upper[i]);
            }

            if (!objective.TryEvaluate(trial, out next))
            {
                share *= 0.3;
                continue;
            }

            double rise = Merit(next, multiplier) - start;
            if (rise >= (0.01 * share * slope) - Noise - current.Roughness - next.Roughness)
            {
                point = trial;
                return true;
            }

            // The top of the parabola through the start's value and slope and the trial's value.
            share *= Math.Clamp(0.5 * share * slope / ((share * slope) - rise), 0.1, 0.5);
        }

        next = default;
        return false;
    }

    private static double SnapInto(double value, double lower, double upper) =>
        value < lower + 1e-12 ? lower
        : value > upper - 1e-12 ? upper
        : value;

    private static double Merit(in Sample sample, double? multiplier)
    {
        if (multiplier is not double lambda)
        {
            return -sample.Constraint;
        }

        double force = Math.Max(0, lambda + (Penalty * sample.Constraint));
        return sample.Objective - (force * force / (2 * Penalty));
    }

    // BFGS on the negated Lagrangian. Powell's damping keeps the matrix positive definite.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Update(
        ref SmallMatrix curvature,
        in SmallVector from,
        in SmallVector to,
        in Sample before,
        in Sample after,
        double multiplier)
    {
        SmallVector s = default,
            y = default;
        for (int i = 0; i < Size; i++)
        {
            s[i] = to[i] - from[i];
            y[i] =
                before.Gradient[i]
                - after.Gradient[i]
                - (multiplier * (before.ConstraintGradient[i] - after.ConstraintGradient[i]));
        }

        SmallVector bs = SmallMatrix.Multiply(curvature, s);
        double sbs = SmallVector.Dot(s, bs);
        double sy = SmallVector.Dot(s, y);
        if (sbs < 1e-14)
        {
            return;
        }

        if (sy < 0.2 * sbs)
        {
            double theta = 0.8 * sbs / (sbs - sy);
            for (int i = 0; i < Size; i++)
            {
                y[i] = (theta * y[i]) + ((1 - theta) * bs[i]);
            }

            sy = 0.2 * sbs;
        }

        for (int row = 0; row < Size; row++)
        {
            double added = y[row] / sy,
                removed = bs[row] / sbs;
            for (int column = 0; column < Size; column++)
            {
                curvature[row][column] += (added * y[column]) - (removed * bs[column]);
            }
        }
    }
}
