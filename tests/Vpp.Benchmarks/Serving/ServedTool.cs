using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Vpp.Benchmarks;

/// <summary>A build of vpp, serving on a free port of the loopback.</summary>
internal sealed class ServedTool : IDisposable
{
    private readonly Tool vpp;
    private readonly Process server;

    public ServedTool(Tool vpp)
    {
        (this.vpp, server) = (vpp, vpp.Start(["serve", "--port", "0", "--json"]));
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
    public string Run(string[] args) => vpp.Run(args);

    public void Dispose()
    {
        server.Kill();
        server.Dispose();
    }
}
