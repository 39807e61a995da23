using System.Text.Json.Nodes;
using static Vpp.Host.Tests.ByHand.Constants;

namespace Vpp.Host.Tests.ByHand;

/// <summary>The wind, the boat's motion and its trim, in SI and radians: all that is taken from a result.</summary>
internal sealed record State(double Tws, double Twa, double Speed, double Heel, double Leeway)
{
    public double Flat { get; init; }

    public double Reef { get; init; }

    public double CrewOut { get; init; }

    public double Cant { get; init; }

    public double Rudder { get; init; }

    public bool JibSetDownwind { get; init; }

    /// <summary>The share of a board's span that is down, and 1 for a keel.</summary>
    public double Board { get; init; } = 1;

    public static State Of(JsonNode point) =>
        new(
            point.Number("tws_kn") * Knot,
            point.Number("twa_deg") * Degree,
            point.Number("speed_kn") * Knot,
            point.Number("heel_deg") * Degree,
            point.Number("leeway_deg") * Degree)
        {
            Rudder = point.Number("rudder_deg") * Degree,
            JibSetDownwind = point["sails"]!.ToString().EndsWith("set downwind", StringComparison.Ordinal),
            Flat = point.Number("flat"),
            Reef = point.Number("reef"),
            CrewOut = point.Number("crew_out"),
            Board = (double?)point["board_down"] ?? 1,
            Cant = point.Number("cant_deg") * Degree,
        };
}
