using System.Runtime.CompilerServices;

namespace Vpp.Engine.Forces;

/// <summary>
/// Something that the crew sets to make the boat fastest. Each goes up to 1, and stays there on a boat that lacks it.
/// </summary>
/// <param name="Place">Its place in a <see cref="Trim{T}"/>.</param>
/// <param name="Curvature">
/// The usual size of the second derivative of ln(speed) by it. The search starts from this, and learns the true one.
/// </param>
/// <param name="Reach">The most that one step of the search changes it: about as far as its effect is linear.</param>
internal readonly record struct Control(int Place, double Curvature, double Reach)
{
    public const int Count = 5;

    /// <summary>The sails' lift over their largest lift.</summary>
    public static Control Flat => new(Place: 0, Curvature: 2, Reach: 0.2);

    /// <summary>The sails' height over their full height.</summary>
    public static Control Reef => new(Place: 1, Curvature: 1, Reach: 0.15);

    /// <summary>How far out the crew goes once the boat heels: 0 on the centreline, 1 on the rail.</summary>
    public static Control Crew => new(Place: 2, Curvature: 0.004, Reach: 1);

    /// <summary>The share of the keel's largest cant that is used.</summary>
    public static Control Cant => new(Place: 3, Curvature: 0.02, Reach: 0.5);

    /// <summary>The share of a board's span that is down.</summary>
    public static Control Board => new(Place: 4, Curvature: 0.1, Reach: 0.25);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator int(Control control) => control.Place;
}

/// <summary>A control that a boat has, and the lowest that it can be set.</summary>
internal readonly record struct ControlRange(Control Control, double Least);

/// <summary>The setting of each <see cref="Control"/>.</summary>
[InlineArray(Control.Count)]
internal struct Trim<T>
{
    private T first;

    public static Trim<T> All(T setting)
    {
        Trim<T> trim = default;
        ((Span<T>)trim).Fill(setting);
        return trim;
    }
}
