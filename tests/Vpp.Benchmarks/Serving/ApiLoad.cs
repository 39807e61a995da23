using System.Diagnostics;
using Vpp.Web.Tests;

namespace Vpp.Benchmarks;

/// <summary>
/// 10,000 requests, each held to the command line's answer, with the server's memory after each thousand.
/// </summary>
internal static class ApiLoad
{
    private static readonly string[] Boats = ["yd41", "cruiser", "brochure", "long-keeler", "bilge-keeler"];

    /// <summary>False where an answer was wrong.</summary>
    public static async Task<bool> Measure(ServedTool server)
    {
        var traffic = new Traffic(
            Boats.Select(boat => Inputs.InRepository($"scenarios/examples/boats/{boat}.yaml")), server.Run);
        List<long> memory = [];
        var clock = Stopwatch.StartNew();
        for (int thousand = 0; thousand < 10; thousand++)
        {
            await traffic.Send(server.Url, 1000, seed: thousand);
            memory.Add(server.Megabytes);
        }

        Console.WriteLine(
            Invariant($"10,000 requests in {clock.Elapsed.TotalSeconds:0} s, {traffic.Faults.Count} answered wrongly"));
        Console.WriteLine(
            Invariant($"memory {string.Join(' ', memory)} MB: ")
                + Invariant($"at the end {(double)memory[^1] / memory[4]:0.00} times that at half way"));
        traffic.Faults.Take(10).ToList().ForEach(Console.WriteLine);
        return traffic.Faults.IsEmpty;
    }
}
