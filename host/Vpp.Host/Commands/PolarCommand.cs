using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class PolarCommand()
    : VppCommand(
        "polar", "Polar tables, VMG targets, diagrams and router files", [Flags.Boats, Flags.Pick, Flags.Tws, Flags.Twa, .. Flags.Model])
{
    public override string[] Examples =>
        ["vpp polar boat.yaml", "vpp polar boat.yaml --tws 6:24:2 --twa 40:180:10 --max-heel 25", "vpp polar fleet.json --boat \"USA 1\""];

    public override int Run(Invocation call)
    {
        ModelOptions options = call.Model();
        double[]? speeds = call.List(Flags.Tws, Limits.WindSpeed), angles = call.List(Flags.Twa, Limits.WindAngle);
        return new Publisher(call).PublishEach(call.EachBoat(), (entry, threads) =>
        {
            var predictor = new Predictor(entry.ReadBoat(), options);
            return RouterFiles.AddTo(PolarReport.Of(predictor.Polar(speeds, angles, threads), threads), predictor, speeds, angles, threads);
        });
    }
}
