using System.Reflection;
using System.Text.RegularExpressions;

namespace Vpp.Compatibility.Tests;

/// <summary>A program that was compiled against a release finds all that it was bound to.</summary>
[TestFixtureSource(nameof(Libraries))]
public partial class BinaryCompatibilityTests(string version, string assembly)
{
    private const string Ending = ".api.txt";
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(byte)] = "byte",
        [typeof(char)] = "char",
        [typeof(double)] = "double",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(object)] = "object",
        [typeof(string)] = "string",
        [typeof(void)] = "void",
    };

    private static IEnumerable<string[]> Libraries =>
        from release in Release.All
        from path in Directory.GetFiles(release.Folder, "*" + Ending)
        select new[] { release.Version, Path.GetFileName(path)[..^Ending.Length] };

    private IEnumerable<string> Released =>
        File.ReadLines(Release.Of(version).PathOf(assembly + Ending)).Where(line => line is not ['#', ..]);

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

    // What a compiled caller is not bound to: nullability of references, default values, the names of a tuple's
    // elements, and modifiers. The first test holds those.
    [GeneratedRegex(
        """
        (?<!operator\ )!(?!=) | (?<!\b(bool|double|int|long))\? | ^~?((override|sealed|abstract|virtual|const)\ )*
        | \ =\ ("[^"]*"|default\([^)]*\)|[^,)]+)(?=[,)]) | \b(params|this|readonly)\x20
        | (?<=(->\ |<|,\ |\()\([^()]*)\ [A-Z]\w*(?=[,)])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UnboundDetail();

    // A type and its members, as the lists write them. They give every struct a constructor without parameters.
    private static IEnumerable<string> Lines(Type type) =>
    [
        Name(type),
        .. type.IsValueType ? [$"{Name(type)}.{type.Name}() -> void"] : Array.Empty<string>(),
        .. type.GetConstructors(Declared).Where(IsVisible).Select(made =>
            $"{Name(type)}.{type.Name.Split('`')[0]}({List(made.GetParameters())}) -> void"),
        .. type.GetMethods(Declared).Where(IsVisible).Select(method =>
            (method.IsStatic ? "static " : string.Empty)
                + $"{Name(type)}.{Signature(method)} -> {Name(method.ReturnType)}"),
        .. type.GetFields(Declared).Where(field => field.IsPublic).Select(field =>
            field.IsLiteral
                ? $"{Name(type)}.{field.Name} = {Literal(field.GetRawConstantValue())} -> {Name(field.FieldType)}"
                : $"{(field.IsStatic ? "static " : string.Empty)}{Name(type)}.{field.Name} -> {Name(field.FieldType)}"),
    ];

    private static bool IsVisible(MethodBase member) => member.IsPublic || member.IsFamily || member.IsFamilyOrAssembly;

    private static string Literal(object? value) => value is string text ? $"\"{text}\"" : Invariant($"{value}");

    private static string Signature(MethodInfo method) => method.Name.Split('_', 2) switch
    {
        ["get", "Item"] => $"this[{List(method.GetParameters())}].get",
        ["get", string name] => $"{name}.get",
        ["set", string name] when method.ReturnParameter.GetRequiredCustomModifiers() is [_] => $"{name}.init",
        ["set", string name] => $"{name}.set",
        ["op", "Equality"] => $"operator ==({List(method.GetParameters())})",
        ["op", "Inequality"] => $"operator !=({List(method.GetParameters())})",
        ["op", "Implicit"] => $"implicit operator {Name(method.ReturnType)}({List(method.GetParameters())})",
        _ => $"{method.Name}{Arguments(method.GetGenericArguments())}({List(method.GetParameters())})",
    };

    private static string List(ParameterInfo[] parameters) => string.Join(", ", parameters.Select(parameter =>
        $"{(parameter.IsOut ? "out " : string.Empty)}{Name(parameter.ParameterType)} {parameter.Name}"));

    private static string Arguments(Type[] types) =>
        types is [] ? string.Empty : $"<{string.Join(", ", types.Select(Name))}>";

    private static string Name(Type type) =>
        type.IsByRef ? Name(type.GetElementType()!)
        : type.IsArray ? Name(type.GetElementType()!) + "[]"
        : type.IsGenericParameter ? type.Name
        : Nullable.GetUnderlyingType(type) is Type value ? Name(value) + "?"
        : type.Name.StartsWith("ValueTuple`", StringComparison.Ordinal)
            ? $"({string.Join(", ", type.GenericTypeArguments.Select(Name))})"
        : Keywords.GetValueOrDefault(type)
            ?? $"{(type.IsNested ? Name(type.DeclaringType!) : type.Namespace)}.{type.Name.Split('`')[0]}"
                + Arguments(type.GetGenericArguments());
}
