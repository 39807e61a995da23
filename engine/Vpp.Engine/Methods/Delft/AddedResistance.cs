using MathNet.Numerics.Integration;
using Vpp.Solvers;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Added resistance in waves that run with the wind. Keuning, Vermeulen and ten Have 2006: pitch gyradius 0.25·L,
/// Fn 0.20 to 0.45 (held outside), waves from 0° to 80° off the bow (faded out by 120°).
/// </summary>
internal sealed class AddedResistance
{
    public const double FirstFroude = 0.2;
    public const double LastFroude = 0.45;

    private const int Headings = 5;
    private const double HeadingStep = 20 * Units.Degree;

    // Rows of Fn, heading (180 is head seas), wavelength/L and ten coefficients.
    private static readonly ILookup<(double Froude, double Heading), double[]> Rows = CoefficientTable
        .Load("added-resistance-waves-2006")
        .Numbers()
        .ToLookup(row => (row[0], row[1]));

    private readonly Curve[] byAngle = new Curve[Headings];

    public AddedResistance(HullForm form, double length, double density, SeaState sea)
    {
        double[] froude = [.. Rows.Select(group => group.Key.Froude).Distinct().Order()];
        for (int i = 0; i < Headings; i++)
        {
            double heading = 180 - (20 * i);
            byAngle[i] = Curve.Monotone(
                froude,
                Array.ConvertAll(
                    froude,
                    fn => density * Units.Gravity * length * InSpectrum(Response(form, fn, heading), length, sea)));
        }
    }

    /// <summary>C in Raw = C·ρ·g·L·ζ², by wavelength over length (0.5 to 4).</summary>
    public static Curve Response(HullForm form, double froude, double headingDegrees)
    {
        double s = form.Slenderness,
            ratio = form.LengthToBeam,
            cp = form.Cp;
        double[] terms = [1, s, s * s, s * s * s, ratio, ratio * ratio, form.BeamToDraft, cp, cp * cp, cp * cp * cp];
        double[][] rows = [.. Rows[(froude, headingDegrees)]];
        return Curve.Linear(
            Array.ConvertAll(rows, row => row[2]),
            Array.ConvertAll(rows, row => Math.Max(0, terms.Select((term, i) => term * row[3 + i]).Sum())));
    }

    /// <summary>A Catmull-Rom cubic through the headings, level at 0° and at 120°.</summary>
    public T At<T>(in T froude, in T angle)
        where T : struct, IScalar<T>
    {
        T position = (1 / HeadingStep) * angle;
        int i = (int)position.Value;
        if (i > Headings)
        {
            return 0;
        }

        T t = position - i;
        T before = Node(i - 1, froude),
            start = Node(i, froude),
            end = Node(i + 1, froude),
            after = Node(i + 2, froude);
        T startSlope = 0.5 * (end - before),
            endSlope = 0.5 * (after - start),
            rise = end - start;
        return start
            + (
                t
                * (
                    startSlope
                    + (t * ((3 * rise) - (2 * startSlope) - endSlope + (t * (startSlope + endSlope - (2 * rise)))))));
    }

    // 2·∫C·S dω over the ITTC spectrum S = A·ω⁻⁵·exp(−B/ω⁴). C is held for shorter waves than the table's, whose
    // share of the spectrum has a closed form, and is zero for longer ones.
    private static double InSpectrum(Curve response, double length, SeaState sea)
    {
        double a = 173 * Math.Pow(sea.HeightMetres, 2) / Math.Pow(sea.PeriodSeconds, 4),
            b = 691 / Math.Pow(sea.PeriodSeconds, 4);
        double wave = 2 * Math.PI * Units.Gravity / length;
        double slowest = Math.Sqrt(wave / 4),
            fastest = Math.Sqrt(wave / 0.5);
        double tabulated = SimpsonRule.IntegrateComposite(
            omega => response.At(wave / (omega * omega)) * a * Math.Pow(omega, -5) * Math.Exp(-b / Math.Pow(omega, 4)),
            slowest,
            fastest,
            200);
        return 2 * (tabulated + (response.At(0.5) * a / (4 * b) * (1 - Math.Exp(-b / Math.Pow(fastest, 4)))));
    }

    // Mirrored about head seas and about the zero at 120°; half of the last tabulated value stands at 100°.
    private T Node<T>(int i, in T froude)
        where T : struct, IScalar<T> =>
        i switch
        {
            < Headings => byAngle[Math.Abs(i)].At(froude),
            Headings + 1 => 0,
            _ => 0.5 * byAngle[^1].At(froude),
        };
}
