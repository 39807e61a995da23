namespace Vpp.Solvers;

/// <summary>A number that carries its derivatives, in vectors of one width or another.</summary>
internal interface IDual<T> : IScalar<T>
    where T : struct, IDual<T>
{
    /// <summary>In the form whose derivatives can be read.</summary>
    Dual Narrowed { get; }

    /// <summary>The independent variable with this index, from 0 to 7.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no such lane, so its derivatives would be lost.
    /// </exception>
    static abstract T Variable(int index, double value);
}
