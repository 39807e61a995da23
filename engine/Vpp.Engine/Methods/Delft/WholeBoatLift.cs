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

    // A board's lift is the parabola through the fit's at these shares of its span.
    private static readonly double[] Boards = [1, 0.6, Appendages.LeastBoard];

    // By heel, at each of those shares; a keel has only the first.
    private readonly Curve[] liftArea;
    private readonly Curve[] draftAtRest;
    private readonly Curve[] draftPerFroude;

    public WholeBoatLift(Hull hull, HullForm form, Appendages appendages, RangeLog ranges)
    {
        int count = appendages.HasBoard ? Boards.Length : 1;
        (liftArea, draftAtRest, draftPerFroude) = (new Curve[count], new Curve[count], new Curve[count]);
        double[] heel = Array.ConvertAll(SideForceTable.Keys, degrees => degrees * Units.Degree);
        for (int i = 0; i < count; i++)
        {
            (Appendages foils, RangeLog log) = i == 0 ? (appendages, ranges) : (appendages.WithBoard(Boards[i]), new());
            double draft = hull.CanoeDraft + foils.Depth;
            double tau = log.Clamp(Method, "draft^2/wetted_area", draft * draft / hull.WettedArea, 0.1, 0.25);
            double share = log.Clamp(Method, "canoe_draft/draft", hull.CanoeDraft / draft, 0.1, 0.45);
            liftArea[i] = Curve.Monotone(
                heel, SideForceTable.Evaluate(hull.WettedArea, tau, tau * tau, share, tau * share));

            double[] depth = DraftTable.Evaluate(
                draft, share, share * share, form.BeamToDraft, Math.Min(1, foils.Keel.TipChord / foils.Keel.RootChord));
            Curve Draft(int column) =>
                Curve.Monotone(heel, [.. depth.Select((value, row) => value * DraftTable.Coefficient(row, column))]);
            (draftAtRest[i], draftPerFroude[i]) = (Draft(4), Draft(5));
        }
    }

    /// <summary>The horizontal side force over the dynamic pressure.</summary>
    public T SideForceArea<T>(in T heel, in T leeway, in T board)
        where T : struct, IScalar<T> => leeway * At(liftArea, heel, board);

    /// <summary>The fit reaches zero near Fn 1, so the Froude number stops at 0.6.</summary>
    public T EffectiveDraft<T>(in T heel, in T froude, in T board)
        where T : struct, IScalar<T> =>
        At(draftAtRest, heel, board) + (At(draftPerFroude, heel, board) * RoundedMin(froude, 0.6, 0.05));

    // Lagrange's interpolation.
    private static T At<T>(Curve[] byBoard, in T heel, in T board)
        where T : struct, IScalar<T>
    {
        T sum = 0;
        for (int i = 0; i < byBoard.Length; i++)
        {
            T term = byBoard[i].At(Abs(heel));
            for (int other = 0; other < byBoard.Length; other++)
            {
                term = other == i ? term : 1 / (Boards[i] - Boards[other]) * (term * (board - Boards[other]));
            }

            sum += term;
        }

        return sum;
    }
}
