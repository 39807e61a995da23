using Vpp.Engine.Boats;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Side force and effective draft of hull, keel and rudder together. Keuning and Sonnenberg 1998, heel 0° to 30°,
/// fitted with the stubby series keel: deep, narrow keels are outside it.
/// </summary>
internal sealed class WholeBoatLift
{
    private const string Method = "the 1998 side-force fit";

    private static readonly Regression SideForceTable = new("side-force");
    private static readonly Regression DraftTable = new("effective-draft");

    private readonly Curve liftArea;
    private readonly Curve draftAtRest;
    private readonly Curve draftPerFroude;

    public WholeBoatLift(Hull hull, HullForm form, Foil keel, double draft, RangeLog ranges)
    {
        double tau = ranges.Clamp(Method, "draft^2/wetted_area", draft * draft / hull.WettedArea, 0.1, 0.25);
        double share = ranges.Clamp(Method, "canoe_draft/draft", hull.CanoeDraft / draft, 0.1, 0.45);
        double[] heel = Array.ConvertAll(SideForceTable.Keys, degrees => degrees * Units.Degree);
        liftArea = Curve.Monotone(heel, SideForceTable.Evaluate(hull.WettedArea, tau, tau * tau, share, tau * share));

        double[] depth = DraftTable.Evaluate(
            draft, share, share * share, form.BeamToDraft, Math.Min(1, keel.TipChord / keel.RootChord));
        draftAtRest = Curve.Monotone(heel, [.. depth.Select((value, row) => value * DraftTable.Coefficient(row, 4))]);
        draftPerFroude = Curve.Monotone(
            heel, [.. depth.Select((value, row) => value * DraftTable.Coefficient(row, 5))]);
    }

    /// <summary>The horizontal side force over the dynamic pressure.</summary>
    public T SideForceArea<T>(in T heel, in T leeway)
        where T : struct, IScalar<T> => leeway * liftArea.At(Abs(heel));

    /// <summary>The fit reaches zero near Fn 1, so the Froude number stops at 0.6.</summary>
    public T EffectiveDraft<T>(in T heel, in T froude)
        where T : struct, IScalar<T> =>
        draftAtRest.At(Abs(heel)) + (draftPerFroude.At(Abs(heel)) * RoundedMin(froude, 0.6, 0.05));
}
