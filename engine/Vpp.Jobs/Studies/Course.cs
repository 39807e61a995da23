using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>A course as legs, each with its true wind angle and its share of the distance.</summary>
internal sealed record Course(string Name, IReadOnlyList<(double Twa, double Share)> Legs)
{
    public const string Syntax = "windward-leeward, all-round, or legs as ANGLE:LENGTH such as 0:2,90:1,180:2";

    public static Course WindwardLeeward { get; } = new("windward-leeward", [(0, 0.5), (180, 0.5)]);

    /// <summary>A circle, as twelve equal legs.</summary>
    public static Course AllRound { get; } =
        new("all-round", [.. Enumerable.Range(0, 12).Select(i => (7.5 + (15 * i), 1 / 12.0))]);

    public static Course Parse(string? text)
    {
        if (text is null)
        {
            return WindwardLeeward;
        }

        if (
            new[] { WindwardLeeward, AllRound }.FirstOrDefault(course =>
                Spelling.Match(text, [course.Name]) is not null)
            is Course named)
        {
            return named;
        }

        double Number(string part) =>
            part.Trim() switch
            {
                "beat" => 0,
                "run" => 180,
                _ => Numbers.TryPlain(part, out double value) ? value : double.NaN,
            };
        (double Twa, double Length)[] legs =
        [
            .. text.Split(',')
                .Select(leg =>
                    leg.Split(':').Select(Number).ToArray() switch
                    {
                        [>= 0 and <= 180 and double twa] => (twa, 1),
                        [>= 0 and <= 180 and double twa, > 0 and < 1e6 and double length] => (twa, length),
                        _ => throw InputException.OfKey(
                            DiagnosticCode.BadValue, "course", $"expected {Syntax}, but got {Spelling.Quote(text)}"),
                    }),
        ];
        double total = legs.Sum(leg => leg.Length);
        return new Course("legs " + Spelling.Printable(text), [.. legs.Select(leg => (leg.Twa, leg.Length / total))]);
    }

    /// <summary>
    /// Seconds per mile. A leg inside the best beat or run angle is tacked or gybed. Infinite where a leg cannot be
    /// sailed.
    /// </summary>
    public double SecondsPerMile(Predictor predictor, VmgTargets targets) =>
        Legs.Sum(leg =>
        {
            double cos = Math.Abs(double.CosPi(leg.Twa / 180));
            double speed =
                leg.Twa <= targets.Beat?.TwaDegrees ? targets.BeatVmgKnots / cos
                : leg.Twa >= targets.Run?.TwaDegrees ? targets.RunVmgKnots / cos
                : predictor.Point(targets.TwsKnots, leg.Twa).SpeedKnots ?? 0;
            return leg.Share * 3600 / speed;
        });
}
