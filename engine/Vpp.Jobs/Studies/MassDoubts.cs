using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>
/// Weight low down stiffens a boat and weight high up does not, so whether it pays can turn on its place.
/// </summary>
internal static class MassDoubts
{
    /// <summary>The keys whose mass has a place.</summary>
    public static readonly InputKey[] Placed = [Keys.Mass, Keys.CanoeVolume, Keys.KeelMass];

    /// <summary>
    /// Null unless the change of cost has the other sign with the mass at the sheer or at the waterline.
    /// </summary>
    public static Diagnostic? OfPlace(
        Study study, IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values, Work work)
    {
        Variants boat = study.Variants;
        if (
            !study.Base.CanSail
            || boat.MassAt.IsBallast
            || !keys.Any(key => key.Range == Keys.Mass || key.Range == Keys.CanoeVolume))
        {
            return null;
        }

        double? Change(Variants of) => study.CostOf(() => of.With(keys, values), work) - study.BaseOutcome.Cost;
        MassPlace other = boat.MassAt.Height < study.Base.Hull.Freeboard / 2 ? new() : new(Height: 0);
        (double? here, double? there) = (Change(boat), Change(new Variants(boat.Spec, study.Base.Kind, other)));
        return here * there < 0
            ? new Diagnostic(
                DiagnosticCode.Assumed,
                Invariant($"whether this mass pays turns on where it is: {here:+0.0;-0.0} {study.By.Readings[0].Unit} ")
                    + Invariant($"{boat.MassAt.Words}, but {there:+0.0;-0.0} {other.Words}. ")
                    + "Low weight pays only through the stiffness that it adds; give its true place with `mass_at`")
            : null;
    }
}
