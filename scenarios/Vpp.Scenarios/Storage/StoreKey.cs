using System.Security.Cryptography;
using System.Text;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Scenarios.Storage;

/// <summary>The key of a stored result: that of its job, and the code that reports and stores it.</summary>
internal static class StoreKey
{
    private const int Length = 32;

    /// <summary>Names all the code that makes an entry. The entries of another build are never served.</summary>
    public static string Build { get; } =
        Hash($"{JobRunner.Build} {typeof(Report).Module.ModuleVersionId} {typeof(StoreKey).Module.ModuleVersionId}");

    public static string Of(PreparedJob job) => Hash($"{Build} {job.Key}");

    public static string OfChunk(string key, int chunk) => Invariant($"{key}-{chunk}");

    /// <summary>The key of the result that an entry is, or is a chunk of; null for a file that is no entry.</summary>
    public static string? ResultOf(string entry) =>
        entry.Split('-')[0] is { Length: Length } key && key.All(char.IsAsciiHexDigitLower) ? key : null;

    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..Length];
}
