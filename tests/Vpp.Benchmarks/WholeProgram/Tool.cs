using System.Diagnostics;

namespace Vpp.Benchmarks;

/// <summary>A published build of vpp.</summary>
internal sealed record Tool(string Folder)
{
    public Process Start(IEnumerable<string> args) =>
        Process.Start(
            new ProcessStartInfo(Path.Combine(Folder, "vpp"), args)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;

    /// <summary>What a command prints.</summary>
    public string Run(string[] args)
    {
        using Process command = Start(args);
        return command.StandardOutput.ReadToEnd();
    }

    /// <summary>
    /// From start to exit, with its output read and thrown away. Watching its memory slows it a little.
    /// </summary>
    public (double Seconds, long Megabytes) Time(IEnumerable<string> args, bool watchesMemory = false)
    {
        long start = Stopwatch.GetTimestamp(),
            peak = 0;
        using Process command = Start(args);
        Task output = command.StandardOutput.BaseStream.CopyToAsync(Stream.Null, 1 << 18);
        Task<string> messages = command.StandardError.ReadToEndAsync();
        while (!command.WaitForExit(watchesMemory ? 10 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakOf(command));
        }

        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        output.Wait();
        return command.ExitCode == 0 ? (seconds, peak >> 20) : throw new InvalidOperationException(messages.Result);
    }

    private static long PeakOf(Process command)
    {
        try
        {
            command.Refresh();
            return command.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
