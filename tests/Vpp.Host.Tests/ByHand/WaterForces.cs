using MathNet.Numerics;
using Vpp.Engine;
using Vpp.Solvers;
using static System.Math;
using static Vpp.Host.Tests.ByHand.Yacht;

namespace Vpp.Host.Tests.ByHand;

/// <summary>Resistance and side force by the formulas of the Delft series, from Fn 0.25 to 0.5.</summary>
internal sealed class WaterForces(Yacht yacht, State state)
{
    private const double Weight = Rho * G * Volume,
        KeelWeight = Rho * G * KeelVolume,
        Bt = B / Tc,
        Share = Tc / T;
    private const double KeelChord = (KeelRoot + KeelTip) / 2;

    private static readonly double Slenderness = L / Cbrt(Volume);

    private readonly double q = 0.5 * Rho * state.Speed * state.Speed,
        fn = state.Froude,
        heel = state.Heel;

    /// <summary>Horizontal.</summary>
    public double SideForce => (CantLoss * KeelForce) + RudderForce;

    public double RudderForce => q * RudderArea(state.Rudder);

    /// <summary>Of hull, keel and rudder; positive where it luffs her.</summary>
    public double YawMoment =>
        (q * PI * ((3.33 * Cm * Cm) - (3.05 * Cm) + 1.39) * 8 / 15 * L * Tc * Tc * state.Leeway)
        + (q * L * 0.7 * L * Tc * 0.01 * B * B / (L * Tc) * heel / (20 * Degree))
        + (CantLoss * KeelForce * KeelX)
        + (RudderForce * RudderX);

    // Before canting. The fit for the whole boat has the rudder in it, amidships.
    private double KeelForce =>
        q * (yacht.AsPublished ? WholeBoatLift() - RudderArea(0) : Carried * KeelSpan * KeelChord * KeelLift);

    private double Carried => (1 + (1.8 * Tc / KeelSpan)) * (1 - (0.382 * heel));

    private double Angle => state.Leeway - (Pow(0.405 * heel * Bt, 2) * Degree);

    private double KeelLift => Slope(2 * KeelSpan / KeelChord, KeelSweep * Degree) * Angle;

    // A fin's lift falls with the cosine of its angle from the vertical, of which the heel is counted already.
    private double CantLoss => Cos(state.Cant + heel) / Cos(heel);

    /// <summary>Each part by its key in the JSON, for a heeling force normal to the mast.</summary>
    public Dictionary<string, double> Resistance(double heelingForce)
    {
        const double foil = KeelWetted / (KeelSpan * KeelChord);
        double form = 1 + (2 * Thickness) + (60 * Pow(Thickness, 4));
        double heeled = Rows("heel-wetted-surface", [0, 0, 0, 0, 0])
            .At(heel / Degree, row => row.Times(1, Bt, Bt * Bt, Cm));
        double draftOfKeelFit = yacht.AsPublished ? T : Tc + (0.137 * L);
        double keel = Rows("keel-residuary")
            .At(fn, row => row.Times(1, draftOfKeelFit / B, (Tc + KeelCentre) / Cbrt(KeelVolume), Volume / KeelVolume));
        double at20 = Rows("heel-residuary-x1000", [0.15, 0, 0, 0, 0, 0, 0])
            .At(fn, row => row.Times(1, L / B, Bt, Bt * Bt, Lcb, Lcb * Lcb) / 1000);
        double ch = (-3.5837 * Share) - (0.0518 * Bt) + (0.5958 * B / T) + (0.2055 * Slenderness);
        double heelDrag = Factor(Constant.HeelDrag) * Power(Slenderness / 5.5, Constant.HeelDragPerSlenderness);
        double induced = Pow(heelingForce / CantLoss / EffectiveDraft(), 2) / (PI * q);
        return new()
        {
            ["friction_n"] = Friction(Sc * (1 + (heeled / 100)), 0.7 * L),
            ["keel_viscous_n"] = form * Friction(KeelWetted, KeelChord),
            ["rudder_viscous_n"] = form * Friction(foil * RudderSpan * RudderChord, RudderChord),
            ["residuary_n"] = Weight * Rows("keuning-katgert-2008-upright").At(fn, Residuary),
            ["keel_residuary_n"] = Factor(Constant.KeelResiduary) * KeelWeight * keel,
            ["hull_heel_n"] = heelDrag * Weight * at20 * 6 * Pow(heel, 1.7),
            ["keel_heel_n"] = heelDrag * KeelWeight * ch * fn * fn * heel,
            ["induced_n"] = induced,
            ["helm_n"] = (Biplane() / (PI * q * Pow(EffectiveDraft() * Cos(heel), 2))) - induced,
            ["foil_lift_n"] =
                ProfileDrag(KeelSpan * KeelChord, KeelForce / Carried)
                + ProfileDrag(RudderSpan * RudderChord, RudderForce / Carried / 0.81),
            ["propeller_n"] = q * 0.06 * PropellerArea,
            ["waves_n"] = yacht.WaveHeight > 0 ? Waves() : 0,
        };
    }

    private static double[][] Rows(string table, params double[][] before) => [.. before, .. Published.Rows(table)];

    private double Factor(Constant constant) => yacht.AsPublished ? 1 : Calibration.Fitted[constant];

    private double Power(double ratio, Constant exponent) =>
        yacht.AsPublished ? 1 : Pow(ratio, Calibration.Fitted[exponent]);

    private double ProfileDrag(double area, double lift) =>
        q
        * (
            (area * 0.01 * Pow(lift / (q * area), 2))
            + (
                ((KeelSpan * KeelChord) + (RudderSpan * RudderChord))
                * 15
                * Pow(Max(0, Abs(lift / (q * area)) - 0.85), 2)));

    // Prandtl's. The rudder hangs from a quarter of the canoe body's depth.
    private double Biplane()
    {
        const double r = (RudderSpan + (Tc / 4)) / T;

        // The product rounds the corner at zero leeway.
        double h = (KeelX - RudderX) * Scalar.RoundedAbs<Real>(state.Leeway, Degree).Value / T,
            sigma = r * (1 - (h / Sqrt(1 + (h * h))));
        return Pow(KeelForce, 2) + (2 * sigma * KeelForce * RudderForce / r) + Pow(RudderForce / r, 2);
    }

    private double Friction(double area, double length) =>
        Factor(Constant.Friction) * q * area * 0.075 / Pow(Log10(length * state.Speed / Viscosity) - 2, 2);

    // At the Cp and LCB of model 44 the default method is that of 2008 times its calibrated factors.
    private double Residuary(double[] row)
    {
        const double xb = 0.5 - (Lcb / 100),
            xf = 0.5 - (Lcf / 100);
        double shape = row.Times(0, xb, Cp, Pow(Volume, 2.0 / 3) / Aw, B / L, xb / xf, Bt, Cm);
        Constant[] levels =
        [
            Constant.ResiduaryAtFn30, Constant.ResiduaryAtFn40, Constant.ResiduaryAtFn50, Constant.ResiduaryAtFn70,
        ];
        double level = Interpolate
            .Linear([0.3, 0.4, 0.5, 0.7], levels.Select(Factor))
            .Interpolate(Clamp(row[0], 0.3, 0.7));
        return level
            * Power(Slenderness / 5.5, Constant.ResiduaryPerSlenderness)
            * Power(L / B / 3.5, Constant.ResiduaryPerNarrowness)
            * (row[1] + (shape / Slenderness));
    }

    private double WholeBoatLift()
    {
        const double tau = T * T / Sc;
        return state.Leeway
            * Sc
            * Rows("side-force").At(heel / Degree, row => row.Times(tau, tau * tau, Share, tau * Share));
    }

    private static double Slope(double aspect, double sweep) =>
        5.7 * aspect / (1.8 + (Cos(sweep) * Sqrt((aspect * aspect / Pow(Cos(sweep), 4)) + 4)));

    private double RudderArea(double helm)
    {
        // The product rounds the root off below a lift coefficient of 0.1, with the odd cubic that meets it there.
        double keel = KeelLift,
            root = keel >= 0.1 ? Sqrt(keel) : Sqrt(0.1) * ((1.25 * keel / 0.1) - (0.25 * Pow(keel / 0.1, 3)));
        double downwash = (0.136 + (0.001 * heel / (15 * Degree))) * root / Sqrt(2 * KeelSpan / KeelChord);
        return Carried
            * RudderSpan
            * RudderChord
            * 0.81
            * Slope(2 * RudderSpan / RudderChord, RudderSweep * Degree)
            * (Angle - downwash + helm);
    }

    private double EffectiveDraft()
    {
        if (!yacht.AsPublished)
        {
            // The project's own, from slender-body theory, with its loss to the free surface.
            return Factor(Constant.EffectiveDraft)
                * Sqrt((T * T) - (Tc * Tc / 2))
                * (1 - (Factor(Constant.EffectiveDraftSpeedLoss) * (fn - 0.3)));
        }

        double Term(int column) =>
            Rows("effective-draft")
                .At(heel / Degree, row => row[column] * row.Times(Share, Share * Share, Bt, KeelTip / KeelRoot));
        return T * (Term(5) + (Term(6) * fn));
    }

    // At a tabulated heading, over the ITTC spectrum with a mean period of 3 s.
    private double Waves()
    {
        double s = Slenderness;
        double[] terms = [0, 0, 1, s, s * s, s * s * s, L / B, Pow(L / B, 2), Bt, Cp, Cp * Cp, Cp * Cp * Cp];
        double Spectrum(double omega) =>
            173 * Pow(yacht.WaveHeight, 2) / Pow(3, 4) / Pow(omega, 5) * Exp(-691 / Pow(3 * omega, 4));
        double[] AtSpeed(IGrouping<double, double[]> rows)
        {
            var c = Interpolate.Linear(rows.Select(row => row[2]), rows.Select(row => Max(0, row.Times(terms))));
            double Part(double omega) => c.Interpolate(Max(0.5, 2 * PI * G / (omega * omega * L))) * Spectrum(omega);
            double slowest = Sqrt(2 * PI * G / (4 * L));
            double integral = Enumerable.Range(0, 8000).Sum(i => Part(slowest + ((i + 0.5) / 200))) / 200;
            return [rows.Key, 2 * Rho * G * L * integral];
        }

        return Rows("added-resistance-waves-2006")
            .Where(row => row[1] == Round(180 - (state.Twa / Degree)))
            .GroupBy(row => row[0])
            .Select(AtSpeed)
            .ToArray()
            .At(fn, row => row[1]);
    }
}
