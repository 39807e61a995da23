using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Formats;
using Vpp.Reports.Resistance;

namespace Vpp.Host.Commands;

internal sealed class ResistanceCommand()
    : VppCommand(
        "resistance",
        "Resistance by component and effective power, for displacement and planing hulls; several boats are overlaid",
        Flags.Boats,
        Flags.Pick,
        Flags.Fn,
        Flags.Speed,
        Heel,
        Flags.AnyMethod,
        Measured,
        Power,
        UnderSail,
        Flags.HeelMethod,
        Flags.WaveHeight,
        Flags.WavePeriod)
{
    private static readonly Option<string> Heel = Flags.Value("--heel", "DEG", "Heel [default: 0]");
    private static readonly Option<string> Measured = Flags.Value(
        "--measured", "CSV", "Measured points to compare with: speed_kn, resistance_n and perhaps trim_deg");
    private static readonly Option<string> Power = Flags.Value("--power-unit", "UNIT", "kW (default), PS or hp, for tables and plots");
    private static readonly Option<bool> UnderSail = Flags.Switch(
        "--under-sail", "The hull as a polar sees it: with crew, on its sailing length, and calibrated");

    public override string[] Examples =>
        [
            "vpp resistance boat.yaml --fn 0.2:0.6:0.05 --heel 20",
            "vpp resistance deep-v.yaml --speed 10:45:5 --measured tank.csv --power-unit hp",
        ];

    public override int Run(Invocation call)
    {
        string? power = call.Word(Power, [.. PowerUnit.All.Select(unit => unit.Name)]);
        var request = call.Resistance() with
        {
            Towing = new Towing(call.Number(Heel, Limits.TowingHeel) ?? 0, call.Get(UnderSail)),
            Measured = call.Get(Measured) is string path ? Measurements.Read(path) : null,
            Power = Array.Find(PowerUnit.All, unit => unit.Name == power) ?? PowerUnit.All[0],
        };
        return new Publisher(call).PublishAndOverlay(
            call.EachBoat(),
            (entry, _) => entry.Use(boat => ResistanceCalculator.For(boat.ReadSpec(), request)),
            ResistanceReport.Of,
            "resistance-compared",
            boats =>
                OverlayFigure.Draw(
                    "Resistance compared",
                    "Each boat by its method",
                    [.. boats.Select(boat => ($"{boat.Spec.Name}, {boat.Method}", boat))]));
    }
}
