using System.CommandLine;
using System.Net;
using System.Text.Json.Nodes;
using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Web;

namespace Vpp.Host.Commands;

internal sealed class ServeCommand : VppCommand
{
    private const string TokenVariable = "VPP_TOKEN";
    private const int ShortestToken = 16;

    private static readonly Argument<string[]> Boats = new("BOAT")
    {
        Description = "Boat files or ORC JSON for the page to open; they are never written to",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private static readonly Option<string> Port = Flags.Value(
        "--port", "N", "The port, or 0 for any that is free [default: 8041]");
    private static readonly Option<string> Listen = Flags.Value(
        "--listen", "ADDRESS", $"Listen on another address than 127.0.0.1; needs a token in {TokenVariable}");

    public ServeCommand()
        : base("serve", "The live design page and the HTTP API. It writes no file, and shows the reports in --out") =>
        Takes(Boats, Port, Listen, Flags.NoPlots);

    public override string[] Examples => ["vpp serve", "vpp serve boat.yaml --port 9000 --out reports"];

    public override bool IsService => true;

    public override int Run(Invocation call)
    {
        var options = new ServerOptions
        {
            Boats = call.Texts(Boats),
            Address = call.Get(Listen) is string text ? AddressOf(text) : IPAddress.Loopback,
            Token = Environment.GetEnvironmentVariable(TokenVariable) is { Length: > 0 } token ? token : null,
            ReportsFolder = call.OutputFolder,
            Threads = call.Jobs.Threads,
            Log = call.Terminal.Error,
        };
        options = call.Get(Port) is string port
            ? options with
            {
                Port = Field.Typed(Port.Name, port).AsWholeNumber(0, IPEndPoint.MaxPort),
            }
            : options;
        CheckToken(options);
        return Serve(options, call).GetAwaiter().GetResult();
    }

    private static async Task<int> Serve(ServerOptions options, Invocation call)
    {
        await using VppServer server = await VppServer.StartAsync(options);
        call.Terminal.Out.WriteLine(
            call.Json
                ? new JsonObject
                {
                    ["name"] = "serve",
                    ["url"] = server.Url,
                    ["warnings"] = new JsonArray(),
                }.ToJsonString()
                : $"VppEngine is at {server.Url}");
        call.Terminal.Error.WriteLine(
            options.Token is null
                ? "Open it in a browser; Ctrl-C stops it."
                : $"Open it in a browser and give the token of {TokenVariable}; Ctrl-C stops it.");
        await server.WaitForShutdownAsync();
        return Exit.Done;
    }

    private static IPAddress AddressOf(string text) =>
        text == "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out IPAddress? address) ? address
        : throw new InputException(
            $"--listen: expected an address of this machine, or 0.0.0.0 for all, but got {Spelling.Quote(text)}");

    private static void CheckToken(ServerOptions options)
    {
        if (
            options.Token is null
                ? !IPAddress.IsLoopback(options.Address)
                : options.Token.Length < ShortestToken || options.Token.Any(c => c is <= ' ' or > '~'))
        {
            throw new InputException(
                (options.Token is null ? "--listen: needs a token in " : "the token is unfit in ")
                    + Invariant($"{TokenVariable}; expected at least {ShortestToken} ASCII characters and no spaces, ")
                    + "such as the output of 'openssl rand -hex 16'");
        }
    }
}
