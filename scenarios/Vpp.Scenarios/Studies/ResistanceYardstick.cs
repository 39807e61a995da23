using Vpp.Engine.Boats;
using Vpp.Formats.Results;
using Vpp.Reports.Resistance;

namespace Vpp.Scenarios.Studies;

/// <summary>Resistance, power and any trim, for a planing boat or a hull without sails. Every variant runs at the same speeds.</summary>
internal sealed class ResistanceYardstick(ResistanceCalculator baseBoat) : Yardstick
{
    private readonly double[] speeds = baseBoat.Speeds;

    public override IReadOnlyList<double> Conditions => speeds;

    public override Reading Condition { get; } = new("speed_kn", "Boat speed", 2);

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new("total_n", "Resistance (N)", 1),
        new("power_kw", "Effective power (kW)", 2),
        .. baseBoat is PlaningCalculator ? [new Reading("trim_deg", "Trim (°)", 2)] : Array.Empty<Reading>(),
    ];

    public override IReadOnlyList<string> Methods { get; } =
    [.. baseBoat.EachMethod.Select(other => other.Method).OrderBy(name => name != baseBoat.Method)];

    public override string Description => $"{baseBoat.Method}, {Vpp.Reports.Figures.Captions.Sea(baseBoat.Request.Options)}";

    public override Outcome Measure(BoatSpec spec, string method)
    {
        ResistanceCalculator boat = ResistanceCalculator.For(spec, baseBoat.Request with { Method = method, SpeedsKnots = speeds });
        return new Outcome(
            [
                .. boat.At(speeds)
                    .Select(sample =>
                        new[] { sample?.Total ?? double.NaN, sample?.Kilowatts ?? double.NaN, sample?.TrimDegrees ?? double.NaN }[
                            ..Readings.Count
                        ]),
            ],
            boat.Detail().Warnings);
    }

    public override void WriteJson(JsonLine json, Outcome outcome) => json.AddObjects("points", speeds.Zip(outcome.Rows), (point, speed) =>
    {
        point.Add(Condition.Key, speed.First);
        foreach ((Reading reading, double value) in Readings.Zip(speed.Second))
        {
            point.Add(reading.Key, value);
        }
    });
}
