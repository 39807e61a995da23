using MessagePack;
using Vpp.Jobs;

namespace Vpp.Scenarios.Storage;

/// <summary>
/// A <see cref="SweepVariant"/>. Its warnings and refusal are there as text, and since release 1.1 as data too.
/// </summary>
[MessagePackObject]
internal sealed record StoredVariant(
    [property: Key(0)] double[] Values,
    [property: Key(1)] double[][] Rows,
    [property: Key(2)] string[] Warnings,
    [property: Key(3)] string? Refusal,
    [property: Key(4)] double[]? ChangeByMethod,
    [property: Key(5)] StoredDiagnostic[]? Diagnostics,
    [property: Key(6)] StoredDiagnostic? Reason)
{
    public static StoredVariant Of(SweepVariant variant) =>
        new(
            [.. variant.Values],
            [.. variant.Rows.Select(row => row.ToArray())],
            [.. variant.Warnings.Select(warning => warning.Text)],
            variant.Refusal?.ToString(),
            variant.ChangeByMethod?.ToArray(),
            [.. variant.Warnings.Select(StoredDiagnostic.Of)],
            variant.Refusal is null ? null : StoredDiagnostic.Of(variant.Refusal));

    public SweepVariant ToVariant() =>
        new(Values, Rows, StoredDiagnostic.Read(Diagnostics), Reason?.ToDiagnostic(), ChangeByMethod);
}
