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
        double Json(Tool tool, int boats) => tool.Time(["polar", .. Enumerable.Repeat(boat, boats), "--json"]).Seconds;
        void Compare(string what, int unmeasured, int turns, Func<Tool, double> seconds) =>
            InTurns(what, unmeasured, turns, () => (seconds(earlier), seconds(current)));
        Compare("one boat as JSON", 1, 21, tool => Json(tool, 1));
        Compare("each further boat", 0, 7, tool => (Json(tool, 1 + Boats) - Json(tool, 1)) / Boats);
        Compare("one boat with pictures", 1, 15, tool => tool.Time(["polar", boat, "--out", work.FullName]).Seconds);
        work.Delete(recursive: true);
    }

    /// <summary>
    /// The library's polar of each kind of boat, and its time in that of the YD-41, which takes turns too.
    /// </summary>
    public static void MeasureKinds(string earlier, string current)
    {
        Console.WriteLine(Vector512.IsHardwareAccelerated ? "With AVX-512" : "Without AVX-512");
        (Build before, Build now) = (new Build(earlier), new Build(current));
        Func<double> Timer(Build build, string boat) => build.Call<Func<double>>(LibraryPolar.Timer, boat);
        Func<double> yardstick = Timer(now, "yd41");
        foreach (string boat in (string[])["yd41", "centreboarder", "catamaran", "trimaran", "dinghy"])
        {
            (Func<double> old, Func<double> ours) = (Timer(before, boat), Timer(now, boat));
            int turns = boat == "yd41" ? 601 : 101;
            InTurns(boat, turns, turns, () => (old(), ours()));
            double ratio = Enumerable.Range(0, 101).Select(_ => ours() / yardstick()).Order().ElementAt(50);
            Console.WriteLine(Invariant($"    {ratio:F1} times the YD-41's time"));
        }
    }

    private static void InTurns(string what, int unmeasured, int turns, Func<(double, double)> both)
    {
        (double Before, double Now)[] pairs =
            [.. Enumerable.Range(0, unmeasured + turns).Select(_ => both()).ToArray().Skip(unmeasured)];
        double Median(Func<(double Before, double Now), double> figure) =>
            pairs.Select(figure).Order().ElementAt(turns / 2);
        Console.WriteLine(
            Invariant($"  {what}: from {1000 * Median(pair => pair.Before):F2} ")
                + Invariant($"ms to {1000 * Median(pair => pair.Now):F2} ms, ")
                + Invariant($"{Median(pair => pair.Before / pair.Now):F2} times as fast"));
    }
}
