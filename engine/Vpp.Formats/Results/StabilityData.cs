using Vpp.Engine.Geometry;
using Vpp.Engine.Stability;

namespace Vpp.Formats.Results;

/// <summary>Hydrostatics and stability as JSON and CSV.</summary>
internal static class StabilityData
{
    public static readonly Columns<(double X, double Area)> Areas = new()
    {
        { "x_m", station => station.X },
        { "area_m2", station => station.Area },
    };

    public static Columns<StabilityPoint> Points(StabilityCurve curve) => new()
    {
        { "heel_deg", point => point.HeelDegrees },
        { "gz_m", point => point.Gz },
        { "trim_deg", point => point.TrimDegrees },
        { "righting_moment_nm", point => point.Gz * curve.Boat.Mass * Engine.Units.Gravity },
        { "gz_to_windward_m", point => curve.Ballasted(point.Gz, point.HeelDegrees, 1) },
        { "gz_to_leeward_m", point => curve.Ballasted(point.Gz, point.HeelDegrees, -1) },
        { "source", point => point.IsEstimate ? "estimate" : point.TrimDegrees is null ? "table" : "mesh" },
    };

    public static IEnumerable<(double X, double Area)> CurveOfAreas(Hydrostatics values) =>
        values.Stations.Zip(values.SectionAreas).Where((_, i) => i % 5 == 0);

    public static string Json(StabilityCurve curve, IEnumerable<WindCrossing> winds) => JsonLine.Of(curve.Boat.Name, curve.Warnings, json =>
        {
            json.Add("source", curve.Source)
                .Add("gm_m", curve.Gm)
                .Add("max_gz_m", curve.Curve.Largest.Gz)
                .Add("max_gz_angle_deg", curve.Curve.Largest.HeelDegrees)
                .Add("vanishing_angle_deg", curve.VanishingAngleDegrees)
                .Add("positive_area_m_deg", curve.Curve.PositiveArea)
                .Add("negative_area_m_deg", curve.Curve.NegativeArea)
                .Add("self_righting", curve.Curve.SelfRighting)
                .AddObjects("gz", curve.Points, Points(curve).WriteJson);
            if (curve.Sails is not null)
            {
                json.Add("dellenbaugh_deg", curve.DellenbaughDegrees)
                    .AddObjects("wind_heeling", winds, (row, wind) =>
                        row.Add("wind_kn", wind.WindKnots).Add("heel_deg", wind.Steady).Add("capsize_deg", wind.Capsize))
                    .Add("stix", curve.Stix);
            }

            if (curve.Assessment is StixAssessment stix)
            {
                json.Add("stix_category", stix.Index.Category.Letter)
                    .Add(
                        "stix_factors",
                        stix.Index.Factors.Select(factor => KeyValuePair.Create(factor.Symbol.ToLowerInvariant(), factor.Value)))
                    .Add("stix_assumptions", stix.Assumptions);
            }

            json.Add("estimated", curve.Boat.Estimated);
        });

    public static string Json(string name, MeshHydrostatics floated)
    {
        (MeshSource source, Hydrostatics values, Immersion wet) = (floated.Hull.Source, floated.Values, floated.Values.Immersed);
        return JsonLine.Of(name, floated.Warnings, json => json
            .Add("waterline_m", source.Height(values.Level))
            .Add("volume_m3", wet.Volume)
            .Add("mass_kg", wet.Volume * floated.Density)
            .Add("wetted_area_m2", wet.WettedArea)
            .Add("waterplane_area_m2", wet.WaterplaneArea)
            .Add("lwl_m", values.Lwl)
            .Add("bwl_m", values.Bwl)
            .Add("draft_m", values.Draft)
            .Add("cb_m", source.ToFile(wet.Buoyancy).ToArray())
            .Add("cf_m", source.ToFile(wet.Flotation).ToArray())
            .Add("lcb_pct", values.PercentOfLwl(wet.Buoyancy.X))
            .Add("lcf_pct", values.PercentOfLwl(wet.Flotation.X))
            .Add("bmt_m", wet.TransverseRadius)
            .Add("bml_m", wet.LongitudinalRadius)
            .Add("metacentre_above_waterline_m", wet.Buoyancy.Z + wet.TransverseRadius - values.Level)
            .Add("largest_section_m2", values.SectionAreas.Max())
            .Add("block_coefficient", values.Cb)
            .Add("prismatic_coefficient", values.Cp)
            .Add("midship_coefficient", values.Cm)
            .Add("waterplane_coefficient", values.Cw)
            .Add("hulls", values.HullBreadths.Count)
            .AddObjects("sections", CurveOfAreas(values), Areas.WriteJson));
    }
}
