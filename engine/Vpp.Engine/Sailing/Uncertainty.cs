using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Engine.Sailing;

/// <summary>
/// How far a speed may be off. The half-width of the range of ln(speed) that holds nine of ten is exp(Σ
/// coefficient·term), a quantile regression on the errors of the cross-validation; docs/validation.md has the method.
/// </summary>
internal sealed class Uncertainty
{
    /// <summary>The certificates' lightest wind, in knots.</summary>
    public const double LeastWindKnots = 4;

    /// <summary>Their strongest.</summary>
    public const double MostWindKnots = 24;

    /// <summary>Too few of their cells are faster to tell.</summary>
    public const double MostFroude = 0.9;

    private const double Widest = 0.5;

    private static readonly CoefficientTable Table = CoefficientTable.Load("uncertainty");
    private static readonly double[] Coefficients = Table.Column("coefficient");

    // The terms that depend on the boat and the methods alone.
    private readonly double[] own;
    private readonly bool lacksSpinnaker;

    public Uncertainty(Boat boat, ModelOptions options)
    {
        double Lacks(params InputKey[] keys) =>
            boat.Spec.AsGiven.Mesh is null && !keys.Any(boat.Spec.AsGiven.Has) ? 1 : 0;
        double size = Estimates.Size(boat.Hull.Loa);
        lacksSpinnaker = options.NoFlyingSails || !boat.Rig!.Sails.Any(sail => sail.IsSpinnaker);
        own =
        [
            Math.Max(0, Estimates.Lightness(boat.Hull.Loa, boat.Mass) - 0.5),
            Math.Max(0, -0.05 - Estimates.Beaminess(boat.Hull.Loa, boat.Hull.Beam)),
            Math.Max(0, -size),
            Math.Max(0, size - 0.2),
            Lacks(Keys.SailingLength, Keys.Lwl),
            Lacks(Keys.TotalWettedArea, Keys.WettedArea),
            Lacks(Keys.Year, Keys.SailingLength, Keys.Lwl),
            (Lacks(Keys.Beam, Keys.Bwl) + Lacks(Keys.Draft, Keys.Keel.Span)) / 2,
            options.Method == ResistanceMethod.DelftBlend ? 0 : 1,
            options.Sails == SailModel.Orc ? 0 : 1,
            options is { Heel: HeelMethod.Keuning1998, SideForce: SideForceMethod.Keuning2009 } ? 0 : 1,
        ];
    }

    public static string[] TermNames => Table.Words("term");

    /// <summary>
    /// The least half-width for a kind of boat that no certificate checks; 0 for a yacht with a fin.
    /// docs/other-boats.md gives the evidence.
    /// </summary>
    public static double OfKind(Boat boat) =>
        boat.IsOfValidatedKind ? 0
        : boat.Multihull is not null ? 0.4
        : boat.Type == BoatType.Dinghy ? 0.2
        : 0.12;

    public static double HalfWidth(double[] terms) => HalfWidth(terms, Coefficients);

    public static double HalfWidth(double[] terms, double[] coefficients)
    {
        double sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum += terms[i] * coefficients[i];
        }

        return Math.Min(Widest, Math.Exp(sum));
    }

    /// <summary>
    /// In the order of the table. Each is 0 for an ordinary, certified boat on a reach in a moderate wind.
    /// </summary>
    public double[] Terms(double twsKnots, double twaDegrees, double froude)
    {
        double wind = Math.Log(Math.Max(twsKnots, 1) / 11),
            close = Math.Max(0, (75 - twaDegrees) / 35);
        return
        [
            1,
            Math.Max(0, -wind),
            Math.Max(0, wind),
            close,
            close * Math.Max(0, wind),
            Math.Max(0, (twaDegrees - 120) / 60),
            Math.Clamp(froude - 0.4, 0, 0.5),
            lacksSpinnaker ? Math.Clamp((twaDegrees - 60) / 75, 0, 1) : 0,
            .. own,
        ];
    }
}
