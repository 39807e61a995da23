using System.Diagnostics;
using System.Text;

namespace Vpp.Compatibility.Tests;

/// <summary>The <c>vpp</c> that is tested: this build, or the release's own where VPP_RECORD_FROM names it.</summary>
internal static class Tool
{
    /// <summary>Only a hang comes near this; nothing is asserted about time.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string? RecordFrom { get; } = Environment.GetEnvironmentVariable("VPP_RECORD_FROM");

    public static Process Start(string folder, string[] args, string? token = null) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [RecordFrom ?? Path.Combine(AppContext.BaseDirectory, "vpp.dll"), .. args])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                Environment = { ["VPP_TOKEN"] = token },
            })!;
}
