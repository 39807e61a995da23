using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>
/// The step d that maximises g·d − ½·d·B·d − μ·Σ max(0, c + a·d) over a box around d = 0, for a positive definite B.
/// With a large price μ that step meets every constraint if any step can, and otherwise breaks them least, so there is
/// always an answer. The primal active-set method on the ℓ1 penalty (Nocedal and Wright, Numerical Optimization,
/// sections 16.5 and 18.5).
/// </summary>
internal struct QuadraticStep
{
    /// <summary>The price μ: no multiplier exceeds it.</summary>
    public const double Price = 1000;

    // Each iteration adds or drops one bound or constraint, so only rounding that makes it cycle gets this far.
    private const int MostIterations = 40;

    // A move, a pull or a pivot below this is rounding error.
    private const double Negligible = 1e-12;

    public SmallVector Step;

    /// <summary>Of the constraints. Those that bound in the last step are the first guess for the next.</summary>
    public PerConstraint<double> Multipliers;

    // Sets of bits: the variables that are off their bounds, the constraints that stay at 0, and those above it.
    private int free;
    private int tight;
    private int broken;

    /// <summary>Whether the step meets all the linearised constraints.</summary>
    public readonly bool IsFeasible => broken == 0;

    /// <summary>B is <paramref name="curvature"/> times <paramref name="scale"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(in Sample sample, in SmallMatrix curvature, double scale, in Box box)
    {
        bool isGuess = Begin(sample, box, fromLastStep: true);
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            SmallVector slope = sample.Objective.Slope;
            slope = iteration == 0 ? slope : slope - (scale * curvature.Times(Step));
            for (int rest = broken; rest != 0; rest &= rest - 1)
            {
                slope -= Price * sample.Constraints[First(rest)].Slope;
            }

            if (!TryBestMove(sample, curvature, scale, ref slope, out SmallVector move))
            {
                // The free variables cannot bring the guessed constraints to 0.
                isGuess = isGuess && Begin(sample, box, fromLastStep: false);
            }
            else if (Advance(sample, box, move))
            {
                if (!TryRelease(box, slope))
                {
                    return;
                }

                isGuess = false;
            }
        }
    }

    private static bool Has(int set, int member) => (set & (1 << member)) != 0;

    private static int First(int set) => BitOperations.TrailingZeroCount(set);

    // Returns whether any constraint is guessed to bind.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Begin(in Sample sample, in Box box, bool fromLastStep)
    {
        (Step, tight, broken) = (default, 0, 0);
        free = box.Lower.Below(Step) & Step.Below(box.Upper);
        for (int j = 0; j < sample.Count; j++)
        {
            tight |= fromLastStep && Multipliers[j] > 0 ? 1 << j : 0;
            broken |= !Has(tight, j) && sample.Constraints[j].Value > 0 ? 1 << j : 0;
            Multipliers[j] = Has(broken, j) ? Price : 0;
        }

        return tight != 0;
    }

    // The best move of the free variables that brings the tight constraints to 0, by the null-space method. It also
    // gives their multipliers, and leaves the slope that they do not account for.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBestMove(
        in Sample sample, in SmallMatrix curvature, double scale, ref SmallVector slope, out SmallVector move)
    {
        Unsafe.SkipInit(out SmallMatrix directions);
        Unsafe.SkipInit(out PerConstraint<int> order);
        (move, int count, int used) = (default, 0, 0);
        for (int rest = free; rest != 0; rest &= rest - 1)
        {
            directions[count++] = SmallVector.Unit(First(rest));
        }

        // Each tight constraint uses up the direction that moves it most. The other directions then leave it alone.
        for (int rest = tight; rest != 0; rest &= rest - 1, used++)
        {
            ref readonly Tangent constraint = ref sample.Constraints[order[used] = First(rest)];
            (int best, double steepest) = (-1, Negligible);
            for (int k = used; k < count; k++)
            {
                double rise = SmallVector.Dot(constraint.Slope, directions[k]);
                (best, steepest) = Math.Abs(rise) > Math.Abs(steepest) ? (k, rise) : (best, steepest);
            }

            if (best < 0)
            {
                return false;
            }

            SmallVector pivot = 1 / steepest * directions[best];
            (directions[best], directions[used]) = (directions[used], pivot);
            move -= constraint.After(Step + move) * pivot;
            for (int k = used + 1; k < count; k++)
            {
                directions[k] -= SmallVector.Dot(constraint.Slope, directions[k]) * pivot;
            }
        }

        // Those that are left are made conjugate, so that the best move along each stands alone.
        slope -= scale * curvature.Times(move);
        for (int k = used; k < count; k++)
        {
            SmallVector bend = scale * curvature.Times(directions[k]);
            double softness = 1 / SmallVector.Dot(directions[k], bend),
                length = softness * SmallVector.Dot(slope, directions[k]);
            (move, slope) = (move + (length * directions[k]), slope - (length * bend));
            for (int later = k + 1; later < count; later++)
            {
                directions[later] -= softness * SmallVector.Dot(directions[later], bend) * directions[k];
            }
        }

        for (int k = used - 1; k >= 0; k--)
        {
            double multiplier = Multipliers[order[k]] = SmallVector.Dot(slope, directions[k]);
            slope -= multiplier * sample.Constraints[order[k]].Slope;
        }

        return true;
    }

    // Takes the move as far as the first bound or constraint that it meets, which then stays. False if there is one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Advance(in Sample sample, in Box box, in SmallVector move)
    {
        (double share, int bound, int constraint) = (1, -1, -1);
        SmallVector end = Step + move;
        for (int rest = end.Below(box.Lower) | box.Upper.Below(end); rest != 0; rest &= rest - 1)
        {
            int i = First(rest);
            double room = ((move[i] > 0 ? box.Upper[i] : box.Lower[i]) - Step[i]) / move[i];
            (share, bound) = Math.Abs(move[i]) > Negligible && room < share ? (room, i) : (share, bound);
        }

        for (int rest = ~tight & ((1 << sample.Count) - 1); rest != 0; rest &= rest - 1)
        {
            int j = First(rest);
            double side = Has(broken, j) ? -1 : 1, past = side * sample.Constraints[j].After(end);
            if (past > Negligible)
            {
                double before = double.MaxNative(0, -side * sample.Constraints[j].After(Step)),
                    room = before / (before + past);
                (share, constraint) = room < share ? (room, j) : (share, constraint);
            }
        }

        Step += share * move;
        if (constraint >= 0)
        {
            (tight, broken) = (tight | (1 << constraint), broken & ~(1 << constraint));
        }
        else if (bound >= 0)
        {
            (free, Step[bound]) = (free & ~(1 << bound), move[bound] > 0 ? box.Upper[bound] : box.Lower[bound]);
        }

        return constraint < 0 && bound < 0;
    }

    // Lets go of a constraint whose multiplier is outside 0 to μ, or else of the variable that pulls hardest away from
    // its bound. Where there is neither, the step is the best.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRelease(in Box box, in SmallVector slope)
    {
        for (int rest = tight; rest != 0; rest &= rest - 1)
        {
            int j = First(rest);
            if (Multipliers[j] is < 0 or > Price)
            {
                (tight, broken) = (tight & ~(1 << j), broken | (Multipliers[j] > 0 ? 1 << j : 0));
                Multipliers[j] = Math.Clamp(Multipliers[j], 0, Price);
                return true;
            }
        }

        (int best, double strongest) = (-1, Negligible);
        for (int rest = ~free & box.Lower.Below(box.Upper); rest != 0; rest &= rest - 1)
        {
            int i = First(rest);
            double inward = Step[i] - box.Lower[i] < box.Upper[i] - Step[i] ? slope[i] : -slope[i];
            (best, strongest) = inward > strongest ? (i, inward) : (best, strongest);
        }

        free |= best < 0 ? 0 : 1 << best;
        return best >= 0;
    }
}
