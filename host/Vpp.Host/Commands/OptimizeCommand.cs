using System.CommandLine;
using Vpp.Engine.Boats;
using Vpp.Scenarios.Studies;

namespace Vpp.Host.Commands;

internal sealed class OptimizeCommand()
    : VppCommand(
        "optimize",
        "Find the best design within bounds and the series' range, and write it as a boat file",
        [Vary, Gm, Dellenbaugh, Vanishing, Stix, .. StudyFlags.All])
{
    private static readonly Option<string[]> Vary = StudyFlags.Vary(
        "KEY=MIN:MAX", "A key or sail_area, and its bounds; with % they are relative to the boat. May be repeated");
    private static readonly Option<string> Gm = Flags.Value("--min-gm", "M", "Keep at least this GM");
    private static readonly Option<string> Dellenbaugh = Flags.Value("--max-dellenbaugh", "DEG", "Keep the Dellenbaugh angle at or below this");
    private static readonly Option<string> Vanishing = Flags.Value("--min-vanishing-angle", "DEG", "Keep at least this vanishing angle");
    private static readonly Option<string> Stix = Flags.Value("--min-stix", "N", "Keep at least this STIX");
    private static readonly BoatKey Angle = new("angle", Quantity.Angle, 1, 180, "Angle");
    private static readonly BoatKey Index = new("stix", Quantity.Number, 1, 200, "STIX");

    public override string[] Examples => ["vpp optimize boat.yaml --vary hull.lcb=-6:0 --vary sail_area=-10%:20% --max-dellenbaugh 17"];

    public override int Run(Invocation call)
    {
        var search = new DesignSearch(StudyFlags.Read(call), call.Get(Vary) ?? [], new DesignLimits
        {
            LeastGm = call.Number(Gm, Keys.Gm),
            MostDellenbaugh = call.Number(Dellenbaugh, Angle),
            LeastVanishingAngle = call.Number(Vanishing, Angle),
            LeastStix = call.Number(Stix, Index),
        });
        if (search.Run(call.Threads) is Candidate best)
        {
            return new Publisher(call).Publish(OptimumReport.Of(search, best));
        }

        call.Terminal.Fail("no design within these bounds is inside the method's range and meets the limits");
        return Exit.SomeFailed;
    }
}
