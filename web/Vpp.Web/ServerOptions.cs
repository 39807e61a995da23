using System.Net;

namespace Vpp.Web;

/// <summary>Where the server listens, and what it offers.</summary>
public sealed record ServerOptions
{
    /// <summary>Any but a loopback address needs a <see cref="Token"/>.</summary>
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>0 for any that is free. A browser keeps its boats by port, so the default is fixed.</summary>
    public int Port { get; init; } = 8041;

    /// <summary>What every request must bring; null for none.</summary>
    public string? Token { get; init; }

    /// <summary>The files that the page opens. They are read once, at the start.</summary>
    public IReadOnlyList<string> Boats { get; init; } = [];

    /// <summary>The folder whose scenario reports can be browsed.</summary>
    public string ReportsFolder { get; init; } = "out";

    /// <summary>The most threads for one job; null for one on each core.</summary>
    public int? Threads { get; init; }

    /// <summary>Where faults are told.</summary>
    public TextWriter Log { get; init; } = TextWriter.Null;
}
