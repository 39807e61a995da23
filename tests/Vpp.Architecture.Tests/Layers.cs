using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Vpp.Architecture.Tests;

/// <summary>One use of a type or a member, from a source file.</summary>
internal sealed record Use(string File, int Line, ISymbol Symbol)
{
    public string Type =>
        (Symbol as INamedTypeSymbol ?? Symbol.ContainingType)?.OriginalDefinition.ToDisplayString() ?? string.Empty;

    public override string ToString() => Invariant($"{File}:{Line} uses {Symbol.ToDisplayString()}");
}

/// <summary>
/// The product's projects, as the compiler sees their source. Constants count too, which leave no trace in a DLL.
/// </summary>
internal static class Layers
{
    /// <summary>From the bottom up.</summary>
    public static readonly string[] Projects =
    [
        "solvers/Vpp.Solvers", "engine/Vpp.Engine", "engine/Vpp.Formats", "engine/Vpp.Jobs", "reports/Vpp.Reports",
        "scenarios/Vpp.Scenarios", "web/Vpp.Web", "host/Vpp.Host",
    ];

    private const string GlobalUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
          global using static System.FormattableString;
        """;

    private static readonly Dictionary<string, Lazy<Use[]>> Found = Projects.ToDictionary(
        project => project, project => new Lazy<Use[]>(() => [.. UsesIn(AssemblyOf(project), Trees(project))]));

    public static string AssemblyOf(string project) => project == "host/Vpp.Host" ? "vpp" : Path.GetFileName(project);

    public static IEnumerable<string> Sources(string folder) => Sources(folder, "*.cs");

    public static IEnumerable<string> Sources(string folder, string pattern) =>
        Directory.EnumerateFiles(Files.InRepository(folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Files.Root, path).Replace('\\', '/'))
            .Where(path =>
                !path.Contains("/obj/", StringComparison.Ordinal) && !path.Contains("/bin/", StringComparison.Ordinal));

    public static IEnumerable<SyntaxTree> Trees(string project) =>
        Sources(project)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Files.InRepository(path)), path: path));

    public static Use[] Uses(string project) => Found[project].Value;

    public static IEnumerable<Use> UsesIn(string assembly, IEnumerable<SyntaxTree> trees)
    {
        IEnumerable<MetadataReference> others = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assembly)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            assembly, trees.Append(CSharpSyntaxTree.ParseText(GlobalUsings)), others);

        // A name, or a type that is only implied, as in "new(...)".
        return from tree in compilation.SyntaxTrees
               let model = compilation.GetSemanticModel(tree)
               from node in tree.GetRoot().DescendantNodes()
               where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
               let symbol = model.GetSymbolInfo(node).Symbol
               where symbol is not (null or INamespaceSymbol)
               select new Use(tree.FilePath, node.GetLocation().GetLineSpan().StartLinePosition.Line + 1, symbol);
    }
}
