using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Vpp.Benchmarks;

if (args is ["serve", .. string[] vpp])
{
    using var server = new ServedTool(vpp.FirstOrDefault() ?? "vpp");
    await SliderLatency.Measure(server);
    return await ApiLoad.Measure(server) ? 0 : 1;
}

// In this process, so that the baseline and everything that is compared with it share one run.
ManualConfig config = ManualConfig
    .CreateMinimumViable()
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(6))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Inputs.InRepository("artifacts/benchmarks"));

// The comparison with a release needs a build of it, which against-release.sh makes.
bool hasRelease = Environment.GetEnvironmentVariable(ReleaseBenchmarks.Variable) is not null;
Type[] benchmarks =
[
    .. typeof(Inputs)
        .Assembly.GetExportedTypes()
        .Where(type => type.Name.EndsWith("Benchmarks", StringComparison.Ordinal))
        .Where(type => hasRelease || type != typeof(ReleaseBenchmarks)),
];
BenchmarkSwitcher.FromTypes(benchmarks).Run(args.Length > 0 ? args : ["--filter", "*"], config);
return 0;
