using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Gathers a polar that comes point by point, in knots and degrees.</summary>
internal sealed class PolarPoints(TextFile file, List<Diagnostic> warnings)
{
    private readonly Dictionary<double, Dictionary<double, double>> speeds = [];
    private readonly Dictionary<(double Tws, bool Upwind), PolarSample> targets = [];
    private bool hasOtherTack;

    /// <summary>Whether a point may stand several times, once for each set of sails. The fastest then counts.</summary>
    public bool KeepsFastest { get; init; }

    public IEnumerable<WindCurve> Curves =>
        speeds.Select(wind =>
            WindCurve.Of(
                wind.Key,
                wind.Value.Select(point => new PolarSample(point.Key, point.Value)),
                Target(wind.Key, true),
                Target(wind.Key, false)));

    public void Add(int line, double tws, double twa, double speed)
    {
        if (twa is (> 180 and <= 360) or (< 0 and >= -180))
        {
            warnings.AddRange(
                hasOtherTack
                    ? []
                    :
                    [
                        file.Warning(
                            DiagnosticCode.LeftOut,
                            line,
                            $"angles outside 0 to 180 deg, from line {line}, are the other tack and were left out") with
                        {
                            IsNote = true,
                        },
                    ]);
            hasOtherTack = true;
            return;
        }

        if (
            (
                Limits.WindSpeed.Refusal(tws) is string wind ? "as a wind speed: " + wind
                : Limits.WindAngle.Refusal(twa) is string angle ? "as a wind angle: " + angle
                : null)
            is string refusal)
        {
            throw file.Error(line, refusal);
        }

        speed =
            PolarReader.Speed(speed, twa)
            ?? throw file.Error(line, Invariant($"expected {PolarReader.ExpectedSpeed}, but got {speed:G6}"));
        Dictionary<double, double> curve = speeds.TryGetValue(tws, out var known) ? known : speeds[tws] = [];
        if (curve.TryGetValue(twa, out double earlier) && earlier != speed && !KeepsFastest)
        {
            throw file.Error(
                line,
                Invariant(
                    $"{twa} deg in {tws:G4} kn is given twice, with different speeds; expected a polar, and not a log")
            );
        }

        curve[twa] = Math.Max(earlier, speed);
        if (speeds.Count > PolarReader.MostWindSpeeds || curve.Count > PolarReader.MostAngles)
        {
            throw file.TooMuch(
                line, $"expected at most {PolarReader.MostWindSpeeds} wind speeds and {PolarReader.MostAngles} angles");
        }
    }

    public void AddTarget(double tws, double twa, double speed)
    {
        if (twa is > 0 and <= 180 && PolarReader.Speed(speed, twa) > 0)
        {
            targets[(tws, twa < 90)] = new PolarSample(twa, speed);
        }
    }

    private PolarSample? Target(double tws, bool upwind) =>
        targets.TryGetValue((tws, upwind), out PolarSample target) ? target : null;
}
