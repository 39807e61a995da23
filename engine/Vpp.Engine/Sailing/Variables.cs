using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>One unknown of the balance, which Newton's method finds. A change of 1 in any of them is large.</summary>
/// <param name="Lane">Its variable in a <see cref="Dual"/>.</param>
/// <param name="Least">Below this the equations mean nothing.</param>
/// <param name="Most">Nor above this.</param>
internal readonly record struct Unknown(int Lane, double Least, double Most)
{
    public bool Admits(double value) => value > Least && value < Most;
}

/// <summary>One control, which the search for the best trim moves.</summary>
/// <param name="Place">Its place in a <see cref="SmallVector"/>.</param>
/// <param name="Least">Its lowest value. A boat, her sails or the goal may allow less room.</param>
/// <param name="Most">Its highest value.</param>
/// <param name="Curvature">The usual size of the goal's second derivative by it.</param>
/// <param name="Reach">The most that it changes in one step.</param>
internal readonly record struct Control(int Place, double Least, double Most, double Curvature, double Reach)
{
    /// <summary>Its variable in a <see cref="Dual"/>, after those of the unknowns.</summary>
    public int Lane => Linearisation.FirstParameter + Place;

    public static implicit operator int(Control control) => control.Place;
}

/// <summary>The table of the solver's variables. <see cref="SailingState{T}"/> says what each means.</summary>
internal static class Variables
{
    public static Unknown LogSpeed => new(Lane: 0, Least: -12, Most: 5);

    /// <summary>Short of a knockdown.</summary>
    public static Unknown Heel => new(Lane: 1, Least: -80 * Units.Degree, Most: 80 * Units.Degree);

    /// <summary>Left free: the forces level off where it is absurd.</summary>
    public static Unknown Leeway => new(Lane: 2, Least: double.NegativeInfinity, Most: double.PositiveInfinity);

    public static Control Flat => new(Place: 0, Least: 0, Most: 1, Curvature: 1, Reach: 0.2);

    public static Control Reef => new(Place: 1, Least: SailSet.DeepestReef, Most: 1, Curvature: 1, Reach: 0.15);

    public static Control Crew => new(Place: 2, Least: 0, Most: 1, Curvature: 0.004, Reach: 1);

    public static Control Cant => new(Place: 3, Least: 0, Most: 1, Curvature: 0.02, Reach: 0.5);

    public static Control WindAngle =>
        new(Place: 4, Least: 10 * Units.Degree, Most: Math.PI, Curvature: 1.5, Reach: 0.12);

    public static Box Bounds { get; } =
        new() { Lower = Column(control => control.Least), Upper = Column(control => control.Most) };

    public static SmallVector Curvatures { get; } = Column(control => control.Curvature);

    public static SmallVector Reaches { get; } = Column(control => control.Reach);

    /// <summary>The keel on the centreline and no reef.</summary>
    public static SmallVector Trim(double flat, double crew, double windAngle)
    {
        SmallVector controls = default;
        (controls[Flat], controls[Reef], controls[Crew], controls[WindAngle]) = (flat, 1, crew, windAngle);
        return controls;
    }

    private static SmallVector Column(Func<Control, double> value)
    {
        SmallVector column = default;
        foreach (Control control in new[] { Flat, Reef, Crew, Cant, WindAngle })
        {
            column[control] = value(control);
        }

        return column;
    }
}
