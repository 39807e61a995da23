using Vpp.Engine.Boats;

namespace Vpp.Engine.Estimation;

/// <summary>Hands out the given value of a key where there is one, and otherwise records the estimate.</summary>
internal sealed class Estimates(BoatSpec given, Calibration calibration, MeasuredHull? measured = null)
{
    private const double TypicalYear = 2000;

    /// <summary>What was given and, for the keys that were not, what the mesh measures.</summary>
    public BoatSpec Spec { get; } =
        measured?.Values.Aggregate(given, (spec, pair) => spec.Has(pair.Key) ? spec : spec.With(pair.Key, pair.Value))
        ?? given;

    /// <summary>The mass besides her own that the hull is drawn for: a dinghy's crew.</summary>
    public double Aboard { get; } = given.Kind.MassAboard(given);

    public Calibration Calibration => calibration;

    public MeasuredHull? Measured => measured;

    public Dictionary<string, double> Values { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>Decades after 2000. Hull shapes before 1950 or after 2025 are taken as those of that year.</summary>
    public double Decades => (Math.Clamp(Spec[Keys.Year] ?? TypicalYear, 1950, 2025) - TypicalYear) / 10;

    public double this[Constant constant] => calibration[constant];

    /// <summary>
    /// Loa/∇^(1/3) above that of an ordinary cruiser-racer: about −1 for a heavy cruiser, +2 for a sportsboat.
    /// </summary>
    public static double Lightness(double loa, double mass) =>
        Math.Clamp((loa / Math.Cbrt(mass / Water.Sea.Density)) - 6.2, -1.5, 2.5);

    /// <summary>
    /// The logarithm of the length over that of a middling yacht: about −0.6 for 6 m and +0.6 for 20 m.
    /// </summary>
    public static double Size(double loa) => Math.Log(Math.Clamp(loa, 5, 28) / 11);

    /// <summary>
    /// The logarithm of the beam over the usual one for the length: about ±0.1 for a wide and a narrow boat.
    /// </summary>
    public static double Beaminess(double loa, double? beam) =>
        Math.Clamp(Math.Log(beam / UsualBeam(loa) ?? 1), -0.5, 0.25);

    public static double UsualBeam(double loa) => 0.68 * Math.Pow(loa, 0.68);

    /// <summary>A value that has been taken already.</summary>
    public double Known(InputKey key) => Spec[key] ?? Values[key.Path];

    public double Take(InputKey key, double estimate)
    {
        if (Spec[key] is double known)
        {
            return known;
        }

        Values[key.Path] = estimate;
        return estimate;
    }
}
