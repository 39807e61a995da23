using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Reports.Fleet;

namespace Vpp.Host.Commands;

internal sealed class ValidateCommand()
    : VppCommand("validate", "Measure the predictions against the polars of ORC certificates", [Fleet, Flags.Pick, .. Flags.Model])
{
    private static readonly Argument<string> Fleet = new("ORC.json") { Description = "Certificates with their polars" };

    public override string[] Examples => ["vpp validate fleet.json"];

    public override int Run(Invocation call)
    {
        string path = call.Get(Fleet);
        ModelOptions options = call.Model();
        Attempt<FleetBoat>[] attempts = Work.Map(BoatEntry.Pick(BoatEntry.ReadAll(path), call.Get(Flags.Pick), path), call.Threads, entry =>
            Attempt.Of(() =>
                entry.Use(boat =>
                    FleetBoat.Compare(
                        Boat.From(boat.ReadSpec()),
                        boat.ReadCertificate?.Invoke()
                            ?? throw InputException.At(path, 0, null, "is a boat file; expected ORC certificates with their polars"),
                        options))));
        FleetBoat[] boats = [.. attempts.Select(attempt => attempt.Result).OfType<FleetBoat>()];
        string[] refusals = [.. attempts.Select(attempt => attempt.Refusal).OfType<string>()];
        foreach (string refusal in refusals)
        {
            call.Terminal.Fail(refusal);
        }

        if (boats.Length == 0)
        {
            return Exit.BadInput;
        }

        string[] warnings =
            refusals.Length > 0 ? [Invariant($"{refusals.Length} of {attempts.Length} boats could not be read and are left out")] : [];
        int status = new Publisher(call).Publish(FleetReport.Of(Path.GetFileNameWithoutExtension(path), new FleetError(boats), warnings));
        return refusals.Length > 0 ? Exit.SomeFailed : status;
    }
}
