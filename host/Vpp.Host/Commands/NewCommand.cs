using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro.Delft;
using Vpp.Formats.Boats;
using Vpp.Formats.Results;
using Vpp.Formats.Text;

namespace Vpp.Host.Commands;

internal sealed class NewCommand() : VppCommand("new", "Write a commented boat file to start from", Target, From, Flags.Pick, Delft, Lwl, Force)
{
    private const string Heading = """
        A VppEngine boat file. A bare number is SI, with angles in degrees; a value may carry its unit, as in 35 ft.
        The commented keys show what is estimated for this boat. Fill in any that you know: a given value always wins.
        """;

    private static readonly Argument<string> Target = new("FILE") { Description = "The boat file to write" };
    private static readonly Option<string> From = Flags.Value("--from", "ORC.json", "Start from an ORC certificate's figures");
    private static readonly Option<string> Delft = Flags.Value("--delft", "N", "Start from the bare hull of this Delft series model, 1 to 50");
    private static readonly Option<string> Lwl = Flags.Value("--lwl", "M", "Its waterline length [default: 10]");
    private static readonly Option<bool> Force = Flags.Switch("--force", "Replace the file if it exists");
    private static readonly BoatKey ModelNumber = new("delft", Quantity.Number, 1, 50, "Delft model");

    public override string[] Examples =>
        ["vpp new boat.yaml", "vpp new boat.yaml --from fleet.json --boat \"USA 1\"", "vpp new hull.yaml --delft 44 --lwl 10"];

    public override int Run(Invocation call)
    {
        string path = call.Get(Target);
        if (Path.Exists(path) && !call.Get(Force))
        {
            throw InputException.At(path, 0, null, "exists already; choose another name, or replace it with --force");
        }

        Boat boat = Boat.From(Start(call));
        AtomicFile.Write(path, BoatWriter.Write(boat.Spec, boat.Estimated, Heading, path));
        call.Terminal.Error.WriteLine($"wrote {path}");
        if (call.Get(Flags.Json))
        {
            call.Terminal.Out.WriteLine(JsonLine.Of(boat.Name, boat.Warnings, json => json.Add("file", path).Add("estimated", boat.Estimated)));
        }

        return Exit.Done;
    }

    private static BoatSpec Start(Invocation call)
    {
        double? lwl = call.Number(Lwl, Keys.Lwl);
        if (call.Get(From) is string certificate)
        {
            return call.Get(Delft) is null && lwl is null
                ? call.OneBoat(certificate).ReadBoat().Spec
                : throw Invocation.Refuse(From, "cannot be combined with --delft or --lwl");
        }

        if (call.Whole(Delft, ModelNumber) is int model)
        {
            return DelftSeries.Model(model).ToSpec(lwl ?? 10);
        }

        return lwl is not null ? throw Invocation.Refuse(Lwl, "needs --delft") : new BoatSpec("My boat")
        {
            Sails = [new SailSpec(SailType.Main, 36), new SailSpec(SailType.Jib, 32), new SailSpec(SailType.Asymmetric, 95)],
        }.With(Keys.Mass, 6000).With(Keys.Loa, 11).With(Keys.Beam, 3.6).With(Keys.Draft, 2);
    }
}
