using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Hydro;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class ResistanceCommand() : VppCommand(
    "resistance", "Resistance by component, and effective power", Flags.Boat, Flags.Pick, Fn, Speed, Heel, UnderSail, Flags.Method, Flags.HeelMethod, Flags.WaveHeight, Flags.WavePeriod)
{
    private static readonly Option<string> Fn = Flags.Value("--fn", "LIST", "Froude numbers on the waterline length");
    private static readonly Option<string> Speed = Flags.Value("--speed", "LIST", "Speeds in knots");
    private static readonly Option<string> Heel = Flags.Value("--heel", "DEG", "Heel [default: 0]");
    private static readonly Option<bool> UnderSail = Flags.Switch("--under-sail", "The hull as a polar sees it: with crew, on its sailing length, and calibrated");

    public override string[] Examples => ["vpp resistance boat.yaml --fn 0.2:0.6:0.05"];

    public override int Run(Invocation call)
    {
        if (call.Get(Fn) is not null && call.Get(Speed) is not null)
        {
            throw Invocation.Refuse(Fn, "cannot be combined with --speed");
        }

        var boat = call.OneBoat().ReadBoat();
        var towing = new Towing(call.Number(Heel, Limits.TowingHeel) ?? 0, call.Get(UnderSail));
        return new Publisher(call).Publish(ResistanceReport.Of(call.List(Speed, Limits.BoatSpeed) is double[] speeds
            ? ResistanceCurve.Compute(boat, speeds, call.Model(), towing)
            : ResistanceCurve.AtFroudeNumbers(boat, call.List(Fn, Limits.Froude) ?? [0.2, 0.3, 0.4, 0.5, 0.6], call.Model(), towing)));
    }
}
