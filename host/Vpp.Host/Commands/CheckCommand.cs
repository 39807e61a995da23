using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class CheckCommand()
    : VppCommand(
        "check",
        "Given and estimated values, design ratios, range warnings and the nearest Delft model",
        Flags.Boat,
        Flags.Pick,
        Flags.Method,
        Flags.SideForce)
{
    public override string[] Examples => ["vpp check boat.yaml"];

    public override int Run(Invocation call) =>
        new Publisher(call).Publish(call.OneBoat().Use(boat => CheckReport.Of(boat.ReadSpec(), call.Model())));
}
