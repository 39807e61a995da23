using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Stability;
using Vpp.Formats;
using Vpp.Reports;
using Vpp.Reports.Figures;

namespace Vpp.Host.Commands;

internal sealed class StabilityCommand() : VppCommand("stability", "GZ curve, wind heeling, Dellenbaugh angle and STIX; several boats are overlaid", Flags.Boats, Flags.Pick, Heel, Wind, TableOnly)
{
    private const int MostOverlaid = 11;

    private static readonly Option<string> Heel = Flags.Value("--heel", "LIST", "Heel angles in degrees [default: 0:180:5]");
    private static readonly Option<string> Wind = Flags.Value("--wind", "LIST", "Apparent wind speeds for the heeling curves, in knots [default: 16,24,32]");
    private static readonly Option<bool> TableOnly = Flags.Switch("--table-only", "Stop where a given GZ table ends, instead of continuing it with an estimate");

    public override string[] Examples => ["vpp stability boat.yaml", "vpp stability boat.yaml rival.yaml --heel 0:90:10"];

    public override int Run(Invocation call)
    {
        double[]? heels = call.List(Heel, Limits.StabilityHeel), winds = call.List(Wind, Limits.WindSpeed);
        BoatEntry[] boats = call.EachBoat();
        var overlaid = new StabilityCurve?[Math.Min(boats.Length, MostOverlaid)];
        var publisher = new Publisher(call);
        int status = publisher.PublishEach([.. boats.Index()], ((int Index, BoatEntry Entry) boat, int? threads) =>
        {
            StabilityCurve curve = StabilityCurve.Compute(boat.Entry.ReadBoat(), heels, !call.Get(TableOnly), threads);
            if (boat.Index < overlaid.Length)
            {
                overlaid[boat.Index] = curve;
            }

            return StabilityReport.Of(curve, winds);
        });
        if (overlaid.OfType<StabilityCurve>().ToArray() is { Length: > 1 } curves)
        {
            publisher.Write(Attachment.Png("stability-compared", () => StabilityFigure.Overlay(curves)));
        }

        return status;
    }
}
