using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>
/// Maximises g·d − ½·d·B·d over a box around d = 0, subject to c + a·d ≤ 0, for a positive definite B.
/// The primal active-set method of Nocedal and Wright, Numerical Optimization, section 16.5.
/// </summary>
internal static class QuadraticStep
{
    private const int Size = SmallVector.Size;
    private const int MaxIterations = 24;
    private const int NoBlock = -1;
    private const int ConstraintBlock = Size;

    /// <summary>
    /// Returns false where no step in the box meets the constraint; <paramref name="step"/> then comes closest to it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Solve(
        in Sample sample, in SmallMatrix curvature, in Box box, out SmallVector step, out double multiplier)
    {
        multiplier = 0;
        if (!TryFeasibleStart(sample, box, out step))
        {
            return false;
        }

        // Bit i of `held` is set while variable i stays on a bound.
        int held = 0;
        for (int i = 0; i < Size; i++)
        {
            held |= step[i] <= box.Lower[i] || step[i] >= box.Upper[i] ? 1 << i : 0;
        }

        bool constrained = false;
        SmallVector slope = SlopeAt(sample, curvature, step);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            SmallVector move = BestMove(
                curvature, slope, sample.ConstraintGradient, held, ref constrained, out multiplier);
            int block = Advance(sample, box, move, constrained, ref step);
            slope = SlopeAt(sample, curvature, step);
            if (block == ConstraintBlock)
            {
                constrained = true;
            }
            else if (block != NoBlock)
            {
                held |= 1 << block;
            }
            else if (multiplier < 0)
            {
                constrained = false;
            }
            else if (!TryRelease(sample, box, slope, step, multiplier, ref held))
            {
                break;
            }
        }

        multiplier = Math.Max(multiplier, 0);
        return true;
    }

    // Goes towards the corner of the box that lowers the constraint most, just far enough to meet it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryFeasibleStart(in Sample sample, in Box box, out SmallVector step)
    {
        step = default;
        if (sample.Constraint <= 0)
        {
            return true;
        }

        for (int i = 0; i < Size; i++)
        {
            double slope = sample.ConstraintGradient[i];
            step[i] =
                slope > 0 ? box.Lower[i]
                : slope < 0 ? box.Upper[i]
                : 0;
        }

        double relief = -SmallVector.Dot(sample.ConstraintGradient, step);
        if (relief <= sample.Constraint)
        {
            return false;
        }

        for (int i = 0; i < Size; i++)
        {
            step[i] *= sample.Constraint / relief;
        }

        return true;
    }

    private static SmallVector SlopeAt(in Sample sample, in SmallMatrix curvature, in SmallVector step)
    {
        SmallVector slope = default;
        for (int i = 0; i < Size; i++)
        {
            slope[i] = sample.Gradient[i] - SmallVector.Dot(curvature[i], step);
        }

        return slope;
    }

    // Over the free variables, p = B⁻¹(slope − λ·a), with λ such that a·p = 0 while the constraint binds.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SmallVector BestMove(
        in SmallMatrix curvature,
        in SmallVector slope,
        in SmallVector normal,
        int held,
        ref bool constrained,
        out double multiplier)
    {
        SmallVector move = default,
            across = default;
        for (int i = 0; i < Size; i++)
        {
            if (IsFree(held, i))
            {
                move[i] = slope[i];
                across[i] = normal[i];
            }
        }

        SolveFree(curvature, held, ref move, ref across);
        double stiffness = SmallVector.Dot(normal, across);
        constrained &= stiffness > 1e-30;
        multiplier = constrained ? SmallVector.Dot(normal, move) / stiffness : 0;
        for (int i = 0; i < Size; i++)
        {
            move[i] -= multiplier * across[i];
        }

        return move;
    }

    // Gauss-Jordan elimination on the free rows and columns, for two right-hand sides. B needs no pivoting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SolveFree(SmallMatrix matrix, int held, ref SmallVector first, ref SmallVector second)
    {
        for (int pivot = 0; pivot < Size; pivot++)
        {
            if (!IsFree(held, pivot))
            {
                continue;
            }

            double inverse = 1 / matrix[pivot][pivot];
            first[pivot] *= inverse;
            second[pivot] *= inverse;
            for (int column = pivot + 1; column < Size; column++)
            {
                matrix[pivot][column] *= inverse;
            }

            for (int row = 0; row < Size; row++)
            {
                if (row == pivot || !IsFree(held, row))
                {
                    continue;
                }

                double factor = matrix[row][pivot];
                first[row] -= factor * first[pivot];
                second[row] -= factor * second[pivot];
                for (int column = pivot + 1; column < Size; column++)
                {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
    }

    // Takes as much of the move as is feasible, and returns what blocked the rest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Advance(
        in Sample sample, in Box box, in SmallVector move, bool constrained, ref SmallVector step)
    {
        const double negligible = 1e-13;
        double share = 1;
        int block = NoBlock;
        for (int i = 0; i < Size; i++)
        {
            double room = (move[i] > 0 ? box.Upper[i] : box.Lower[i]) - step[i];
            if (Math.Abs(move[i]) > negligible && Math.Abs(room) < share * Math.Abs(move[i]))
            {
                share = Math.Abs(room / move[i]);
                block = i;
            }
        }

        double rise = SmallVector.Dot(sample.ConstraintGradient, move);
        double slack = Math.Max(0, -sample.Constraint - SmallVector.Dot(sample.ConstraintGradient, step));
        if (!constrained && rise > negligible && slack < share * rise)
        {
            share = slack / rise;
            block = ConstraintBlock;
        }

        for (int i = 0; i < Size; i++)
        {
            step[i] = i == block ? (move[i] > 0 ? box.Upper[i] : box.Lower[i]) : step[i] + (share * move[i]);
        }

        return block;
    }

    // Frees the held variable that pulls hardest away from its bound.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryRelease(
        in Sample sample, in Box box, in SmallVector slope, in SmallVector step, double multiplier, ref int held)
    {
        int best = NoBlock;
        double strongest = 1e-12;
        for (int i = 0; i < Size; i++)
        {
            if (IsFree(held, i) || box.Lower[i] >= box.Upper[i])
            {
                continue;
            }

            double pull = slope[i] - (multiplier * sample.ConstraintGradient[i]);
            double inward = step[i] - box.Lower[i] < box.Upper[i] - step[i] ? pull : -pull;
            if (inward > strongest)
            {
                strongest = inward;
                best = i;
            }
        }

        held &= best == NoBlock ? ~0 : ~(1 << best);
        return best != NoBlock;
    }

    private static bool IsFree(int held, int variable) => (held & (1 << variable)) == 0;
}
