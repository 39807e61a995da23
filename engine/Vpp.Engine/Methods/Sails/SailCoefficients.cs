using Vpp.Solvers;

namespace Vpp.Engine.Methods.Sails;

/// <summary>One sail's tabulated lift and drag by apparent wind angle in radians.</summary>
/// <param name="Angles">The angles of the table.</param>
/// <param name="Lift">The largest lift coefficient.</param>
/// <param name="Drag">The drag coefficient without induced drag.</param>
/// <param name="Separation">The drag that grows with the lift squared (the ORC's kp).</param>
internal sealed record SailCoefficients(double[] Angles, double[] Lift, double[] Drag, double Separation)
{
    private static readonly CoefficientTable OrcTable = CoefficientTable.Load("orc-sails");
    private static readonly CoefficientTable HazenTable = CoefficientTable.Load("hazen-1980-sails");

    /// <summary>On cloth area. No kp is known for the flying headsail, which takes the jib's.</summary>
    public static SailCoefficients Orc(string sail)
    {
        CoefficientTable rows = OrcTable.Where(sail);
        double separation = OrcTable.Where(sail == "flying_headsail" ? "jib_low" : sail).Column("kp")[0];
        return new SailCoefficients(Radians(rows.Column("awa_deg")), rows.Column("cl"), rows.Column("cd0"), separation);
    }

    /// <summary>
    /// On Hazen's triangular areas. His table starts at 27°; the lift is run to zero at 0° and the drag held.
    /// </summary>
    public static SailCoefficients Hazen(string sail)
    {
        CoefficientTable rows = HazenTable.Where(sail);
        double[] drag = rows.Column("cd");
        return new SailCoefficients(
            [0, .. Radians(rows.Column("awa_deg"))], [0, .. rows.Column("cl")], [drag[0], .. drag], 0.005);
    }

    public static double[] Radians(double[] degrees) => Array.ConvertAll(degrees, angle => angle * Units.Degree);

    /// <summary>Between this table (0) and another on the same angles (1).</summary>
    public SailCoefficients Towards(SailCoefficients other, double share) =>
        this with
        {
            Lift = Combine(Lift, other.Lift, (a, b) => a + (share * (b - a))),
            Drag = Combine(Drag, other.Drag, (a, b) => a + (share * (b - a))),
        };

    /// <summary>The lift times a factor that depends on the angle, and the drag times a constant.</summary>
    public SailCoefficients Scaled(Func<double, double> lift, double drag) =>
        this with
        {
            Lift = Combine(Lift, Angles, (value, angle) => value * lift(angle)),
            Drag = Array.ConvertAll(Drag, value => value * drag),
        };

    // Zip on doubles is not precompiled, and would cost every run its compilation.
    private static double[] Combine(double[] first, double[] second, Func<double, double, double> combine)
    {
        double[] combined = new double[first.Length];
        for (int i = 0; i < combined.Length; i++)
        {
            combined[i] = combine(first[i], second[i]);
        }

        return combined;
    }
}

/// <summary>
/// Makes a curve of a table. The product uses <see cref="Interpolations.Smooth"/>; published checks are linear.
/// </summary>
internal delegate Curve Interpolation(double[] x, double[] y);

/// <summary>The ways to interpolate a sail table.</summary>
internal static class Interpolations
{
    public static Curve Smooth(double[] x, double[] y) => Curve.Monotone(x, y);
}
