using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// What heel does to the wetted area and to the residuary resistance of hull and keel, by either method.
/// </summary>
internal sealed class HeelResistance
{
    /// <summary>The heel that the models were towed at, at most.</summary>
    public const double LargestTestedHeel = 30 * Units.Degree;

    private const double LastFroude = 0.55;

    private static readonly Regression WettedTable = new("heel-wetted-surface");
    private static readonly Regression ResiduaryTable = new("heel-residuary-x1000");

    private readonly Curve wettedShare;
    private readonly Curve at20Degrees;
    private readonly double perFroudeSquared;
    private readonly double perPressure;
    private (Curve ByHeel, Curve ByFroude)[] shifts = [];

    private HeelResistance(Curve wettedShare, Curve at20Degrees, double perFroudeSquared, double perPressure)
    {
        this.wettedShare = wettedShare;
        this.at20Degrees = at20Degrees;
        this.perFroudeSquared = perFroudeSquared;
        this.perPressure = perPressure;
    }

    /// <summary>
    /// Keuning and Sonnenberg 1998: ΔR = ΔR20·6·φ^1.7 for the hull (Fn 0.25 to 0.55, faded out below and held above),
    /// ρ·g·∇k·Ch·Fn²·φ for the keel, and the heeled wetted area (5° to 35°).
    /// </summary>
    public static HeelResistance Keuning1998(HullForm form, Curve upright, double weight, double keelTerm, double scale)
    {
        double ratio = form.BeamToDraft;
        double[] percent = WettedTable.Evaluate(0.01, 1, ratio, ratio * ratio, form.Cm);
        double[] nodes = ResiduaryTable.Evaluate(
            1e-3 * scale, 1, form.LengthToBeam, ratio, ratio * ratio, form.Lcb, form.Lcb * form.Lcb);
        for (int i = 0; i < nodes.Length; i++)
        {
            // ΔR20 may be negative, but at 35° (6·φ^1.7 = 2.6) it must not outweigh the upright residuary.
            nodes[i] = weight * Math.Max(nodes[i], -upright.At(ResiduaryTable.Keys[i]) / 2.6);
        }

        return new HeelResistance(
            Curve.Monotone(
                [0, .. WettedTable.Keys.Select(degrees => degrees * Units.Degree)],
                [1, .. percent.Select(change => 1 + change)]),
            Curve.Monotone([0.15, .. ResiduaryTable.Keys], [0, .. nodes]),
            keelTerm * scale,
            0);
    }

    /// <summary>
    /// Gerritsma, Keuning and Onnink 1992: Rh = q·Sc·CH·Fn²·φ for hull and keel together, on the upright area.
    /// </summary>
    public static HeelResistance Gerritsma1992(Hull hull, HullForm form, double canoeShareOfDraft) =>
        new(
            Curve.Linear([0], [1]),
            Curve.Linear([0], [0]),
            0,
            hull.WettedArea * GerritsmaCoefficient(form.BeamToDraft, canoeShareOfDraft));

    /// <summary>
    /// Of load that moves between hulls: the sum of products of a weight by heel and a force by speed.
    /// </summary>
    public static HeelResistance OfLoad(Curve wettedShare, (Curve ByHeel, Curve ByFroude)[] shifts) =>
        new(wettedShare, Curve.Linear([0], [0]), 0, 0) { shifts = shifts };

    public static double GerritsmaCoefficient(double beamToDraft, double canoeShareOfDraft) =>
        ((6.747 * canoeShareOfDraft) + (2.517 * beamToDraft) + (3.710 * beamToDraft * canoeShareOfDraft)) / 1000;

    /// <summary>The heeled wetted area over the upright one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T WettedShare<T>(in T heel)
        where T : struct, IScalar<T> => wettedShare.At(Abs(heel));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T OfHull<T>(in Flow<T> flow, in T heel)
        where T : struct, IScalar<T>
    {
        T resistance =
            at20Degrees.At(flow.Froude) * (6 * Pow(RoundedMin(Abs(heel), 35 * Units.Degree, 3 * Units.Degree), 1.7));
        foreach ((Curve byHeel, Curve byFroude) in shifts)
        {
            resistance += byHeel.At(Abs(heel)) * byFroude.At(flow.Froude);
        }

        return perPressure == 0 ? resistance : perPressure * (flow.Pressure * Growth(flow, heel));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T OfKeel<T>(in Flow<T> flow, in T heel)
        where T : struct, IScalar<T> => perFroudeSquared * Growth(flow, heel);

    // Fn²·|φ|, without the kink upright and without growing past the tested speeds.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Growth<T>(in Flow<T> flow, in T heel)
        where T : struct, IScalar<T> =>
        Square(RoundedMin(flow.Froude, LastFroude + 0.05, 0.05)) * RoundedAbs(heel, 2 * Units.Degree);
}
