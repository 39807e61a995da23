using System.CommandLine;
using Vpp.Scenarios.Jobs;
using Vpp.Scenarios.Scheduling;

namespace Vpp.Host.Commands;

internal sealed class ScheduleCommand() : VppCommand("schedule", "A service that runs each scenario on its cron schedule", Sources, Flags.Config)
{
    private static readonly Argument<string[]> Sources = new("SCENARIO")
    {
        Description = "Scenario files, each with a schedule",
        Arity = ArgumentArity.OneOrMore,
    };

    public override string[] Examples => ["vpp schedule scenarios/examples/nightly.yaml --out reports"];

    public override int Run(Invocation call)
    {
        Scenario[] scenarios = [.. call.Get(Sources).Select(ScenarioReader.Read)];
        Database? database = Database.Find(call.Get(Flags.Config));
        Services.Schedule(scenarios, call.OutputFolder, new ServiceSettings(new ServiceLog(call.Terminal.Error, database), database, call.Threads));
        return Exit.Done;
    }
}
