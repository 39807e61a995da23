using Vpp.Solvers;

namespace Vpp.Engine.Methods.Sails;

/// <summary>
/// A sail as a model sees it: the area that its coefficients refer to, and its centre above the sheer.
/// </summary>
internal sealed class FlyingSail(SailCoefficients table, double area, double centre, Interpolation interpolate)
{
    public Curve Lift { get; } = interpolate(table.Angles, table.Lift);

    public Curve Drag { get; } = interpolate(table.Angles, table.Drag);

    public double Separation { get; } = table.Separation;

    public double Area => area;

    public double Centre => centre;

    public bool IsJib { get; init; }

    /// <summary>The share of the sail that the main hides dead downwind.</summary>
    public double Blanketed { get; init; }

    public static double MeanCentre(FlyingSail[] sails) =>
        sails.Sum(sail => sail.Area * sail.Centre) / sails.Sum(sail => sail.Area);
}
