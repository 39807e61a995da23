using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Cryptography;

namespace Vpp.Host.Tests;

/// <summary>A real process, for what cannot be tested inside this one: signals, clusters and browsers.</summary>
internal sealed class Child : IDisposable
{
    // Only a hang comes near this; nothing is asserted about time.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = [];

    public Child(
        string program,
        IEnumerable<string> args,
        string? database = null,
        int? heapMegabytes = null,
        string? token = null)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["VPP_POSTGRES"] = database;
        start.Environment["VPP_TOKEN"] = token;
        start.Environment["DOTNET_GCHeapHardLimit"] = heapMegabytes is int cap
            ? Invariant($"{(long)cap << 20:X}")
            : null;
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? string.Empty);
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? string.Empty);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public static string VppDll => Path.Combine(AppContext.BaseDirectory, "vpp.dll");

    public string Output => string.Join('\n', lines);

    public static Child Vpp(string? database, params string[] args) => new("dotnet", [VppDll, .. args], database);

    public static string? Find(params string[] programs) =>
        (Environment.GetEnvironmentVariable("PATH") ?? string.Empty)
            .Split(Path.PathSeparator)
            .SelectMany(folder => programs.Select(program => Path.Combine(folder, program)))
            .FirstOrDefault(File.Exists);

    /// <summary>A hash of every file of a run by its path, but for the pages, which carry the date.</summary>
    public static Dictionary<string, string> Results(string folder) =>
        Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) is not ("report.html" or ['.', ..]))
            .ToDictionary(
                path => Path.GetRelativePath(folder, path),
                path => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))));

    public int Count(string text) => lines.Count(line => line.Contains(text, StringComparison.Ordinal));

    public void WaitFor(string text, int times = 1) => WaitUntil(() => Count(text) >= times);

    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(10))
        {
            Assert.That(
                clock.Elapsed < Patience && (!process.HasExited || (Finish() >= 0 && condition())),
                Is.True,
                () => "It never happened:\n" + Output);
        }
    }

    public int Finish()
    {
        Assert.That(process.WaitForExit(Patience), Is.True, () => "It never ended:\n" + Output);
        process.WaitForExit();
        return process.ExitCode;
    }

    public int Terminate(string signal = "TERM")
    {
        using var kill = new Child("sh", ["-c", Invariant($"kill -{signal} {process.Id}")]);
        kill.Finish();
        return Finish();
    }

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        process.Kill(entireProcessTree: false);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
