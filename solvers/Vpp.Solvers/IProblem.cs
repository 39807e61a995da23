using System.Runtime.CompilerServices;

namespace Vpp.Solvers;

/// <summary>A function's value and gradient at one point.</summary>
internal struct Tangent
{
    public double Value;
    public SmallVector Slope;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetTo(in Dual number)
    {
        Value = number.Value;
        Slope = number.FirstSlopes;
    }

    /// <summary>The value on the tangent plane, a step away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double After(in SmallVector step) => Value + SmallVector.Dot(Slope, step);
}

/// <summary>One item for each constraint of a problem.</summary>
[InlineArray(Sample.MostConstraints)]
internal struct PerConstraint<T>
{
    private T first;
}

/// <summary>An objective and its constraints at one point. A constraint is met where it is at most 0.</summary>
internal struct Sample
{
    public const int MostConstraints = 10;

    public Tangent Objective;
    public PerConstraint<Tangent> Constraints;

    /// <summary>How many constraints there are.</summary>
    public int Count;

    /// <summary>
    /// How far off the values may be, where they were worked out roughly; 0 where they are as good as they get.
    /// </summary>
    public double Roughness;
}

/// <summary>What the maximiser is told of each variable.</summary>
internal struct Variables
{
    public Box Bounds;

    /// <summary>
    /// A guess at the size of the second derivative. Too small a guess costs steps; too large a one may stop short.
    /// </summary>
    public SmallVector Curvature;

    /// <summary>The most that it changes in one step.</summary>
    public SmallVector Reach;

    /// <summary>The share of that reach for the first step.</summary>
    public double FirstStep;

    /// <summary>The share of the usual error that the last step may leave in the constraints.</summary>
    public double Tolerance;
}

/// <summary>
/// A smooth objective under smooth constraints, all of order 1. They may be undefined in parts of their box.
/// </summary>
internal interface IProblem
{
    /// <summary>The sample may be rough, unless this is the point that was accepted last.</summary>
    bool TryEvaluate(in SmallVector point, ref Sample sample);

    /// <summary>The search has moved to the point that was evaluated last.</summary>
    void Accept();

    /// <summary>Whether to give up at the accepted point.</summary>
    /// <param name="expected">The objective that the next step promises.</param>
    /// <param name="ceiling">The most that a concave problem reaches from here.</param>
    /// <param name="multipliers">Those of the constraints in the next step.</param>
    bool IsFutile(double expected, double ceiling, in PerConstraint<double> multipliers);
}
