using Vpp.Scenarios;

namespace Vpp.Host.Commands;

internal sealed class WorkerCommand : VppCommand
{
    public WorkerCommand()
        : base("worker", "Join a cluster on PostgreSQL, and compute chunks of its scenarios") =>
        Takes(Flags.Config, Flags.NoPlots);

    public override string[] Examples => ["vpp worker --config cluster.json"];

    public override bool IsService => true;

    public override int Run(Invocation call)
    {
        new ScenarioScheduler(call.ServiceJobs, call.Terminal.Error, call.Get(Flags.Config)).Work();
        return Exit.Done;
    }
}
