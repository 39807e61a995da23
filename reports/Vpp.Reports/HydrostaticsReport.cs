using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A mesh's upright hydrostatics.</summary>
internal static class HydrostaticsReport
{
    private static readonly Columns<(double Station, double Area)> Areas = new()
    {
        { "x_m", section => section.Station },
        { "area_m2", section => section.Area },
    };

    public static Report Of(HydrostaticsResult hull) =>
        new(hull, "hydrostatics")
        {
            Json = () => JsonLine.Of(hull, json => Write(json, hull)),
            MakeTables = () => [Figures(hull)],
            Pictures = [new Picture("hydrostatics", () => HydrostaticsFigure.Draw(hull, hull.BodyPlan!))],
            DataFiles = [ReportFile.Text("areas.csv", () => Areas.ToCsv(Listed(hull)))],
        };

    private static IEnumerable<(double, double)> Listed(HydrostaticsResult hull) =>
        hull.Sections.Where((_, i) => i % 5 == 0);

    private static void Write(JsonLine json, HydrostaticsResult hull) =>
        json.Add("waterline_m", hull.Waterline)
            .Add("volume_m3", hull.Volume)
            .Add("mass_kg", hull.Mass)
            .Add("wetted_area_m2", hull.WettedArea)
            .Add("waterplane_area_m2", hull.WaterplaneArea)
            .Add("lwl_m", hull.Lwl)
            .Add("bwl_m", hull.Bwl)
            .Add("draft_m", hull.Draft)
            .Add("cb_m", hull.CentreOfBuoyancy)
            .Add("cf_m", hull.CentreOfFlotation)
            .Add("lcb_pct", hull.LcbPercent)
            .Add("lcf_pct", hull.LcfPercent)
            .Add("bmt_m", hull.TransverseBm)
            .Add("bml_m", hull.LongitudinalBm)
            .Add("metacentre_above_waterline_m", hull.MetacentreAboveWaterline)
            .Add("largest_section_m2", hull.LargestSection)
            .Add("block_coefficient", hull.Cb)
            .Add("prismatic_coefficient", hull.Cp)
            .Add("midship_coefficient", hull.Cm)
            .Add("waterplane_coefficient", hull.Cw)
            .Add("hulls", hull.Hulls)
            .AddObjects("sections", Listed(hull), Areas.WriteJson);

    private static Table Figures(HydrostaticsResult hull)
    {
        static string[] Row(string label, double value, string unit = "") =>
            [label, Short(Math.Round(value, 9), 5), unit];
        static string Point(IEnumerable<double> point) =>
            string.Join(", ", "xyz".Zip(point, (axis, value) => Invariant($"{axis} {Math.Round(value, 4) + 0.0}")))
            + " m";
        string title = $"{hull.Name}: upright hydrostatics at {hull.UpAxis} = {Short(hull.Waterline, 5)} m";
        string note =
            $"Centre of buoyancy: {Point(hull.CentreOfBuoyancy)}\n"
            + $"Centre of flotation: {Point(hull.CentreOfFlotation)}\n"
            + Invariant($"{hull.Triangles} triangles; {hull.Hulls} hull(s) in the water. ")
            + "The coefficients take the draft to the lowest point.";
        return new Table(title, string.Empty, string.Empty, string.Empty) { Note = note }
            .Add(Row("Volume", hull.Volume, "m3"))
            .Add(Row("Displacement", hull.Mass, $"kg at {Short(hull.Density)} kg/m3"))
            .Add(Row("Waterline length", hull.Lwl, "m"))
            .Add(Row("Waterline beam", hull.Bwl, "m"))
            .Add(Row("Draft", hull.Draft, "m"))
            .Add(Row("Wetted area", hull.WettedArea, "m2"))
            .Add(Row("Waterplane area", hull.WaterplaneArea, "m2"))
            .Add(Row("Largest section", hull.LargestSection, "m2"))
            .Add("LCB", Fixed(hull.LcbPercent, 2), "% from midship, forward positive")
            .Add("LCF", Fixed(hull.LcfPercent, 2), "%")
            .Add("Block coefficient", Fixed(hull.Cb, 4))
            .Add("Prismatic coefficient", Fixed(hull.Cp, 4))
            .Add("Midship coefficient", Fixed(hull.Cm, 4))
            .Add("Waterplane coefficient", Fixed(hull.Cw, 4))
            .Add(Row("KB", hull.Kb, "m above the lowest point"))
            .Add(Row("BM, transverse", hull.TransverseBm, "m"))
            .Add(Row("BM, longitudinal", hull.LongitudinalBm, "m"))
            .Add(Row("KM, transverse", hull.Kb + hull.TransverseBm, "m"))
            .Add(Row("KM, longitudinal", hull.Kb + hull.LongitudinalBm, "m"))
            .Add(Row("Immersion", hull.WaterplaneArea * hull.Density / 100, "kg per cm"));
    }
}
