using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Forces;

/// <summary>A part of a boat, which adds its forces and moments to the sum.</summary>
internal abstract class Part
{
    /// <summary>The controls that act on this part.</summary>
    public virtual IEnumerable<ControlRange> Controls => [];

    /// <summary>What this part cannot be sailed beyond.</summary>
    public virtual IEnumerable<Limit> Limits => [];

    /// <summary>
    /// Written once for plain and dual numbers, and smooth in all of the state. A <paramref name="breakdown"/> is told
    /// the part's share.
    /// </summary>
    public abstract void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
        where T : struct, IScalar<T>;
}

/// <summary>Parts that add to one sum, in order.</summary>
internal sealed class Parts(params Part[] all)
{
    // A virtual call to a generic method is looked up anew each time, so the calls are bound once for each number type.
    private object? plain;
    private object? narrow;
    private object? wide;

    private delegate void Adder<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
        where T : struct, IScalar<T>;

    public Part[] All => all;

    /// <summary>The sums at one state. A <paramref name="breakdown"/> is told the share of each part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum<T>(in SailingState<T> state, out ForceSum<T> sum, ForceBreakdown? breakdown = null)
        where T : struct, IScalar<T>
    {
        ref object? bound =
            ref typeof(T) == typeof(Real) ? ref plain : ref typeof(T) == typeof(Dual) ? ref narrow : ref wide;
        sum = default;
        foreach (Adder<T> add in (Adder<T>[])(bound ??= Bind<T>()))
        {
            add(ref sum, state, breakdown);
        }
    }

    private Adder<T>[] Bind<T>()
        where T : struct, IScalar<T> => Array.ConvertAll(all, part => (Adder<T>)part.AddTo);
}
