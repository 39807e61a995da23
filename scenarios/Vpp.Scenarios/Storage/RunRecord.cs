using MessagePack;

namespace Vpp.Scenarios.Storage;

/// <summary>What a finished run had: enough to compare later ones with.</summary>
/// <param name="Jobs">Its jobs.</param>
/// <param name="Build">The <see cref="StoreKey.Build"/> that ran it; absent from the runs of release 1.0.</param>
[MessagePackObject]
internal sealed record RunRecord([property: Key(0)] JobRecord[] Jobs, [property: Key(1)] string? Build);

/// <summary>One job of a run.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Key">That of its result in the store; null where it gave none.</param>
/// <param name="Metrics">Its figures.</param>
/// <param name="Files">The names of its files.</param>
/// <param name="Failed">Whether some of its work gave no result, so that figures may be missing.</param>
/// <param name="Inputs">Its <see cref="Jobs.PreparedJob.Inputs"/>; absent from the runs of earlier releases.</param>
[MessagePackObject]
internal sealed record JobRecord(
    [property: Key(0)] string Id,
    [property: Key(1)] string? Key,
    [property: Key(2)] StoredMetric[] Metrics,
    [property: Key(3)] string[] Files,
    [property: Key(4)] bool Failed,
    [property: Key(5)] Dictionary<string, string>? Inputs = null);
