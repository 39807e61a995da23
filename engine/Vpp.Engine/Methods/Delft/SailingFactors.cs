using Vpp.Solvers;

namespace Vpp.Engine.Methods.Delft;

/// <summary>
/// Calibrated factors that take a model's resistance in the tank to a yacht's under sail, where the rig trims the bow
/// down and the transom and rudder make waves too. They apply to the default method alone, and only under sail.
/// </summary>
/// <param name="Friction">
/// On the viscous drag of hull and appendages, which the ITTC line overstates for a smooth yacht.
/// </param>
/// <param name="Residuary">On the upright residuary resistance, by Froude number.</param>
/// <param name="KeelResiduary">On that of the keel.</param>
/// <param name="Heel">On the resistance due to heel.</param>
/// <param name="PlaningSlope">
/// How steeply the residuary resistance rises past the tables, as a share of its mean slope up to there.
/// </param>
internal sealed record SailingFactors(
    double Friction, Curve Residuary, double KeelResiduary, double Heel, double PlaningSlope)
{
    /// <summary>Whether these are the calibrated ones.</summary>
    public bool IsCalibrated { get; private init; }

    public static SailingFactors None(Calibration calibration) =>
        new(1, Curve.Linear([0], [1]), 1, 1, calibration[Constant.PlaningSlope]);

    public static SailingFactors Of(HullForm form, Calibration calibration)
    {
        double lighter =
            Math.Pow(form.Slenderness / 5.5, calibration[Constant.ResiduaryPerSlenderness])
            * Math.Pow(form.LengthToBeam / 3.5, calibration[Constant.ResiduaryPerNarrowness]);
        Constant[] levels =
        [
            Constant.ResiduaryAtFn30, Constant.ResiduaryAtFn40, Constant.ResiduaryAtFn50, Constant.ResiduaryAtFn70,
        ];
        return new SailingFactors(
            calibration[Constant.Friction],
            Curve.Linear([0.3, 0.4, 0.5, 0.7], Array.ConvertAll(levels, level => lighter * calibration[level])),
            calibration[Constant.KeelResiduary],
            calibration[Constant.HeelDrag]
                * Math.Pow(form.Slenderness / 5.5, calibration[Constant.HeelDragPerSlenderness]),
            calibration[Constant.PlaningSlope])
        {
            IsCalibrated = true,
        };
    }
}
