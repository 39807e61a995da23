using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>Why the maximiser stopped, from the clearest verdict to the least clear.</summary>
internal enum MaximiserExit
{
    /// <summary>At a local maximum that meets the constraints.</summary>
    Converged,

    /// <summary>The problem had no use for what could still be reached.</summary>
    Futile,

    /// <summary>At a point that breaks the constraints, and from which no step mends them.</summary>
    Infeasible,

    /// <summary>Short of a verdict: the problem is undefined there.</summary>
    Stalled,
}

/// <summary>
/// Maximises a smooth function of a few bounded variables under a list of inequalities, without allocating. Sequential
/// quadratic programming with damped BFGS updates, a trust region and an augmented-Lagrangian line search (Nocedal and
/// Wright, Numerical Optimization, chapters 17 and 18).
/// </summary>
internal static class BoundedMaximiser
{
    // An ordinary search takes under ten steps. One that outlasts its patience is going round a sharp bend, so its
    // steps are made ever shorter until it ends.
    private const int Patience = 30;
    private const double Impatience = 0.75;
    private const int MostIterations = 300;
    private const int MostBacktracks = 8;

    // A step is the last if it gains less than this, and its constraints and their cost are this close to 0. It is then
    // taken unseen, which leaves an error of the order of the second figure squared.
    private const double LeastGain = 3e-7;
    private const double LastCorrection = 2e-3;

    // A search is groping where it does not meet the constraints and its steps are below this share of their reach.
    private const double Groping = 0.5;

    // On a kink, this much may be left of the constraints.
    private const double LeftOnKink = 7e-4;

    // Constraints cannot be met if the best step mends less than this share of what is wrong with them.
    private const double LeastRelief = 2e-3;

    // That is no verdict where steps have shrunk below this share of their reach. The search then starts afresh there,
    // with short steps.
    private const double Cramped = 0.02;
    private const double Short = 0.15;
    private const int MostRestarts = 2;

    // A step must bring this share of the rise that its slope promises (Armijo's rule), less the error of a sample.
    private const double LeastRise = 0.01;
    private const double Noise = 2e-7;

    // The weight of a constraint's square in the merit function. A larger one refuses good steps along a curved limit.
    // A search that has strayed from where it met the constraints returns there, and then weighs them more and
    // keeps to short steps.
    private const double Penalty = 2;
    private const double CautiousPenalty = 100;

    // A step that undoes this share of the one before it shows that the search is swinging to and fro.
    private const double Swing = 0.7;

    // The ceiling on the objective looks this many of the longest steps ahead.
    private const double Horizon = 5;

    // Powell's damping keeps at least this share of the curvature along a step.
    private const double LeastCurvatureKept = 0.2;

    /// <summary>Moves <paramref name="point"/> to a local maximum.</summary>
    /// <param name="problem">The functions.</param>
    /// <param name="variables">Their box and scales.</param>
    /// <param name="point">The start, and then the end.</param>
    /// <param name="multipliers">
    /// Positive for the constraints that are likely to bind, and then those at the end.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MaximiserExit Maximise<TProblem>(
        ref TProblem problem, in Variables variables, ref SmallVector point, ref PerConstraint<double> multipliers)
        where TProblem : struct, IProblem
    {
        Unsafe.SkipInit(out Sample one);
        Unsafe.SkipInit(out Sample other);
        ref Sample current = ref one, next = ref other;
        if (!problem.TryEvaluate(point, ref current))
        {
            return MaximiserExit.Stalled;
        }

        problem.Accept();
        (SmallMatrix curvature, SmallVector lastStep) = (SmallMatrix.Diagonal(variables.Curvature), default);
        var plan = new QuadraticStep { Multipliers = multipliers };
        (double scale, double trust, int age, int restarts) = (1, variables.FirstStep, 0, 0);
        (double penalty, SmallVector? foothold, bool isMisled) = (Penalty, null, false);
        for (int iteration = 0; iteration < MostIterations; iteration++, age++)
        {
            plan.Solve(current, curvature, scale, RoomAround(point, variables, trust));
            (multipliers, scale) = (plan.Multipliers, ScaleOf(current, plan.Multipliers));
            Tangent lagrangian = Lagrangian(current, multipliers);
            double ceiling = Ceiling(lagrangian, point, variables) + (scale * current.Roughness);
            if (plan.IsFeasible && problem.IsFutile(current.Objective.After(plan.Step), ceiling, multipliers))
            {
                return MaximiserExit.Futile;
            }

            double gain = SmallVector.Dot(lagrangian.Slope, plan.Step) / scale;
            MaximiserExit? exit = Verdict(current, plan, gain, trust, variables.Tolerance);
            foothold = penalty == Penalty && MeetsAll(current) ? point : foothold;
            double share =
                exit is null ? Search(ref problem, current, plan, (scale, penalty), point, variables, ref next) : 0;
            if (share > 0)
            {
                SmallVector end = Moved(point, share, plan.Step, variables), step = end - point;
                Update(ref curvature, step, 1 / scale * (lagrangian.Slope - Lagrangian(next, multipliers).Slope));
                bool swings = age > 1 && SmallVector.Dot(step, lastStep) < -Swing * SmallVector.Dot(lastStep, lastStep);
                trust = share < 1 || swings ? trust / 2 : Math.Min(penalty == Penalty ? 1 : Short, 2 * trust);
                trust = age < Patience ? trust : Math.Min(trust, Math.Pow(Impatience, age - Patience));
                (point, lastStep) = (end, step);
                isMisled |= (!plan.IsFeasible && trust < Groping) || (age == Patience && restarts++ < MostRestarts);
            }
            else if (current.Roughness > 0)
            {
                // No verdict rests on a rough sample, so that is first worked out exactly.
                if (!problem.TryEvaluate(point, ref next))
                {
                    return MaximiserExit.Stalled;
                }
            }
            else if (exit == MaximiserExit.Converged && isMisled)
            {
                // The curvature that is learnt while groping back to the constraints can be so steep that every step
                // seems useless, and impatience can cut short a search that was getting on. The verdict must stand
                // without either.
                (trust, age) = age > Patience && restarts <= MostRestarts ? (Short, 0) : (trust, age);
                (curvature, isMisled) = (SmallMatrix.Diagonal(variables.Curvature), false);
                continue;
            }
            else if (exit == MaximiserExit.Converged && (plan.IsFeasible || restarts >= MostRestarts))
            {
                point = Moved(point, 1, plan.Step, variables);
                return MaximiserExit.Converged;
            }
            else if (plan.IsFeasible || (trust < Cramped && restarts++ < MostRestarts))
            {
                // What was learnt of the curvature has misled the search: it forgets that, and takes shorter steps or,
                // where they were too short to mend the constraints, longer ones.
                (trust, age) = plan.IsFeasible ? (Cramped * trust, age) : (Short, 0);
                curvature = SmallMatrix.Diagonal(variables.Curvature);
                continue;
            }
            else if (foothold is SmallVector met && problem.TryEvaluate(met, ref next))
            {
                (point, foothold, penalty, trust, age) = (met, null, CautiousPenalty, Short, 0);
                (curvature, scale) = (SmallMatrix.Diagonal(variables.Curvature), 1);
            }
            else
            {
                return MaximiserExit.Infeasible;
            }

            problem.Accept();
            ref Sample spare = ref current;
            current = ref next;
            next = ref spare;
        }

        return MaximiserExit.Stalled;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static MaximiserExit? Verdict(
        in Sample sample, in QuadraticStep plan, double gain, double trust, double tolerance)
    {
        double correction = 0, wrong = 0, left = 0;
        for (int j = 0; j < sample.Count; j++)
        {
            double value = sample.Constraints[j].Value;
            double price = plan.Multipliers[j];
            correction = double.MaxNative(correction, price > 0 ? double.MaxNative(1, price) * Math.Abs(value) : value);
            wrong += double.MaxNative(0, value);
            left += plan.IsFeasible ? 0 : double.MaxNative(0, sample.Constraints[j].After(plan.Step));
        }

        if (plan.IsFeasible)
        {
            return gain <= LeastGain && correction <= tolerance * LastCorrection ? MaximiserExit.Converged : null;
        }

        // On a kink the steps shrink to nothing, and may not cover even the last correction. So they do where the
        // curvature is badly learnt, which is why this verdict stands only after the restarts.
        return trust < Cramped * Cramped && wrong <= LeftOnKink ? MaximiserExit.Converged
            : Math.Abs(wrong - left) < LeastRelief * wrong ? MaximiserExit.Infeasible
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MeetsAll(in Sample sample)
    {
        bool met = true;
        for (int j = 0; j < sample.Count; j++)
        {
            met &= sample.Constraints[j].Value <= 0;
        }

        return met;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Tangent Lagrangian(in Sample sample, in PerConstraint<double> multipliers)
    {
        Tangent sum = sample.Objective;
        for (int j = 0; j < sample.Count; j++)
        {
            if (multipliers[j] > 0)
            {
                sum.Value -= multipliers[j] * sample.Constraints[j].Value;
                sum.Slope -= multipliers[j] * sample.Constraints[j].Slope;
            }
        }

        return sum;
    }

    // The Lagrangian's curvature grows with large multipliers. It is learnt without that factor, so that it stays right
    // when the search passes from mending the constraints to raising the objective.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ScaleOf(in Sample sample, in PerConstraint<double> multipliers)
    {
        double sum = 0;
        for (int j = 0; j < sample.Count; j++)
        {
            sum += multipliers[j];
        }

        return double.MaxNative(1, sum);
    }

    // The Lagrangian's tangent plane at the best corner of the box.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Ceiling(in Tangent lagrangian, in SmallVector point, in Variables variables)
    {
        Box room = RoomAround(point, variables, Horizon);
        return lagrangian.Value
            + SmallVector.Dot(SmallVector.Max(lagrangian.Slope, default), room.Upper)
            + SmallVector.Dot(SmallVector.Min(lagrangian.Slope, default), room.Lower);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Box RoomAround(in SmallVector point, in Variables variables, double steps) =>
        new()
        {
            Lower = SmallVector.Max(variables.Bounds.Lower - point, -steps * variables.Reach),
            Upper = SmallVector.Min(variables.Bounds.Upper - point, steps * variables.Reach),
        };

    // The share of the step that raises the merit function enough, with the sample there; 0 if none does.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Search<TProblem>(
        ref TProblem problem,
        in Sample current,
        in QuadraticStep plan,
        (double Scale, double Penalty) weights,
        in SmallVector point,
        in Variables variables,
        ref Sample next)
        where TProblem : struct, IProblem
    {
        (double scale, double penalty) = (weights.Scale, weights.Scale * weights.Penalty);
        double start = Merit(current, plan, penalty, out double slope), share = 1;
        for (int attempt = 0; attempt < MostBacktracks; attempt++)
        {
            double rise = double.NegativeInfinity;
            if (problem.TryEvaluate(Moved(point, share, plan.Step, variables), ref next))
            {
                rise = Merit(next, plan, penalty, out _) - start;
                if (rise >= (LeastRise * share * slope) - (scale * (Noise + current.Roughness + next.Roughness)))
                {
                    return share;
                }
            }

            // The top of the parabola through the start's value and slope and the trial's value, within reason.
            share *= Math.Clamp(0.5 * share * slope / ((share * slope) - rise), 0.1, 0.5);
        }

        return 0;
    }

    // The augmented Lagrangian, and its slope along the step.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Merit(in Sample sample, in QuadraticStep plan, double penalty, out double slope)
    {
        double merit = sample.Objective.Value;
        slope = SmallVector.Dot(sample.Objective.Slope, plan.Step);
        for (int j = 0; j < sample.Count; j++)
        {
            double force = plan.Multipliers[j] + (penalty * sample.Constraints[j].Value);
            if (force > 0)
            {
                merit -= force * force / (2 * penalty);
                slope -= force * SmallVector.Dot(sample.Constraints[j].Slope, plan.Step);
            }
        }

        return merit;
    }

    // A step is made a hair too long and then cut off at the bounds, so that rounding cannot leave it just short of
    // one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SmallVector Moved(in SmallVector point, double share, in SmallVector step, in Variables variables) =>
        SmallVector.Max(
            variables.Bounds.Lower, SmallVector.Min(variables.Bounds.Upper, point + (share * (1 + 1e-12) * step)));

    // BFGS on the negated Lagrangian. Powell's damping keeps the matrix positive definite.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Update(ref SmallMatrix curvature, in SmallVector step, SmallVector change)
    {
        const double tooShortToTell = 1e-14;
        SmallVector expected = curvature.Times(step);
        double assumed = SmallVector.Dot(step, expected), found = SmallVector.Dot(step, change);
        if (assumed < tooShortToTell)
        {
            return;
        }

        if (found < LeastCurvatureKept * assumed)
        {
            double share = (1 - LeastCurvatureKept) * assumed / (assumed - found);
            (change, found) = ((share * change) + ((1 - share) * expected), LeastCurvatureKept * assumed);
        }

        (SmallVector added, SmallVector removed) = (1 / found * change, 1 / assumed * expected);
        for (int row = 0; row < SmallVector.Size; row++)
        {
            curvature[row] += (change[row] * added) - (expected[row] * removed);
        }
    }
}
