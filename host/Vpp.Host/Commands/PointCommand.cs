using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Sailing;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class PointCommand()
    : VppCommand(
        "point", "One equilibrium explained: every force, and the force diagram", [Flags.Boat, Flags.Pick, Tws, Twa, .. Flags.Model])
{
    private static readonly Option<string> Tws = Flags.Value("--tws", "KN", "True wind speed in knots");
    private static readonly Option<string> Twa = Flags.Value("--twa", "DEG", "True wind angle in degrees");

    public override string[] Examples => ["vpp point boat.yaml --tws 12 --twa 45"];

    public override int Run(Invocation call)
    {
        double speed = call.RequiredNumber(Tws, Limits.WindSpeed), angle = call.RequiredNumber(Twa, Limits.WindAngle);
        var predictor = new Predictor(call.OneBoat().ReadBoat(), call.Model());
        return new Publisher(call).Publish(PointReport.Of(predictor, predictor.Point(speed, angle)));
    }
}
