using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;

namespace Vpp.Benchmarks;

/// <summary>The YD-41 on 9 wind speeds by 31 angles, on one core, by the build in any folder.</summary>
internal static class LibraryPolar
{
    // new Predictor(boat, null).Polar(winds, null, threads: 1), through the public API that every release has.
    public static Func<object> In(string folder)
    {
        var build = new Build(folder);
        Assembly engine = build.LoadFromAssemblyName(new AssemblyName("Vpp.Engine"));
        Type file = build.LoadFromAssemblyName(new AssemblyName("Vpp.Formats")).GetType("Vpp.Formats.BoatFile")!;
        object spec = file.GetMethod("Read", [typeof(string)])!
            .Invoke(null, [Inputs.InRepository("scenarios/examples/boats/yd41.yaml")])!;
        object boat = engine.GetType("Vpp.Engine.Boats.Boat")!.GetMethod("From")!.Invoke(null, [spec])!;
        ConstructorInfo prepare = engine.GetType("Vpp.Engine.Sailing.Predictor")!.GetConstructors()[0];
        double[] winds = [4, 6, 8, 10, 12, 14, 16, 18, 20];
        MethodCallExpression polar = Expression.Call(
            Expression.New(
                prepare, Expression.Constant(boat), Expression.Default(prepare.GetParameters()[1].ParameterType)),
            prepare.DeclaringType!.GetMethod("Polar")!,
            Expression.Constant(winds),
            Expression.Default(typeof(double[])),
            Expression.Constant(1, typeof(int?)));
        return Expression.Lambda<Func<object>>(polar).Compile();
    }

    private sealed class Build(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.GetFullPath(Path.Combine(folder, assemblyName.Name + ".dll")) is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path)
                : null;
    }
}
