using System.Reflection;
using System.Text.RegularExpressions;

namespace Vpp.Compatibility.Tests;

/// <summary>A program that was compiled against release 1.0 finds all that it was bound to.</summary>
[TestFixture("Vpp.Engine")]
[TestFixture("Vpp.Formats")]
public partial class BinaryCompatibilityTests(string assembly)
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(double)] = "double",
        [typeof(int)] = "int",
        [typeof(object)] = "object",
        [typeof(string)] = "string",
        [typeof(void)] = "void",
    };

    private IEnumerable<string> Released =>
        File.ReadLines(Release.PathOf($"{assembly}.api.txt")).Where(line => line is not ['#', ..]);

    // The build holds these files to the code, with its nullability and default values.
    [Test]
    public void Every_released_line_is_still_recorded_as_shipped()
    {
        string project = Path.GetDirectoryName(
            Directory.GetFiles(Files.Root, $"{assembly}.csproj", SearchOption.AllDirectories).Single())!;
        IEnumerable<string> shipped = File.ReadLines(Path.Combine(project, "PublicAPI.Shipped.txt"));
        IEnumerable<string> unshipped = File.ReadLines(Path.Combine(project, "PublicAPI.Unshipped.txt"));

        Assert.That(Released.Except(shipped), Is.Empty);
        Assert.That(Released.Select(line => "*REMOVED*" + line).Intersect(unshipped), Is.Empty);
    }

    [Test]
    public void Every_released_type_and_signature_is_in_the_built_assembly()
    {
        IEnumerable<string> built = Assembly.Load(assembly).GetExportedTypes().SelectMany(Lines);

        Assert.That(Released.Select(Bare).Except(built.Select(Bare)), Is.Empty);
    }

    private static string Bare(string line) => UnboundDetail().Replace(line, string.Empty);

    // What a compiled caller is not bound to: nullability of references, default values, and overriding.
    [GeneratedRegex(@"!(?!=)|(?<!\b(bool|double|int))\?| = [^,)]+(?=[,)])|^override ")]
    private static partial Regex UnboundDetail();

    // A type and its members, as the lists write them.
    private static IEnumerable<string> Lines(Type type) =>
    [
        Name(type),
        .. type.GetConstructors().Select(made => $"{Name(type)}.{type.Name}({List(made.GetParameters())}) -> void"),
        .. type.GetMethods(Declared).Select(method =>
            (method.IsStatic ? "static " : string.Empty)
                + $"{Name(type)}.{Signature(method)} -> {Name(method.ReturnType)}"),
        .. type.GetFields(Declared).Where(field => field.IsLiteral).Select(field =>
            Invariant($"{Name(type)}.{field.Name} = {field.GetRawConstantValue()} -> {Name(field.FieldType)}")),
    ];

    private static string Signature(MethodInfo method) => method.Name.Split('_', 2) switch
    {
        ["get", "Item"] => $"this[{List(method.GetParameters())}].get",
        ["get", string name] => $"{name}.get",
        ["set", string name] when method.ReturnParameter.GetRequiredCustomModifiers() is [_] => $"{name}.init",
        ["op", "Equality"] => $"operator ==({List(method.GetParameters())})",
        ["op", "Inequality"] => $"operator !=({List(method.GetParameters())})",
        _ => $"{method.Name}({List(method.GetParameters())})",
    };

    private static string List(ParameterInfo[] parameters) => string.Join(", ", parameters.Select(parameter =>
        $"{(parameter.IsOut ? "out " : string.Empty)}{Name(parameter.ParameterType)} {parameter.Name}"));

    private static string Name(Type type) =>
        type.IsByRef ? Name(type.GetElementType()!)
        : Nullable.GetUnderlyingType(type) is Type value ? Name(value) + "?"
        : type.IsGenericType
            ? $"{type.Namespace}.{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>"
        : Keywords.GetValueOrDefault(type, $"{type.Namespace}.{type.Name}");
}
