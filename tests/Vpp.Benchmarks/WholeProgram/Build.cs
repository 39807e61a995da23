using System.Reflection;
using System.Runtime.Loader;

namespace Vpp.Benchmarks;

/// <summary>Runs a method of these benchmarks on the libraries of the build in any folder.</summary>
internal sealed class Build(string folder) : AssemblyLoadContext
{
    private Assembly? benchmarks;

    /// <summary>The method must be static, and may take and return only types of the framework.</summary>
    public T Call<T>(Delegate method, params object[] arguments)
    {
        benchmarks ??= LoadFromAssemblyPath(typeof(Build).Assembly.Location);
        return (T)benchmarks.ManifestModule.ResolveMethod(method.Method.MetadataToken)!.Invoke(null, arguments)!;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.GetFullPath(Path.Combine(folder, assemblyName.Name + ".dll")) is var path && File.Exists(path)
            ? LoadFromAssemblyPath(path)
            : null;
}
