using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>Three equations in three unknowns, each unknown scaled so that a change of 1 is large.</summary>
internal interface IEquations
{
    void Linearise(Vector3D unknowns, out Linearisation result);

    /// <summary>Whether the equations mean anything here.</summary>
    bool Admits(Vector3D unknowns);
}

/// <summary>Why Newton's method stopped.</summary>
internal enum NewtonExit
{
    Converged,
    SingularJacobian,
    NoProgress,
    TooManyIterations,
}

/// <summary>
/// Damped Newton iteration. A step is halved until it passes the natural monotonicity test (Deuflhard, Newton Methods
/// for Nonlinear Problems, 2004), which does not depend on how the residuals are scaled.
/// </summary>
internal static class Newton
{
    private const int MaxIterations = 30;
    private const double LongestStep = 0.4;
    private const double SmallestDamping = 0.02;

    /// <summary>
    /// Moves <paramref name="unknowns"/> to a root. The last step is no longer than <paramref name="tolerance"/> and
    /// is taken, so the error is of the order of its square; <paramref name="last"/> was made just before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static NewtonExit Solve<TEquations>(
        ref TEquations equations, ref Vector3D unknowns, double tolerance, out Linearisation last)
        where TEquations : struct, IEquations
    {
        equations.Linearise(unknowns, out last);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Vector3D step = last.StepFor(last.Residual);
            double length = step.LargestMagnitude;
            if (!double.IsFinite(length))
            {
                return NewtonExit.SingularJacobian;
            }

            if (length <= tolerance)
            {
                unknowns += step;
                return NewtonExit.Converged;
            }

            if (!TryAdvance(ref equations, ref unknowns, step, ref last))
            {
                return NewtonExit.NoProgress;
            }
        }

        return NewtonExit.TooManyIterations;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryAdvance<TEquations>(
        ref TEquations equations, ref Vector3D unknowns, Vector3D step, ref Linearisation current)
        where TEquations : struct, IEquations
    {
        double length = step.LargestMagnitude;
        for (double damping = Math.Min(1, LongestStep / length); damping >= SmallestDamping; damping /= 2)
        {
            Vector3D trial = unknowns + (damping * step);
            if (!equations.Admits(trial))
            {
                continue;
            }

            equations.Linearise(trial, out Linearisation next);
            if (current.StepFor(next.Residual).LargestMagnitude < length)
            {
                unknowns = trial;
                current = next;
                return true;
            }
        }

        return false;
    }
}
