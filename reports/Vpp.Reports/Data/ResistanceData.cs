using Vpp.Engine;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;

namespace Vpp.Reports.Data;

/// <summary>A displacement hull's resistance as JSON and CSV.</summary>
internal static class ResistanceData
{
    public static readonly Columns<ResistancePoint> Points = Build();

    public static IEnumerable<KeyValuePair<string, double>> Parts(ForceBreakdown parts) =>
        Enum.GetValues<ResistancePart>().Select(part => KeyValuePair.Create(Key(part), parts[part]));

    public static void WriteRange(JsonLine json, RangeCheck check) =>
        json.Add("method", check.Method)
            .Add("parameter", check.Parameter)
            .Add("value", check.Value)
            .Add("min", check.Min)
            .Add("max", check.Max)
            .Add("inside", check.IsInside);

    private static string Key(ResistancePart part) => MethodNames.Of(part).Replace('-', '_') + "_n";

    private static Columns<ResistancePoint> Build()
    {
        var columns = new Columns<ResistancePoint>
        {
            { "speed_kn", point => point.SpeedKnots },
            { "fn", point => point.FroudeNumber },
            { "total_n", point => point.Total },
        };
        // A towed hull has no helm to hold.
        foreach (
            ResistancePart part in Enum.GetValues<ResistancePart>()
                .Except([ResistancePart.Helm, ResistancePart.FoilLift]))
        {
            columns.Add(Key(part), point => point[part]);
        }

        columns.Add("power_kw", point => point.PowerKilowatts);
        columns.Add("wetted_area_m2", point => point.WettedArea);
        return columns;
    }
}
