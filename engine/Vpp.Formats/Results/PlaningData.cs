using Vpp.Engine;
using Vpp.Engine.Planing;

namespace Vpp.Formats.Results;

/// <summary>A planing hull's resistance as JSON and CSV. Where there is no solution, only the speeds are filled in.</summary>
internal static class PlaningData
{
    public static IEnumerable<(double Knots, PlaningPoint? Point)> Rows(PlaningCurve curve) => curve.SpeedsKnots.Zip(curve.Points);

    public static double Froude(double knots, double length) => knots * Units.Knot / Math.Sqrt(PlaningHull.Gravity * length);

    public static Columns<(double Knots, PlaningPoint? Point)> Points(PlaningCurve curve) => new()
    {
        { "speed_kn", row => row.Knots },
        { "status", row => row.Point is null ? "no-solution" : "ok" },
        { "fn", row => Froude(row.Knots, curve.Hull.Lwl) },
        { "fn_beam", row => Froude(row.Knots, curve.Hull.Beam) },
        { "fn_volume", row => Froude(row.Knots, curve.Hull.VolumeLength) },
        { "trim_deg", row => row.Point?.TrimDegrees },
        { "total_n", row => row.Point?.Total },
        { "friction_n", row => row.Point?.Friction },
        { "residuary_n", row => row.Point?.Residuary },
        { "trim_tabs_n", row => row.Point?.TabDrag },
        { "spray_n", row => row.Point?.SprayDrag },
        { "air_n", row => row.Point?.AirDrag },
        { "resistance_over_weight", row => row.Point?.Total / curve.Hull.Weight },
        { "thrust_n", row => row.Point?.Thrust },
        { "power_kw", row => row.Point?.PowerKilowatts },
        { "wetted_area_m2", row => row.Point?.WettedArea },
        { "wetted_length_ratio", row => row.Point?.Running.WettedRatio },
        { "keel_length_m", row => row.Point?.KeelLength },
        { "chine_length_m", row => row.Point?.ChineLength },
        { "transom_draft_m", row => row.Point?.TransomDraft },
        { "ct", row => row.Point?.TotalCoefficient },
        { "cr", row => row.Point?.ResiduaryCoefficient },
        { "cf", row => row.Point?.Running.FrictionCoefficient },
        { "porpoising_trim_deg", row => row.Point?.PorpoisingTrimDegrees },
        { "outside", row => row.Point is null ? null : Outside(curve, row.Point) },
    };

    public static void Write(JsonLine json, PlaningCurve curve) => json
        .Add("method", MethodNames.Of(curve.Method))
        .AddObjects("points", Rows(curve), Points(curve).WriteJson)
        .AddObjects("ranges", curve.Checks.Select(check => check.Worst), ResistanceData.WriteRange)
        .Add("estimated", curve.Hull.Estimated);

    private static string Outside(PlaningCurve curve, PlaningPoint point) =>
        string.Join("; ", curve.ChecksAt(point).Where(found => !found.Check.IsInside).Select(found => found.Check.Warning(found.Consequence)));
}
