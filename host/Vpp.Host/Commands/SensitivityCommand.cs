using System.CommandLine;
using Vpp.Engine.Boats;
using Vpp.Scenarios.Studies;

namespace Vpp.Host.Commands;

internal sealed class SensitivityCommand()
    : VppCommand("sensitivity", "Rank all of a boat's inputs by their effect, in a tornado chart", [StepFlag, .. StudyFlags.All])
{
    private static readonly Option<string> StepFlag = Flags.Value("--step", "PERCENT", "How far each input moves [default: 5]");
    private static readonly BoatKey StepRange = new("step", Quantity.Percent, 0.1, 50, "Step");

    public override string[] Examples => ["vpp sensitivity boat.yaml --course all-round --tws 8,12,16"];

    public override int Run(Invocation call)
    {
        double percent = call.Number(StepFlag, StepRange) ?? Sensitivity.UsualPercent;
        Study study = StudyFlags.Read(call);
        return new Publisher(call).Publish(SensitivityReport.Of(study, Sensitivity.Rank(study, percent, call.Threads), percent));
    }
}
