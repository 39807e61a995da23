using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Which of some names are those of the wind speed, the wind angle and the boat speed.</summary>
internal sealed record PolarColumns(int Wind, int Angle, int Speed)
{
    private static readonly string[] Others =
    [
        "vmg", "apparent", "aws", "awa", "beat", "run", "low", "high", "heel", "direction", "twd", "current", "tide",
        "drift", "gust", "unit", "units",
    ];

    /// <summary>Null unless all three are there.</summary>
    public static PolarColumns? Of(IEnumerable<string> names)
    {
        Heading[] all = [.. names.Select(name => new Heading(name))];
        int Find(params Func<Heading, bool>[] tests) =>
            tests.Select(test => Array.FindIndex(all, name => !name.Has(Others) && test(name)))
                .FirstOrDefault(place => place >= 0, -1);
        static bool IsAngle(Heading name) => name.Has("twa", "twas", "angle", "angles");
        static bool IsWind(Heading name) =>
            name.Has("tws", "wind", "winds", "windspeed", "windspeeds") && !IsAngle(name);
        int wind = Find(IsWind),
            angle = Find(name => name.Has("twa"), IsAngle);
        int speed = Find(
            name =>
                name.Has("bsp", "btv", "stw", "bs", "boatspeed", "boatspeeds")
                || (name.Has("boat") && name.Has("speed", "speeds")),
            name =>
                name.Has("speed", "speeds", "vs", "vb", "v", "target", "values", "matrix")
                && !IsWind(name)
                && !IsAngle(name),
            name => name.Has("sog"));
        return new[] { wind, angle, speed }.Where(place => place >= 0).Distinct().Count() == 3
            ? new PolarColumns(wind, angle, speed)
            : null;
    }
}
