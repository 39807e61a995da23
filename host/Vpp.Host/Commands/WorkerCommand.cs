using Vpp.Scenarios.Scheduling;

namespace Vpp.Host.Commands;

internal sealed class WorkerCommand() : VppCommand("worker", "Join a cluster on PostgreSQL, and compute chunks of its scenarios", Flags.Config)
{
    public override string[] Examples => ["vpp worker --config cluster.json"];

    public override int Run(Invocation call)
    {
        Database database = Database.Require(call.Get(Flags.Config));
        Services.Work(new ServiceSettings(new ServiceLog(call.Terminal.Error, database), database, call.Threads));
        return Exit.Done;
    }
}
