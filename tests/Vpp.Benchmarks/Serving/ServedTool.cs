using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Vpp.Benchmarks;

/// <summary>An installed vpp, serving on a free port of the loopback.</summary>
internal sealed class ServedTool : IDisposable
{
    private readonly string vpp;
    private readonly Process server;

    public ServedTool(string vpp)
    {
        (this.vpp, server) = (vpp, Start(vpp, ["serve", "--port", "0", "--json"]));
        Url = (string)JsonNode.Parse(server.StandardOutput.ReadLine()!)!["url"]!;
    }

    public string Url { get; }

    public long Megabytes
    {
        get
        {
            server.Refresh();
            return server.WorkingSet64 >> 20;
        }
    }

    /// <summary>What a command prints.</summary>
    public string Run(string[] args)
    {
        using Process command = Start(vpp, args);
        return command.StandardOutput.ReadToEnd();
    }

    public void Dispose()
    {
        server.Kill();
        server.Dispose();
    }

    private static Process Start(string vpp, string[] args) =>
        Process.Start(new ProcessStartInfo(vpp, args) { RedirectStandardOutput = true, RedirectStandardError = true })!;
}
