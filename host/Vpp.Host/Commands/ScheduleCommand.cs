using System.CommandLine;
using Vpp.Scenarios;

namespace Vpp.Host.Commands;

internal sealed class ScheduleCommand : VppCommand
{
    private static readonly Argument<string[]> Sources = new("SCENARIO")
    {
        Description = "Scenario files, each with a schedule",
        Arity = ArgumentArity.OneOrMore,
    };

    public ScheduleCommand()
        : base("schedule", "A service that runs each scenario on its cron schedule") =>
        Takes(Sources, Flags.Config, Flags.NoPlots);

    public override string[] Examples => ["vpp schedule scenarios/examples/nightly.yaml --out reports"];

    public override bool IsService => true;

    public override int Run(Invocation call)
    {
        Scenario[] scenarios = [.. call.Get(Sources).Select(file => Scenario.Read(file))];
        new ScenarioScheduler(call.ServiceJobs, call.Terminal.Error, call.Get(Flags.Config)).Schedule(
            scenarios, call.OutputFolder);
        return Exit.Done;
    }
}
