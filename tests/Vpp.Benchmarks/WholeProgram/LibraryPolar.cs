using System.Diagnostics;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;

namespace Vpp.Benchmarks;

/// <summary>An example boat on 9 wind speeds by 31 angles, on one core.</summary>
internal static class LibraryPolar
{
    /// <summary>
    /// Each call of the result prepares the boat, solves the polar, and gives the seconds that it took.
    /// </summary>
    public static Func<double> Timer(string name)
    {
        var boat = Boat.From(Inputs.Boat(name));
        double[] winds = [4, 6, 8, 10, 12, 14, 16, 18, 20];
        return () =>
        {
            long start = Stopwatch.GetTimestamp();
            new Predictor(boat).Polar(winds, threads: 1);
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        };
    }
}
