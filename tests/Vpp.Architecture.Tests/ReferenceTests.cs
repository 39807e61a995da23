using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace Vpp.Architecture.Tests;

/// <summary>References run one way, between the projects and between the engine's folders.</summary>
public class ReferenceTests
{
    private const string Engine = "engine/Vpp.Engine";

    // From the bottom up. The folders of one row stand beside each other, and use none of the others.
    private static readonly string[] EngineFolders =
    [
        "Core",
        "Geometry",
        "Boats",
        "Methods",
        "Estimation",
        "Forces",
        "Sailing Towing Stability Planing",
    ];

    [Test]
    public void A_project_references_only_those_below_it(
        [ValueSource(typeof(Layers), nameof(Layers.Projects))] string project)
    {
        string[] below = [.. Layers.Projects.TakeWhile(other => other != project).Select(Layers.AssemblyOf)];
        IEnumerable<string> declared = XDocument
            .Load(Files.InRepository($"{project}/{Path.GetFileName(project)}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));
        IEnumerable<string> compiled = Assembly
            .Load(Layers.AssemblyOf(project))
            .GetReferencedAssemblies()
            .Select(name => name.Name!)
            .Where(name => name.StartsWith("vpp", StringComparison.OrdinalIgnoreCase));

        Assert.That(declared.Concat(compiled).Except(below), Is.Empty);
    }

    [Test]
    public void Reports_scenarios_and_the_host_see_nobodys_internals(
        [ValueSource(typeof(Layers), nameof(Layers.Projects))] string project)
    {
        IEnumerable<string> friends = Assembly
            .Load(Layers.AssemblyOf(project))
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);

        Assert.That(friends.Intersect(["Vpp.Reports", "Vpp.Scenarios", "Vpp.Web", "vpp"]), Is.Empty);
    }

    [Test]
    public void A_folder_of_the_engine_uses_only_those_below_it()
    {
        Assert.That(
            Layers.Sources(Engine).Select(FolderOf).Distinct(),
            Is.EquivalentTo(EngineFolders.SelectMany(row => row.Split(' '))));
        Assert.That(Upward(Layers.Uses(Engine)), Is.Empty);
    }

    [TestCase("Core", "Vpp.Engine.Forces.SailSet.LeastReef")]
    [TestCase("Forces", "Vpp.Engine.Sailing.PointSolver.Calm")]
    [TestCase("Stability", "Vpp.Engine.Sailing.PointSolver.Calm")]
    public void A_use_upward_or_sideways_is_found(string folder, string constant)
    {
        var intruder = CSharpSyntaxTree.ParseText(
            $"class Intruder {{ double value = {constant}; }}", path: $"{Engine}/{folder}/Intruder.cs");
        IEnumerable<Microsoft.CodeAnalysis.SyntaxTree> declaring = Layers
            .Trees(Engine)
            .Where(tree =>
                constant.Contains($".{Path.GetFileNameWithoutExtension(tree.FilePath)}.", StringComparison.Ordinal));

        Assert.That(
            Upward(Layers.UsesIn("Vpp.Engine", declaring.Append(intruder))).Select(use => use.File),
            Does.Contain(intruder.FilePath));
    }

    private static string FolderOf(string path) => path.Split('/')[2];

    private static int Level(string folder) => Array.FindIndex(EngineFolders, row => row.Split(' ').Contains(folder));

    private static IEnumerable<Use> Upward(IEnumerable<Use> uses) =>
        from use in uses
        from declaration in use.Symbol.Locations
        where declaration.IsInSource && use.File.Length > 0
        let user = FolderOf(use.File)
        let used = FolderOf(declaration.SourceTree!.FilePath)
        where used != user && Level(used) >= Level(user)
        select use;
}
