using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class PolarCommand() : VppCommand("polar", "Polar tables, VMG targets and diagrams", [Flags.Boats, Flags.Tws, Flags.Twa, .. Flags.Model])
{
    public override string[] Examples => ["vpp polar boat.yaml", "vpp polar boat.yaml --tws 6:24:2 --twa 40:180:10 --max-heel 25"];

    public override int Run(Invocation call)
    {
        ModelOptions options = call.Model();
        double[]? speeds = call.List(Flags.Tws, Limits.WindSpeed), angles = call.List(Flags.Twa, Limits.WindAngle);
        return new Publisher(call).PublishEach(call.Get(Flags.Boats), (file, threads) =>
            PolarReport.Of(new Predictor(Boat.From(BoatFile.Read(file)), options).Polar(speeds, angles, threads), threads));
    }
}
