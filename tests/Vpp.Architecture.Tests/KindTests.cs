using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Vpp.Engine;
using Vpp.Engine.Boats;

namespace Vpp.Architecture.Tests;

/// <summary>Each kind of boat lives in one place, and no other code asks a boat which kind it is.</summary>
public class KindTests
{
    private const string Engine = "engine/Vpp.Engine";
    private const string Kinds = Engine + "/Estimation/Kinds/";

    // These may not even read what only tells a multihull or a ballasted boat from the others.
    private static readonly string[] BlindFolders = [Engine + "/Sailing/", "reports/", "web/"];

    // Each of these files may use the one thing that is named beside it.
    private static readonly (string File, string What)[] Exceptions =
    [
        // The choices of the type key come from the enum.
        (Engine + "/Boats/Keys.cs", nameof(BoatType)),

        // The public properties Boat.Type and StudyOutline.BoatType are declared here.
        (Engine + "/Estimation/Boat.cs", nameof(BoatType)),
        ("engine/Vpp.Jobs/Studies/StudyOutline.cs", nameof(BoatType)),

        // A boat keeps the platform that its kind estimated, for that kind to read.
        (Engine + "/Estimation/Boat.cs", "Multihull"),

        // The user names a kind in this request, which looks it up in the table.
        ("engine/Vpp.Jobs/Checking/NewBoatRequest.cs", nameof(BoatType)),

        // Some example files are named after their kind, and this file puts the examples in order.
        ("web/Vpp.Web/Design/Starters.cs", "word"),
    ];

    private static readonly string[] Words = [.. Enum.GetValues<BoatType>().Select(type => MethodNames.Of(type))];

    // A Razor file is not compiled here, so it is searched as text.
    private static readonly Regex InMarkup = new(
        $"""BoatType|[Bb]oat\??\.Type\b|Boat\s*(\.|:\s*\x7B\s*)Type\b|Multihull|"({string.Join('|', Words)})"\B""");

    [Test]
    public void No_code_outside_the_kinds_asks_which_kind_a_boat_is(
        [ValueSource(typeof(Layers), nameof(Layers.Projects))] string project) =>
        Assert.That(
            Questions(Layers.Uses(project), Layers.Trees(project))
                .Where(question => !IsIn(question.File, [Kinds]))
                .Where(question => !Exceptions.Contains((question.File, question.What))),
            Is.Empty);

    [Test]
    public void No_markup_of_the_page_asks_which_kind_a_boat_is()
    {
        string[] pages = [.. Layers.Sources("web", "*.razor")];

        Assert.That(pages, Is.Not.Empty);
        Assert.That(
            from path in pages
            from line in File.ReadLines(Files.InRepository(path)).Index()
            where InMarkup.IsMatch(line.Item)
            select Invariant($"{path}:{line.Index + 1}"),
            Is.Empty);
    }

    [Test]
    public void Every_exception_and_skip_is_still_needed()
    {
        Question[] all = [.. Layers.Projects.SelectMany(one => Questions(Layers.Uses(one), Layers.Trees(one)))];

        Assert.That(Exceptions.Except(all.Select(question => (question.File, question.What))), Is.Empty);
    }

    [Test]
    public void The_table_gives_each_type_its_own_kind([Values] BoatType type) =>
        Assert.That(
            new Jobs.JobRunner(Formats.InputSource.Disk).Run(new Jobs.NewBoatRequest { Kind = type }).Boat.Type,
            Is.EqualTo(type));

    [Test]
    public void A_question_in_code_is_found()
    {
        (string Folder, string Expression, bool IsQuestion)[] cases =
        [
            ("Towing", "boat.Type == BoatType.Dinghy", true),
            ("Towing", "boat.Type == default", true),
            ("Towing", "boat is { Type: 0 }", true),
            ("Towing", "boat.Kind is Trimaran", true),
            ("Towing", "boat.Kind is MultihullKind", true),
            ("Towing", "boat.Kind.Name == \"catamaran\"", true),
            ("Towing", "boat.Multihull is null", true),
            ("Towing", "boat.Kind.IsBallasted", false),
            ("Sailing", "boat.Kind.HullCount > 1", true),
            ("Sailing", "boat.Spec.HullCount > 1", true),
            ("Sailing", "boat.Kind.IsBallasted", true),
            ("Sailing", "boat.HullsInPlan.Count > 1", true),
            ("Sailing", "boat.Kind.LeastGm < 0", false),
        ];
        SyntaxTree[] intruders =
        [
            .. cases.Select((one, i) =>
                CSharpSyntaxTree.ParseText(
                    "using Vpp.Engine.Boats; using Vpp.Engine.Estimation; "
                        + $"file class Intruder {{ bool Ask(Boat boat) => {one.Expression}; }}",
                    path: Invariant($"{Engine}/{one.Folder}/Intruder{i}.cs"))),
        ];
        IEnumerable<Use> uses = Layers
            .UsesIn("Vpp.Engine", [.. intruders, .. Layers.Trees(Engine)])
            .TakeWhile(use => use.File.Contains("/Intruder", StringComparison.Ordinal));
        string[] found = [.. Questions(uses, intruders).Select(question => question.File)];

        Assert.That(
            cases.Where((_, i) => found.Contains(intruders[i].FilePath)),
            Is.EqualTo(cases.Where(one => one.IsQuestion)));
    }

    [TestCase("@if (polar.Boat.Type == BoatType.Dinghy)", true)]
    [TestCase("@if (polar.Boat.Type != default)", true)]
    [TestCase("@if (polar is { Boat: { Type: 0 } })", true)]
    [TestCase("@if (kind == \"trimaran\")", true)]
    [TestCase("<p>A catamaran has two hulls: @request.Type</p>", false)]
    public void A_question_in_markup_is_found(string line, bool isQuestion) =>
        Assert.That(InMarkup.IsMatch(line), Is.EqualTo(isQuestion));

    private static bool IsIn(string file, string[] paths) =>
        paths.Any(path => file.StartsWith(path, StringComparison.Ordinal));

    private static IEnumerable<Question> Questions(IEnumerable<Use> uses, IEnumerable<SyntaxTree> trees) =>
        [
            .. from use in uses
               let what = WhatIsAsked(use)
               where what is not null
               select new Question(use.File, use.Line, what),
            .. from tree in trees
               from token in tree.GetRoot().DescendantTokens()
               where token.IsKind(SyntaxKind.StringLiteralToken) && Words.Contains(token.ValueText)
               select new Question(tree.FilePath, token.GetLocation().GetLineSpan().StartLinePosition.Line + 1, "word"),
        ];

    private static string? WhatIsAsked(Use use)
    {
        (ISymbol symbol, INamedTypeSymbol? owner) = (use.Symbol, use.Symbol.ContainingType);
        ITypeSymbol? type = symbol switch
        {
            ITypeSymbol named => named,
            IPropertySymbol property => property.Type,
            IFieldSymbol field => field.Type,
            IMethodSymbol method => method.ReturnType,
            _ => null,
        };
        return owner?.Name == nameof(BoatType) || IsOneKind(symbol as ITypeSymbol ?? owner) ? symbol.Name
            : type?.Name == nameof(BoatType) ? nameof(BoatType)
            : symbol is IPropertySymbol { Name: "Multihull" } && owner?.Name == nameof(Boat) ? symbol.Name
            : IsIn(use.File, BlindFolders) && TellsKindsApart(use, type) ? symbol.Name
            : null;
    }

    private static bool IsOneKind(ITypeSymbol? type) =>
        type?.BaseType is INamedTypeSymbol parent && (parent.Name == "BoatKind" || IsOneKind(parent));

    // The force diagram draws the hulls, but nothing else needs to know how many there are.
    private static bool TellsKindsApart(Use use, ITypeSymbol? type) =>
        type?.Name == "Multihull"
        || Regex.IsMatch(use.Symbol.Name, "Multihull|Catamaran|Trimaran|Dinghy|Keelboat|HullCount|Is(Unb|B)allasted")
        || (use.Symbol.Name == nameof(Boat.HullsInPlan) && Path.GetFileName(use.File) != "ForceFigure.cs");

    private sealed record Question(string File, int Line, string What);
}
