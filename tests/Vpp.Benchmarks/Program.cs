using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Vpp.Benchmarks;

// What BenchmarkDotNet cannot see from inside a process. whole-program.sh builds the tools that these take.
switch (args)
{
    case ["release", string earlier, string current]:
        AgainstRelease.Measure(new Tool(earlier), new Tool(current));
        return 0;
    case ["kinds", string earlier, string current]:
        AgainstRelease.MeasureKinds(earlier, current);
        return 0;
    case ["speeds", string earlier, string current]:
        return SameSpeeds.Compare(earlier, current) ? 0 : 1;
    case ["scale", string folder]:
        Scaling.Measure(new Tool(folder));
        return 0;
    case ["serve", string folder]:
        using (var server = new ServedTool(new Tool(folder)))
        {
            await SliderLatency.Measure(server);
            return await ApiLoad.Measure(server) ? 0 : 1;
        }
}

// In this process, so that the baseline and everything that is compared with it share one run.
ManualConfig config = ManualConfig
    .CreateMinimumViable()
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(6))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Inputs.InRepository("artifacts/benchmarks"));
BenchmarkSwitcher.FromAssembly(typeof(Inputs).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config);
return 0;
