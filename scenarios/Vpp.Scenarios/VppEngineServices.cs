using Microsoft.Extensions.DependencyInjection.Extensions;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Scenarios;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds VppEngine to a Generic Host.</summary>
public static class VppEngineServices
{
    /// <summary>
    /// Registers an <see cref="InputSource"/> on the disk, a <see cref="JobRunner"/> and a
    /// <see cref="ScenarioRunner"/>, as singletons. Any of them that the application registers itself is used instead.
    /// </summary>
    /// <param name="services">The host's services.</param>
    /// <param name="threads">The most threads for one job; by default one for each core.</param>
    public static IServiceCollection AddVppEngine(this IServiceCollection services, int? threads = null)
    {
        services.TryAddSingleton(InputSource.Disk);
        services.TryAddSingleton(provider => new JobRunner(provider.GetRequiredService<InputSource>(), threads));
        services.TryAddSingleton(provider => new ScenarioRunner(provider.GetRequiredService<JobRunner>()));
        return services;
    }
}
