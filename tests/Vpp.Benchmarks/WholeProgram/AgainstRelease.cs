using System.Diagnostics;
using System.Runtime.Intrinsics;

namespace Vpp.Benchmarks;

/// <summary>
/// Two builds take turns at the same work, so that whatever else the machine does falls on both. Each figure is a
/// median.
/// </summary>
internal static class AgainstRelease
{
    private const int Boats = 300;

    public static void Measure(Tool earlier, Tool current)
    {
        Console.WriteLine(Vector512.IsHardwareAccelerated ? "With AVX-512" : "Without AVX-512");
        string boat = Inputs.InRepository("scenarios/examples/boats/yd41.yaml");
        DirectoryInfo work = Directory.CreateTempSubdirectory("vpp-benchmark-");
        Dictionary<Tool, Func<object>> polars = new[] { earlier, current }.ToDictionary(
            tool => tool, tool => LibraryPolar.In(tool.Folder));
        double Polar(Tool tool)
        {
            long start = Stopwatch.GetTimestamp();
            polars[tool]();
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        double Json(Tool tool, int boats) => tool.Time(["polar", .. Enumerable.Repeat(boat, boats), "--json"]).Seconds;
        void Compare(string what, int unmeasured, int turns, Func<Tool, double> seconds)
        {
            (double Before, double Now)[] pairs =
            [
                .. Enumerable.Range(0, unmeasured + turns)
                    .Select(_ => (seconds(earlier), seconds(current)))
                    .ToArray()
                    .Skip(unmeasured),
            ];
            double Median(Func<(double Before, double Now), double> figure) =>
                pairs.Select(figure).Order().ElementAt(turns / 2);
            Console.WriteLine(
                Invariant($"  {what}: from {1000 * Median(pair => pair.Before):F2} ")
                    + Invariant($"ms to {1000 * Median(pair => pair.Now):F2} ms, ")
                    + Invariant($"{Median(pair => pair.Before / pair.Now):F2} times as fast"));
        }

        Compare("the library's polar", 600, 601, Polar);
        Compare("one boat as JSON", 1, 21, tool => Json(tool, 1));
        Compare("each further boat", 0, 7, tool => (Json(tool, 1 + Boats) - Json(tool, 1)) / Boats);
        Compare("one boat with pictures", 1, 15, tool => tool.Time(["polar", boat, "--out", work.FullName]).Seconds);
        work.Delete(recursive: true);
    }
}
