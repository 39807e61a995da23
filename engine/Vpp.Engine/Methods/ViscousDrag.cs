using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;

namespace Vpp.Engine.Methods;

/// <summary>Friction by the ITTC 1957 line on one wetted surface, times its form factor.</summary>
internal readonly struct ViscousDrag
{
    private const double Log10OfE = 0.4342944819032518;

    private readonly double area;
    private readonly double log10ReynoldsAtUnitSpeed;

    private ViscousDrag(double area, double length, Water water)
        : this(area, Math.Log10(length / water.Viscosity)) { }

    private ViscousDrag(double area, double log10ReynoldsAtUnitSpeed) =>
        (this.area, this.log10ReynoldsAtUnitSpeed) = (area, log10ReynoldsAtUnitSpeed);

    /// <summary>The Delft convention: Reynolds number on 0.7·Lwl, and form drag counted as residuary.</summary>
    public static ViscousDrag Of(Hull hull, Water water) => new(hull.WettedArea, 0.7 * hull.Lwl, water);

    /// <summary>On an area that has its form factor in it.</summary>
    public static ViscousDrag Of(double area, double length, Water water) => new(area, length, water);

    /// <summary>Hoerner's form factor for a wing section.</summary>
    public static ViscousDrag Of(Foil foil, Water water) =>
        new(
            foil.WettedArea * (1 + (2 * foil.ThicknessRatio) + (60 * Math.Pow(foil.ThicknessRatio, 4))),
            foil.MeanChord,
            water);

    /// <summary>Hoerner's form factor for a body of revolution.</summary>
    public static ViscousDrag Of(Bulb bulb, Water water)
    {
        double ratio = bulb.Diameter / bulb.Length;
        return new(bulb.WettedArea * (1 + (1.5 * Math.Pow(ratio, 1.5)) + (7 * Math.Pow(ratio, 3))), bulb.Length, water);
    }

    /// <summary>With the form factor.</summary>
    public double Area => area;

    public double Log10ReynoldsAtUnitSpeed => log10ReynoldsAtUnitSpeed;

    public ViscousDrag Times(double factor) => new(factor * area, log10ReynoldsAtUnitSpeed);

    /// <summary>Cf = 0.075/(log10 Re − 2)². It is singular at Re 100, so Re is kept above 10⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Ittc57<T>(in T log10Reynolds)
        where T : struct, IScalar<T>
    {
        T excess = 2 + Scalar.RoundedRamp(log10Reynolds - 4, 0.3);
        double inverse = 1 / excess.Value;
        double friction = 0.075 * inverse * inverse;
        return T.Chain(friction, -2 * friction * inverse, excess);
    }

    /// <summary>The friction on each square metre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Stress<T>(in Flow<T> flow, in T log10ReynoldsAtUnitSpeed)
        where T : struct, IScalar<T> => flow.Pressure * Ittc57((Log10OfE * flow.LogSpeed) + log10ReynoldsAtUnitSpeed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(in Flow<T> flow)
        where T : struct, IScalar<T> => area * Stress<T>(flow, log10ReynoldsAtUnitSpeed);
}
