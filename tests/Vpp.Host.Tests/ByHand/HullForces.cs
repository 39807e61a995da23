using MathNet.Numerics;
using static System.Math;
using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>
/// The resistance and yaw moment of the canoe bodies. A single hull follows the Delft series, up to Fn 0.7.
/// </summary>
internal sealed class HullForces(Sailboat boat, State state)
{
    // The centre of the series keel's volume, below its root. No other boat here has a keel that makes waves.
    private const double KeelCentre = 0.58349;

    private readonly Hull hull = boat.Hull;
    private readonly Water water = new(boat, state.Speed);
    private readonly double fn = boat.Hull.Froude(state.Speed),
        heel = state.Heel,
        bt = boat.Hull.B / boat.Hull.Tc,
        lb = boat.Hull.L / boat.Hull.B;

    /// <summary>Munk's moment of each hull, and the heeled hull's moment; positive where it luffs the boat.</summary>
    public double YawMoment
    {
        get
        {
            (double l, double b, double tc, _, _, _) = hull;
            double section = (3.33 * hull.Cm * hull.Cm) - (3.05 * hull.Cm) + 1.39;
            return (boat.Count * water.Pressure * PI * section * 8 / 15 * l * tc * tc * state.Leeway)
                + (water.Pressure * l * 0.7 * l * tc * 0.01 * b * b / (l * tc) * heel / (20 * Degree));
        }
    }

    /// <summary>Each part by its key in the JSON.</summary>
    public Dictionary<string, double> Resistance() =>
        new(boat.Platform is null ? OfOneHull() : new SlenderHullForces(boat, boat.Platform, state).Resistance())
        {
            ["propeller_n"] = water.Pressure * 0.06 * boat.PropellerArea,
            ["waves_n"] = boat.WaveHeight > 0 ? Waves() : 0,
        };

    /// <summary>The residuary resistance over the weight, from one row of Keuning and Katgert 2008.</summary>
    public static double Keuning2008(Hull hull, double[] row)
    {
        double xb = 0.5 - (hull.Lcb / 100),
            xf = 0.5 - (hull.Lcf / 100);
        double shape = row.Times(
            0, xb, hull.Cp, Pow(hull.Volume, 2.0 / 3) / hull.Aw, hull.B / hull.L, xb / xf, hull.B / hull.Tc, hull.Cm);
        return row[1] + (shape / hull.Slenderness);
    }

    private static double[][] Rows(string table, params double[][] before) => [.. before, .. Published.Rows(table)];

    private Dictionary<string, double> OfOneHull()
    {
        // A board makes no waves.
        double weight = Rho * G * hull.Volume,
            volume = boat.Keel.Volume,
            keelWeight = boat.KeelType == "fin" ? Rho * G * volume : 0,
            draft = hull.Tc + boat.Keel.Span;
        double heeled = Rows("heel-wetted-surface", [0, 0, 0, 0, 0])
            .At(heel / Degree, row => row.Times(1, bt, bt * bt, hull.Cm));
        double draftOfKeelFit = boat.AsPublished ? draft : hull.Tc + (0.137 * hull.L);
        double keel = Rows("keel-residuary")
            .At(
                fn,
                row =>
                    row.Times(1, draftOfKeelFit / hull.B, (hull.Tc + KeelCentre) / Cbrt(volume), hull.Volume / volume));
        double at20 = Rows("heel-residuary-x1000", [0.15, 0, 0, 0, 0, 0, 0])
            .At(fn, row => row.Times(1, lb, bt, bt * bt, hull.Lcb, hull.Lcb * hull.Lcb) / 1000);
        double ch =
            (-3.5837 * hull.Tc / draft) - (0.0518 * bt) + (0.5958 * hull.B / draft) + (0.2055 * hull.Slenderness);
        double heelDrag = water.Factor("HeelDrag") * Power(hull.Slenderness / 5.5, "HeelDragPerSlenderness");
        return new()
        {
            ["friction_n"] = water.Friction(hull.Sc * (1 + (heeled / 100)), 0.7 * hull.L),
            ["residuary_n"] = weight * Rows("keuning-katgert-2008-upright").At(fn, Residuary),
            ["keel_residuary_n"] = water.Factor("KeelResiduary") * keelWeight * keel,
            ["hull_heel_n"] = heelDrag * weight * at20 * 6 * Pow(heel, 1.7),
            ["keel_heel_n"] = heelDrag * keelWeight * ch * fn * fn * heel,
        };
    }

    private double Power(double ratio, string exponent) =>
        boat.AsPublished ? 1 : Pow(ratio, Published.Fitted(exponent));

    // At the Cp and LCB of model 44 the default method is that of 2008 times its calibrated factors.
    private double Residuary(double[] row)
    {
        string[] levels = ["ResiduaryAtFn30", "ResiduaryAtFn40", "ResiduaryAtFn50", "ResiduaryAtFn70"];
        double level = Interpolate
            .Linear([0.3, 0.4, 0.5, 0.7], levels.Select(water.Factor))
            .Interpolate(Clamp(row[0], 0.3, 0.7));
        return level
            * Power(hull.Slenderness / 5.5, "ResiduaryPerSlenderness")
            * Power(lb / 3.5, "ResiduaryPerNarrowness")
            * Keuning2008(hull, row);
    }

    // At a tabulated heading, over the ITTC spectrum with a mean period of 3 s. Waves from 120° aft add nothing.
    // A slender hull is read at the fit's narrowest, with Lwl/Bwl 5, and its resistance goes with its beam squared.
    private double Waves()
    {
        if (state.Twa >= 120 * Degree)
        {
            return 0;
        }

        (double s, double cp, double l, double ratio) = (hull.Slenderness, hull.Cp, hull.L, Min(lb, 5));
        double[] terms = [0, 0, 1, s, s * s, s * s * s, ratio, ratio * ratio, bt, cp, cp * cp, cp * cp * cp];
        double Spectrum(double omega) =>
            173 * Pow(boat.WaveHeight, 2) / Pow(3, 4) / Pow(omega, 5) * Exp(-691 / Pow(3 * omega, 4));
        double[] AtSpeed(IGrouping<double, double[]> rows)
        {
            var c = Interpolate.Linear(rows.Select(row => row[2]), rows.Select(row => Max(0, row.Times(terms))));
            double Part(double omega) => c.Interpolate(Max(0.5, 2 * PI * G / (omega * omega * l))) * Spectrum(omega);
            double slowest = Sqrt(2 * PI * G / (4 * l));
            double integral = Enumerable.Range(0, 8000).Sum(i => Part(slowest + ((i + 0.5) / 200))) / 200;
            return [rows.Key, 2 * Rho * G * l * integral];
        }

        return boat.Count
            * Pow(ratio / lb, 2)
            * Rows("added-resistance-waves-2006")
                .Where(row => row[1] == Round(180 - (state.Twa / Degree)))
                .GroupBy(row => row[0])
                .Select(AtSpeed)
                .ToArray()
                .At(fn, row => row[1]);
    }
}
