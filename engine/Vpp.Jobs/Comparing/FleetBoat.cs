using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>
/// One cell of a certificate against the prediction, in knots. The prediction is null where it is unsolved.
/// </summary>
/// <param name="Tws">The true wind speed.</param>
/// <param name="Course">The place in <see cref="FleetBoat.Courses"/>.</param>
/// <param name="Certificate">The certificate's speed or VMG.</param>
/// <param name="Predicted">Ours.</param>
public readonly record struct FleetCell(double Tws, int Course, double Certificate, double? Predicted)
{
    /// <summary>Predicted/certificate − 1. An unsolved cell counts as a speed of zero.</summary>
    public double Error => ((Predicted ?? 0) / Certificate) - 1;
}

/// <summary>A boat's 70 cells: beat VMG, eight fixed angles and run VMG, at seven wind speeds.</summary>
public sealed class FleetBoat
{
    private static readonly double[] Angles = [52, 60, 75, 90, 110, 120, 135, 150];

    private FleetBoat(string name, double loa, double slenderness, IReadOnlyList<FleetCell> cells) =>
        (Name, Loa, Slenderness, Cells) = (name, loa, slenderness, cells);

    /// <summary>The true wind speeds of the cells, in knots.</summary>
    public static IReadOnlyList<double> Winds { get; } = [6, 8, 10, 12, 14, 16, 20];

    /// <summary>The courses of the cells: the beat, each angle, and the run.</summary>
    public static IReadOnlyList<string> Courses { get; } =
    ["beat", .. Angles.Select(angle => Invariant($"{angle}")), "run"];

    /// <summary>Her name.</summary>
    public string Name { get; }

    /// <summary>Her length overall in metres.</summary>
    public double Loa { get; }

    /// <summary>That length over the cube root of her displaced volume.</summary>
    public double Slenderness { get; }

    /// <summary>The cells that her certificate has.</summary>
    public IReadOnlyList<FleetCell> Cells { get; }

    /// <summary>Each cell of a certificate at these winds, with the point that it is predicted by.</summary>
    internal static IEnumerable<(FleetCell Cell, PolarPoint? Point)> Solve(
        Predictor predictor, PolarTable certificate, IReadOnlyList<double> winds)
    {
        List<(FleetCell, PolarPoint?)> cells = [];
        foreach (WindCurve curve in certificate.Curves.Where(curve => winds.Contains(curve.Tws)))
        {
            void Add(int course, double? theirs, double? ours, PolarPoint? point) =>
                cells.AddRange(
                    theirs is double speed
                        ? [(new FleetCell(curve.Tws, course, speed, ours > 0 ? ours : null), point)]
                        : []);
            VmgTargets targets = predictor.Targets(curve.Tws);
            Add(0, curve.Beat?.Vmg, targets.BeatVmgKnots, targets.Beat);
            for (int i = 0; i < Angles.Length; i++)
            {
                PolarPoint point = predictor.Point(curve.Tws, Angles[i]);
                Add(
                    i + 1,
                    curve.Samples.Any(sample => sample.Twa == Angles[i]) ? curve.At(Angles[i]) : null,
                    point.SpeedKnots,
                    point);
            }

            Add(Angles.Length + 1, curve.Run?.Vmg, targets.RunVmgKnots, targets.Run);
        }

        return cells;
    }

    internal static FleetBoat Compare(Boat boat, PolarTable certificate, ModelOptions options)
    {
        FleetCell[] cells = [.. Solve(new Predictor(boat, options), certificate, Winds).Select(solved => solved.Cell)];
        return cells.Length > 0
            ? new FleetBoat(boat.Name, boat.Hull.Loa, boat.Hull.Loa / Math.Cbrt(boat.Mass / boat.Water.Density), cells)
            : throw boat.Spec.Source.Error(
                string.Empty,
                "the certificate's polar has none of the wind speeds 6, 8, 10, 12, 14, 16 and 20 kn",
                DiagnosticCode.Missing);
    }
}
