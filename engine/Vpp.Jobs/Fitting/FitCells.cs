using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Polars;

namespace Vpp.Jobs.Fitting;

/// <summary>The speeds of a known polar that a boat is measured against: those that anyone sails at.</summary>
internal sealed class FitCells
{
    // The model is calibrated in these winds, in knots.
    private const double LightestWind = 6;
    private const double StrongestWind = 20;

    // A certificate has speeds from here to there, even where they lie inside her beat or run.
    private const double ClosestAngle = 52;
    private const double DeepestAngle = 150;

    private const int MostWinds = 12;
    private const int MostAngles = 14;

    private readonly Wind[] winds;

    private FitCells(PolarTable table, IEnumerable<double> speeds)
    {
        winds =
        [
            .. Sampling.Thin([.. speeds], MostWinds).Select(tws => WindOf(table, tws)).Where(wind => wind.Known.Any()),
        ];
        Known = [.. winds.SelectMany(wind => wind.Known)];
    }

    public double[] WindSpeeds => [.. winds.Select(wind => wind.Tws)];

    /// <summary>Speeds and VMGs in knots, wind by wind.</summary>
    public double[] Known { get; }

    /// <summary>The cells to fit to, and those of the other usual winds, to check by.</summary>
    public static (FitCells Fitted, FitCells Others) Of(PolarTable table, IReadOnlyList<double>? asked)
    {
        double[] own = [.. table.Curves.Select(curve => curve.Tws).Where(tws => tws > 0)];
        double[] usual = Array.FindAll(own, tws => tws is >= LightestWind and <= StrongestWind);
        foreach (
            double outside in asked?.Where(tws => !own.Any(other => other <= tws) || !own.Any(other => other >= tws))
                ?? [])
        {
            throw InputException.OfKey(
                DiagnosticCode.BadValue,
                "tws",
                Invariant($"{outside} kn is outside the polar's wind speeds, ")
                    + Invariant($"{own.FirstOrDefault():G4} to {own.LastOrDefault():G4} kn"));
        }

        double[] chosen = [.. asked?.Distinct().Order().ToArray() ?? (usual.Length > 1 ? usual : own)];
        return (new FitCells(table, chosen), new FitCells(table, usual.Except(chosen)));
    }

    /// <summary>Predicted/known − 1 for each cell. One that she cannot sail counts as a speed of zero.</summary>
    public double[] Errors(Predictor predictor) =>
        [.. winds.SelectMany(wind => wind.Predicted(predictor)).Zip(Known, (ours, theirs) => (ours / theirs) - 1)];

    // Inside the beat and beyond the run a router's polar holds anything from zeros to speeds that stand for tacking.
    private static Wind WindOf(PolarTable table, double tws)
    {
        WindCurve curve = table.Curves.First(other => other.Tws >= tws);
        double first = Math.Min(ClosestAngle, curve.Best(upwind: true)?.Twa ?? 0),
            last = Math.Max(DeepestAngle, curve.Best(upwind: false)?.Twa ?? 180);
        PolarSample[] samples =
        [
            .. from sample in curve.Samples
            where sample.Twa >= Math.Max(first, 30) && sample.Twa <= last && sample != curve.Beat && sample != curve.Run
            let speed = table.At(tws, sample.Twa)
            where speed > 0
            select sample with
            {
                Speed = speed.Value,
            },
        ];
        double? Vmg(Func<WindCurve, PolarSample?> target) =>
            table.Between(tws, other => target(other)?.Vmg) is > 0 and double vmg ? vmg : null;
        return new Wind(tws, Sampling.Thin(samples, MostAngles), Vmg(other => other.Beat), Vmg(other => other.Run));
    }

    private sealed record Wind(double Tws, PolarSample[] Samples, double? BeatVmg, double? RunVmg)
    {
        public IEnumerable<double> Known =>
            Samples.Select(sample => sample.Speed).Concat(new[] { BeatVmg, RunVmg }.OfType<double>());

        public IEnumerable<double> Predicted(Predictor predictor)
        {
            VmgTargets? targets = (BeatVmg ?? RunVmg) is null ? null : predictor.Targets(Tws);
            double?[] vmgs =
            [
                BeatVmg is null ? null : targets!.BeatVmgKnots,
                RunVmg is null ? null : targets!.RunVmgKnots,
            ];
            return Samples.Select(sample => predictor.Point(Tws, sample.Twa).SpeedKnots ?? 0)
                .Concat(vmgs.OfType<double>());
        }
    }
}
