using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Stability;
using Vpp.Reports;
using Vpp.Reports.Figures;

namespace Vpp.Host.Commands;

internal sealed class StabilityCommand()
    : VppCommand(
        "stability",
        "GZ curve, wind heeling, Dellenbaugh angle and STIX; several boats are overlaid",
        Flags.Boats,
        Flags.Pick,
        Heel,
        Wind,
        TableOnly)
{
    private static readonly Option<string> Heel = Flags.Value("--heel", "LIST", "Heel angles in degrees [default: 0:180:5]");
    private static readonly Option<string> Wind = Flags.Value(
        "--wind", "LIST", "Apparent wind speeds for the heeling curves, in knots [default: 16,24,32]");
    private static readonly Option<bool> TableOnly = Flags.Switch(
        "--table-only", "Stop where a given GZ table ends, instead of continuing it with an estimate");

    public override string[] Examples => ["vpp stability boat.yaml", "vpp stability boat.yaml rival.yaml --heel 0:90:10"];

    public override int Run(Invocation call)
    {
        double[]? heels = call.List(Heel, Limits.StabilityHeel), winds = call.List(Wind, Limits.WindSpeed);
        return new Publisher(call).PublishAndOverlay(
            call.EachBoat(),
            (entry, threads) => StabilityCurve.Compute(entry.ReadBoat(), heels, !call.Get(TableOnly), threads),
            curve => StabilityReport.Of(curve, winds),
            "stability-compared",
            StabilityFigure.Overlay);
    }
}
