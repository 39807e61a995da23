using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;
using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Solvers;

namespace Vpp.Engine.Estimation;

/// <summary>
/// A fair canoe body with a hull's particulars, for boats that have no mesh. The waterline and the keel line are power
/// curves, fitted to waterplane area, LCF, volume and LCB; every section has the same fullness and flares on to a
/// cambered flush deck. The waterplane is z = 0 and the aft end of the waterline x = 0.
/// </summary>
internal sealed class FairHull
{
    private const int Stations = 60;
    private const int OverhangStations = 6;
    private const int PointsBelow = 16;
    private const int PointsAbove = 8;
    private const double Camber = 0.04;

    private readonly Hull hull;
    private readonly Arch waterline;
    private readonly Arch keel;
    private readonly double sectionPower;
    private readonly double stern;
    private readonly double bow;

    private FairHull(Hull hull)
    {
        this.hull = hull;
        waterline = Arch.Fit(_ => 1, hull.Cw, 0.5 + (hull.Lcf / 100));
        keel = Arch.Fit(waterline.At, hull.Cb / hull.Cm, 0.5 + (hull.Lcb / 100));

        // The sections' fullness, 1/(1 + power), is whatever keeps the volume.
        sectionPower = Math.Max(0.01, (Arch.Integral(s => waterline.At(s) * keel.At(s)) / hull.Cb) - 1);
        double overhang = Math.Max((hull.Loa / hull.Lwl) - 1, 1e-4);
        (stern, bow) = (-0.55 * overhang, 1 + (0.45 * overhang));
    }

    public static Mesh Generate(Hull hull)
    {
        var shape = new FairHull(hull);
        IEnumerable<double> Spread(double from, double to, int count) =>
            Enumerable.Range(0, count).Select(i => double.Lerp(from, to, (1 - double.CosPi((double)i / count)) / 2));
        double[] places =
        [
            .. Spread(shape.stern, 0, OverhangStations),
            .. Spread(0, 1, Stations),
            .. Spread(1, shape.bow, OverhangStations),
            shape.bow,
        ];
        return Loft.Through([.. places.Select(shape.Section)]);
    }

    // From the keel round to the deck's crown. s runs from 0 to 1 along the waterline.
    private Vector3D[] Section(double s)
    {
        double x = s * hull.Lwl,
            top = hull.Freeboard;
        double breadth = hull.Bwl / 2 * waterline.At(s),
            depth = hull.CanoeDraft * keel.At(s);
        double bottom =
            s < 0 ? Math.Min(0.6 * top, -0.2 * x)
            : s > 1 ? 0.98 * top * (s - 1) / (bow - 1)
            : 0;
        double along = (s - stern) / (bow - stern);
        double deck = Math.Max(
            breadth,
            hull.Beam
                / 2
                * (
                    along > 0.42
                        ? 1 - Math.Pow((along - 0.42) / 0.58, 2.1)
                        : 1 - (0.33 * Math.Pow((0.42 - along) / 0.42, 2))));

        // The topsides leave the waterline at the slope that the bottom reaches it with.
        double inside = Math.Clamp(s, 0.02, 0.98),
            slope = sectionPower * hull.Bwl / 2 * waterline.At(inside) / (hull.CanoeDraft * keel.At(inside));
        double flare = Math.Clamp(slope * top / Math.Max(deck - breadth, 1e-9), 1, 4);
        return
        [
            .. Enumerable.Range(0, PointsBelow + 1)
                .Select(i => Math.Pow((double)i / PointsBelow, 1 + Math.Min(3, 0.5 / sectionPower)))
                .Select(t => new Vector3D(x, breadth * Math.Pow(t, sectionPower), bottom - (depth * (1 - t)))),
            .. Enumerable.Range(1, PointsAbove)
                .Select(i => Math.Pow((double)i / PointsAbove, 1.6))
                .Select(u => new Vector3D(
                    x, breadth + ((deck - breadth) * (1 - Math.Pow(1 - u, flare))), double.Lerp(bottom, top, u))),
            .. new[] { 0.67, 0.33, 0 }.Select(share => new Vector3D(
                x, share * deck, top + (Camber * 2 * deck * (1 - (share * share))))),
        ];
    }

    /// <summary>1 − |distance from the peak|^power, scaled on each side to reach zero at 0 and 1.</summary>
    private readonly record struct Arch(double Peak, double Power)
    {
        public static double Integral(Func<double, double> function) =>
            SimpsonRule.IntegrateComposite(function, 0, 1, 80);

        /// <summary>
        /// The arch whose product with <paramref name="weight"/> has this prismatic coefficient and centroid, or comes
        /// nearest.
        /// </summary>
        public static Arch Fit(Func<double, double> weight, double prismatic, double centroid)
        {
            var arch = new Arch(0.5, 2);
            for (int pass = 0; pass < 5; pass++)
            {
                double Area(Arch trial) => Integral(s => weight(s) * trial.At(s));
                double Prismatic(Arch trial) =>
                    Area(trial) / Enumerable.Range(8, 25).Max(i => weight(i / 40.0) * trial.At(i / 40.0));
                double Centroid(Arch trial) => Integral(s => s * weight(s) * trial.At(s)) / Area(trial);
                arch = arch with { Power = Solve(power => Prismatic(arch with { Power = power }) - prismatic, 1, 40) };
                arch = arch with { Peak = Solve(peak => Centroid(arch with { Peak = peak }) - centroid, 0.08, 0.92) };
            }

            return arch;
        }

        public double At(double s) =>
            Math.Max(0, 1 - Math.Pow(s < Peak ? (Peak - s) / Peak : (s - Peak) / (1 - Peak), Power));

        private static double Solve(Func<double, double> rising, double low, double high) =>
            rising(low) >= 0 ? low
            : rising(high) <= 0 ? high
            : Brent.FindRoot(rising, low, high, 1e-7);
    }
}
