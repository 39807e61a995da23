using BenchmarkDotNet.Attributes;
using Vpp.Engine.Boats;
using Vpp.Engine.Planing;

namespace Vpp.Benchmarks;

/// <summary>The deep-V at 36 speeds.</summary>
public class PlaningBenchmarks
{
    private readonly BoatSpec boat = Inputs.Boat("deep-v");
    private readonly double[] speeds = [.. Enumerable.Range(10, 36).Select(knots => (double)knots)];

    [Benchmark(Baseline = true)]
    public PlaningCurve ShortForm() => PlaningCurve.Compute(boat, speeds, PlaningMethod.Savitsky);

    [Benchmark]
    public PlaningCurve LongForm() => PlaningCurve.Compute(boat, speeds, PlaningMethod.SavitskyLong);
}
