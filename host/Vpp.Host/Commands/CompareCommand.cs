using System.CommandLine;
using Vpp.Engine;
using Vpp.Formats.Polars;
using Vpp.Reports.Comparing;

namespace Vpp.Host.Commands;

internal sealed class CompareCommand()
    : VppCommand(
        "compare",
        "Overlay boats, polar files and certificates, and tabulate their differences",
        [Sides, Picks, Predict, Flags.Tws, Flags.Twa, .. Flags.Model])
{
    private static readonly Argument<string[]> Sides = new("SIDE")
    {
        Description = "Boat files, polar files, or ORC JSON for the certificate's own polar. The others are measured against the first",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string[]> Picks = new("--boat")
    {
        HelpName = "NAME",
        Description = "A boat of an ORC file, by name, sail number or #N; may be repeated",
    };
    private static readonly Option<bool> Predict = Flags.Switch(
        "--predict", "Add our prediction after each certificate; implied where one file is all there is");

    public override string[] Examples => ["vpp compare boat.yaml rival.pol", "vpp compare fleet.json --boat \"USA 1\""];

    public override int Run(Invocation call)
    {
        string[] files = call.Get(Sides), picks = call.Get(Picks) ?? [];
        PolarSource[] Read(bool predict) => [.. files.SelectMany(file => PolarSource.Read(file, picks, predict))];
        PolarSource[] sides = Read(call.Get(Predict));
        sides = sides.Length == 1 ? Read(predict: true) : sides;
        return new Publisher(call).Publish(ComparisonReport.Of(
            new Comparison(sides, call.Model(), call.List(Flags.Tws, Limits.WindSpeed), call.List(Flags.Twa, Limits.WindAngle), call.Threads)));
    }
}
