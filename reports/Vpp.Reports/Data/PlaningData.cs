using Vpp.Jobs;

namespace Vpp.Reports.Data;

/// <summary>
/// A planing hull's resistance as JSON and CSV. Where there is no solution, only the speeds are filled in.
/// </summary>
internal static class PlaningData
{
    public static Columns<PlaningRow> Points(PlaningResistance boat) =>
        new()
        {
            { "speed_kn", row => row.SpeedKnots },
            { "status", row => row.Point is null ? "no-solution" : "ok" },
            { "fn", row => row.LengthFroude },
            { "fn_beam", row => row.BeamFroude },
            { "fn_volume", row => row.VolumeFroude },
            { "trim_deg", row => row.Point?.TrimDegrees },
            { "total_n", row => row.Point?.Total },
            { "friction_n", row => row.Point?.Friction },
            { "residuary_n", row => row.Point?.Residuary },
            { "trim_tabs_n", row => row.Point?.TabDrag },
            { "spray_n", row => row.Point?.SprayDrag },
            { "air_n", row => row.Point?.AirDrag },
            { "resistance_over_weight", row => row.Point?.Total / boat.Weight },
            { "thrust_n", row => row.Point?.Thrust },
            { "power_kw", row => row.Point?.PowerKilowatts },
            { "wetted_area_m2", row => row.Point?.WettedArea },
            { "wetted_length_ratio", row => row.Point?.WettedLengthRatio },
            { "keel_length_m", row => row.Point?.KeelLength },
            { "chine_length_m", row => row.Point?.ChineLength },
            { "transom_draft_m", row => row.Point?.TransomDraft },
            { "ct", row => row.Point?.TotalCoefficient },
            { "cr", row => row.Point?.ResiduaryCoefficient },
            { "cf", row => row.Point?.FrictionCoefficient },
            { "porpoising_trim_deg", row => row.Point?.PorpoisingTrimDegrees },
            {
                "outside",
                row => row.Point is null ? null : string.Join("; ", row.Warnings.Select(warning => warning.Text))
            },
        };
}
