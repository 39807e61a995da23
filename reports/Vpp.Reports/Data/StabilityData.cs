using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;
using Vpp.Jobs;

namespace Vpp.Reports.Data;

/// <summary>Stability as JSON and CSV.</summary>
internal static class StabilityData
{
    public static Columns<StabilityPoint> Points(StabilityResult result) =>
        new()
        {
            { "heel_deg", point => point.HeelDegrees },
            { "gz_m", point => point.Gz },
            { "trim_deg", point => point.TrimDegrees },
            { "righting_moment_nm", point => result.RightingMoment(point.Gz) },
            { "gz_to_windward_m", point => result.ToWindward(point.Gz, point.HeelDegrees) },
            { "gz_to_leeward_m", point => result.ToLeeward(point.Gz, point.HeelDegrees) },
            {
                "source",
                point =>
                    point switch
                    {
                        { IsEstimate: true } => "estimate",
                        { TrimDegrees: null } => "table",
                        _ => "mesh",
                    }
            },
        };

    public static byte[] Json(StabilityResult result) =>
        JsonLine.Of(
            result,
            json =>
            {
                (StabilityCurve curve, GzCurve gz) = (result.Curve, result.Gz);
                json.Add("source", result.Source)
                    .Add("gm_m", curve.Gm)
                    .Add("max_gz_m", gz.Largest.Gz)
                    .Add("max_gz_angle_deg", gz.Largest.HeelDegrees)
                    .Add("vanishing_angle_deg", gz.VanishingAngle)
                    .Add("positive_area_m_deg", gz.PositiveArea)
                    .Add("negative_area_m_deg", gz.NegativeArea)
                    .Add("self_righting", gz.SelfRighting)
                    .AddObjects("gz", curve.Points, Points(result).WriteJson);
                if (result.HasRig)
                {
                    json.Add("dellenbaugh_deg", curve.DellenbaughDegrees)
                        .AddObjects("wind_heeling", result.Winds, WriteWind)
                        .Add("stix", curve.Stix);
                }

                if (curve.CapsizeWindKnots is not null)
                {
                    json.Add("capsize_wind_kn", curve.CapsizeWindKnots)
                        .Add("pitchpole_wind_kn", curve.PitchpoleWindKnots);
                }

                if (result.Stix is StixAssessment stix)
                {
                    json.Add("stix_category", stix.Category)
                        .Add(
                            "stix_factors",
                            stix.Factors.Select(factor =>
                                KeyValuePair.Create(factor.Symbol.ToLowerInvariant(), factor.Value)))
                        .Add("stix_assumptions", stix.Assumptions);
                }

                json.Add("estimated", result.Boat.Estimated);
            });

    private static void WriteWind(JsonLine json, WindCrossing wind) =>
        json.Add("wind_kn", wind.WindKnots)
            .Add("heel_deg", wind.SteadyHeelDegrees)
            .Add("capsize_deg", wind.CapsizeHeelDegrees);
}
