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
    private static readonly double[] Coefficients = Array.ConvertAll(
        TermNames, name => Table.Column("coefficient")[Array.IndexOf(Table.Words("term"), name)]);

    // The terms that depend on the boat and the methods alone.
    private readonly double[] own = new double[Coefficients.Length];
    private readonly bool lacksSpinnaker;

    public Uncertainty(Boat boat, ModelOptions options)
    {
        double Lacks(params InputKey[] keys) =>
            boat.Spec.AsGiven.Mesh is null && !keys.Any(boat.Spec.AsGiven.Has) ? 1 : 0;
        double size = Estimates.Size(boat.Hull.Loa);
        lacksSpinnaker = options.NoFlyingSails || !boat.Rig!.Sails.Any(sail => sail.IsSpinnaker);
        own[(int)Term.Level] = 1;
        own[(int)Term.Light] = Math.Max(0, Estimates.Lightness(boat.Hull.Loa, boat.Mass) - 0.5);
        own[(int)Term.Narrow] = Math.Max(0, -0.05 - Estimates.Beaminess(boat.Hull.Loa, boat.Hull.Beam));
        own[(int)Term.Small] = Math.Max(0, -size);
        own[(int)Term.Large] = Math.Max(0, size - 0.2);
        own[(int)Term.NoLength] = Lacks(Keys.SailingLength, Keys.Lwl);
        own[(int)Term.NoWettedArea] = Lacks(Keys.TotalWettedArea, Keys.WettedArea);
        own[(int)Term.NoYear] = Lacks(Keys.Year, Keys.SailingLength, Keys.Lwl);
        own[(int)Term.NoBeamOrDraft] = (Lacks(Keys.Beam, Keys.Bwl) + Lacks(Keys.Draft, Keys.Keel.Span)) / 2;
        own[(int)Term.OtherResistance] = options.Method == ResistanceMethod.DelftBlend ? 0 : 1;
        own[(int)Term.OtherSails] = options.Sails == SailModel.Orc ? 0 : 1;
        own[(int)Term.OtherHeelOrSideForce] = (options.Heel, options.SideForce) == default ? 0 : 1;
    }

    // Each is the name of its row in the table.
    private enum Term
    {
        Level,
        LightAir,
        Breeze,
        CloseHauled,
        CloseHauledInBreeze,
        Running,
        Planing,
        NoSpinnaker,
        Light,
        Narrow,
        Small,
        Large,
        NoLength,
        NoWettedArea,
        NoYear,
        NoBeamOrDraft,
        OtherResistance,
        OtherSails,
        OtherHeelOrSideForce,
    }

    public static string[] TermNames => Enum.GetNames<Term>();

    /// <summary>
    /// The least half-width for a kind of boat that no certificate checks; 0 for a yacht with a fin.
    /// docs/other-boats.md gives the evidence.
    /// </summary>
    public static double OfKind(Boat boat) => boat.IsOfValidatedKind ? 0 : boat.Kind.UncheckedRange;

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
    /// In the order of <see cref="TermNames"/>. Each is 0 for an ordinary, certified boat on a reach in a moderate
    /// wind.
    /// </summary>
    public double[] Terms(double twsKnots, double twaDegrees, double froude)
    {
        double wind = Math.Log(Math.Max(twsKnots, 1) / 11),
            close = Math.Max(0, (75 - twaDegrees) / 35);
        double[] terms = [.. own];
        terms[(int)Term.LightAir] = Math.Max(0, -wind);
        terms[(int)Term.Breeze] = Math.Max(0, wind);
        terms[(int)Term.CloseHauled] = close;
        terms[(int)Term.CloseHauledInBreeze] = close * Math.Max(0, wind);
        terms[(int)Term.Running] = Math.Max(0, (twaDegrees - 120) / 60);
        terms[(int)Term.Planing] = Math.Clamp(froude - 0.4, 0, 0.5);
        terms[(int)Term.NoSpinnaker] = lacksSpinnaker ? Math.Clamp((twaDegrees - 60) / 75, 0, 1) : 0;
        return terms;
    }
}
