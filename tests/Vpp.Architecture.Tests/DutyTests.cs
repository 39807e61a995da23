using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Vpp.Architecture.Tests;

/// <summary>Each layer keeps to its own job.</summary>
public partial class DutyTests
{
    [TestCase("solvers/Vpp.Solvers")]
    [TestCase("engine/Vpp.Engine")]
    [TestCase("engine/Vpp.Jobs")]
    public void The_physics_and_the_jobs_touch_no_file_and_no_console(string project) =>
        AssertNoUse(project, @"^System\.(Console|IO\.(File|Directory)\w*)$|AtomicFile$");

    [Test]
    public void Only_the_input_source_opens_an_input() =>
        Assert.That(
            Layers.Uses("engine/Vpp.Formats")
                .Where(use => use.Type is "System.IO.File" or "System.IO.FileStream")
                .Select(use => Path.GetFileName(use.File))
                .Distinct(),
            Is.EquivalentTo(new[] { "InputSource.cs", "AtomicFile.cs", "FilePaths.cs" }));

    [Test]
    public void Reports_never_solve()
    {
        AssertNoUse("reports/Vpp.Reports", @"\.(Predictor|JobRunner|PreparedJob|PreparedSweep)$");
        Assert.That(
            Layers.Uses("reports/Vpp.Reports")
                .Where(use =>
                    use.Type.StartsWith("Vpp.", StringComparison.Ordinal)
                    && use.Symbol is IMethodSymbol { Name: "Compute" or "From" or "Apply" }),
            Is.Empty);
    }

    [TestCase("scenarios/Vpp.Scenarios")]
    [TestCase("web/Vpp.Web")]
    [TestCase("host/Vpp.Host")]
    public void Scenarios_and_the_host_neither_draw_nor_solve(string project) =>
        AssertNoUse(project, @"^(ScottPlot|SkiaSharp)\.|\.Predictor$");

    [Test]
    public void The_server_writes_no_file_and_reads_only_its_own_boats_and_reports()
    {
        Use[] uses = Layers.Uses("web/Vpp.Web");
        string[] Users(Func<Use, bool> test) =>
            [.. uses.Where(test).Select(use => Path.GetFileName(use.File)).Distinct()];

        AssertNoUse("web/Vpp.Web", @"^System\.IO\.(File|FileStream|StreamWriter)$|AtomicFile$|ReportFolder$");
        Assert.That(Users(use => use.Symbol.Name == "Disk"), Is.EqualTo(new[] { "Starters.cs" }));
        Assert.That(
            Users(use => use.Type.StartsWith("System.IO.Directory", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "ReportShelf.cs" }));
    }

    [Test]
    public void No_text_of_the_library_names_a_flag() =>
        Assert.That(
            from project in Layers.Projects[..^1]
            from tree in Layers.Trees(project)
            from token in tree.GetRoot().DescendantTokens()
            where
                token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken
                && Flag().IsMatch(token.Text)
            select $"{tree.FilePath}: {token.Text}",
            Is.Empty);

    [Test]
    public void Lines_fit_120_columns() =>
        Assert.That(
            from path in Layers.Projects.Concat(["tests", "tools"]).SelectMany(Layers.Sources)
            from line in File.ReadLines(Files.InRepository(path)).Index()
            where line.Item.Length > 120
            select Invariant($"{path}:{line.Index + 1}"),
            Is.Empty);

    private static void AssertNoUse(string project, string types)
    {
        Use[] uses = Layers.Uses(project);

        Assert.That(
            uses.Select(use => use.Type),
            Does.Contain("System.Math").Or.Contain("System.Linq.Enumerable"),
            "Names must resolve.");
        Assert.That(uses.Where(use => Regex.IsMatch(use.Type, types)), Is.Empty);
    }

    [GeneratedRegex("--[a-z]")]
    private static partial Regex Flag();
}
