using Vpp.Engine.Geometry;
using Vpp.Formats.Results;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>A mesh's upright hydrostatics.</summary>
internal static class HydrostaticsReport
{
    public static Report Of(MeshHydrostatics floated)
    {
        string name = Engine.Spelling.Printable(Path.GetFileNameWithoutExtension(floated.Hull.Source.File));
        return new Report(name, "hydrostatics")
        {
            Warnings = floated.Warnings,
            Json = () => StabilityData.Json(name, floated),
            Tables = () => [Figures(name, floated)],
            Attachments =
            [
                Attachment.Png("hydrostatics", () => HydrostaticsFigure.Draw(name, floated)),
                Attachment.Text("areas.csv", () => StabilityData.Areas.ToCsv(StabilityData.CurveOfAreas(floated.Values))),
            ],
        };
    }

    private static Table Figures(string name, MeshHydrostatics floated)
    {
        (MeshSource source, Hydrostatics values, Immersion wet) = (floated.Hull.Source, floated.Values, floated.Values.Immersed);
        static string[] Row(string label, double value, string unit = "") => [label, Short(Math.Round(value, 9), 5), unit];
        return new Table(
            $"{name}: upright hydrostatics at {source.Up[^1]} = {Short(source.Height(values.Level), 5)} m",
            string.Empty,
            string.Empty,
            string.Empty)
        {
            Note =
                $"Centre of buoyancy: {source.Describe(wet.Buoyancy)}\nCentre of flotation: {source.Describe(wet.Flotation)}\n"
                + Invariant(
                    $"{floated.Hull.Mesh.Triangles.Length} triangles; {values.HullBreadths.Count} hull(s) in the water. The coefficients take the draft to the lowest point."),
        }
            .Add(Row("Volume", wet.Volume, "m3"))
            .Add(Row("Displacement", wet.Volume * floated.Density, $"kg at {Short(floated.Density)} kg/m3"))
            .Add(Row("Waterline length", values.Lwl, "m"))
            .Add(Row("Waterline beam", values.Bwl, "m"))
            .Add(Row("Draft", values.Draft, "m"))
            .Add(Row("Wetted area", wet.WettedArea, "m2"))
            .Add(Row("Waterplane area", wet.WaterplaneArea, "m2"))
            .Add(Row("Largest section", values.SectionAreas.Max(), "m2"))
            .Add("LCB", Fixed(values.PercentOfLwl(wet.Buoyancy.X), 2), "% from midship, forward positive")
            .Add("LCF", Fixed(values.PercentOfLwl(wet.Flotation.X), 2), "%")
            .Add("Block coefficient", Fixed(values.Cb, 4))
            .Add("Prismatic coefficient", Fixed(values.Cp, 4))
            .Add("Midship coefficient", Fixed(values.Cm, 4))
            .Add("Waterplane coefficient", Fixed(values.Cw, 4))
            .Add(Row("KB", wet.Buoyancy.Z - values.Mesh.Bounds.Min.Z, "m above the lowest point"))
            .Add(Row("BM, transverse", wet.TransverseRadius, "m"))
            .Add(Row("BM, longitudinal", wet.LongitudinalRadius, "m"))
            .Add(Row("KM, transverse", wet.Buoyancy.Z - values.Mesh.Bounds.Min.Z + wet.TransverseRadius, "m"))
            .Add(Row("KM, longitudinal", wet.Buoyancy.Z - values.Mesh.Bounds.Min.Z + wet.LongitudinalRadius, "m"))
            .Add(Row("Immersion", wet.WaterplaneArea * floated.Density / 100, "kg per cm"));
    }
}
