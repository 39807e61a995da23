using System.Text.Json.Nodes;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Formats;

namespace Vpp.Host.Tests;

/// <summary>
/// The range of a speed, whose half-width in ln(speed) is exp(Σ coefficient·term). Each coefficient is looked up in
/// uncertainty.csv by the name of its row.
/// </summary>
public class SpeedRangeTests
{
    // Every term but the level is 0 for this yacht on a beam reach in 11 kn.
    private const string Yacht = """
        year: 2005
        mass: 6500
        hull: { loa: 11, lwl: 10, beam: 3.5, draft: 2, wetted_area: 23 }
        sails: [{ type: main, area: 34 }, { type: jib, area: 28 }, { type: spinnaker, area: 80 }]
        """;

    private static readonly Dictionary<string, double> Coefficients = File
        .ReadLines(Files.InRepository("engine/Vpp.Engine/Tables/uncertainty.csv"))
        .Skip(1)
        .Select(line => line.Split(','))
        .ToDictionary(cells => cells[0], cells => Files.Number(cells[1]));

    // The usual beam is 0.68·Loa^0.68, and the usual Loa/∇^(1/3) is 6.2.
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["Level"] = new(1),
        ["LightAir"] = new(Math.Log(2)) { Tws = 5.5 },
        ["Breeze"] = new(Math.Log(1.5)) { Tws = 16.5 },
        ["CloseHauled"] = new(0.8) { Twa = 47 },
        ["CloseHauledInBreeze"] = new(0.8 * Math.Log(2))
        {
            Tws = 22,
            Twa = 47,
            Others = [("CloseHauled", 0.8), ("Breeze", Math.Log(2))],
        },
        ["Running"] = new(0.75) { Twa = 165 },
        ["NoSpinnaker"] = new(0.4) { Boat = spec => spec with { Sails = [.. spec.Sails.Take(2)] } },
        ["Light"] = new(8 - 6.2 - 0.5)
        {
            Boat = spec => spec.With("mass", 1025 * Math.Pow(11 / 8.0, 3)).With("hull.wetted_area", 17),
        },
        ["Narrow"] = new(Math.Log(0.68 * Math.Pow(11, 0.68) / 2.8) - 0.05)
        {
            Boat = spec => spec.With("hull.beam", 2.8),
        },
        ["Small"] = new(-Math.Log(0.8)) { Boat = spec => Scaled(spec, 0.8, beam: 3) },
        ["Large"] = new(Math.Log(1.5) - 0.2) { Boat = spec => Scaled(spec, 1.5, beam: 4.6) },
        ["NoLength"] = new(1) { LeftOut = "lwl: 10," },
        ["NoWettedArea"] = new(1) { LeftOut = ", wetted_area: 23" },
        ["NoYear"] = new(1) { LeftOut = "lwl: 10,|year: 2005", Others = [("NoLength", 1)] },
        ["NoBeamOrDraft"] = new(0.5) { LeftOut = "draft: 2," },
        ["OtherResistance"] = new(1) { Options = new() { Method = ResistanceMethod.Keuning2008 } },
        ["OtherSails"] = new(1) { Options = new() { Sails = SailModel.Hazen } },
        ["OtherHeelOrSideForce"] = new(1) { Options = new() { SideForce = SideForceMethod.Keuning1998 } },
    };

    private static IEnumerable<string> Terms => Cases.Keys;

    [Test]
    public void Every_row_of_the_table_is_tested() =>
        Assert.That(Terms.Append("Planing"), Is.EquivalentTo(Coefficients.Keys));

    [TestCaseSource(nameof(Terms))]
    public void A_term_has_the_coefficient_of_its_own_row(string term)
    {
        Case known = Cases[term];
        PolarPoint point = known.Solve();

        Assert.That(
            point.UncertaintyPercent, Is.EqualTo(Percent(point, [(term, known.Value), .. known.Others])).Within(1e-9));
    }

    [Test]
    public void The_range_widens_at_planing_speeds()
    {
        PolarPoint point = (Cases["Light"] with { Tws = 22, Twa = 120 }).Solve();

        Assert.That(point.Equilibrium!.FroudeNumber, Is.InRange(0.55, 0.9));
        Assert.That(
            point.UncertaintyPercent,
            Is.EqualTo(Percent(point, [("Light", Cases["Light"].Value), ("Breeze", Math.Log(2))])).Within(1e-9));
    }

    // In this wind the regression alone would give each of these boats a narrower range.
    [TestCase("catamaran", 0.4)]
    [TestCase("trimaran", 0.4)]
    [TestCase("dinghy", 0.2)]
    [TestCase("long-keeler", 0.12)]
    [TestCase("centreboarder", 0.12)]
    public void A_kind_that_no_certificate_checks_has_a_least_range_either_way(string boat, double halfWidth)
    {
        JsonNode point = Run.Ok("point", Files.Boat(boat), "--tws", "7", "--twa", "170", "--json").Json;

        Assert.That(
            point.Numbers("speed_low_kn speed_high_kn").Select(end => Math.Log(end / point.Number("speed_kn"))),
            Is.EqualTo(new[] { -halfWidth, halfWidth }).Within(1e-9));
    }

    // Every point has the level, and the planing term from Fn 0.4.
    private static double Percent(PolarPoint point, (string Name, double Value)[] terms)
    {
        (string Name, double Value)[] always =
        [
            ("Level", 1), ("Planing", Math.Max(0, point.Equilibrium!.FroudeNumber - 0.4)),
        ];
        return 100 * Math.Exp(terms.Union(always).Sum(term => Coefficients[term.Name] * term.Value));
    }

    private static BoatSpec Scaled(BoatSpec spec, double scale, double beam) =>
        spec.With("mass", 6500 * Math.Pow(scale, 3))
            .With("hull.wetted_area", 23 * scale * scale)
            .With("hull.loa", 11 * scale)
            .With("hull.lwl", 10 * scale)
            .With("hull.beam", beam);

    /// <summary>A change to the yacht, the wind or the methods that gives a term this value.</summary>
    private sealed record Case(double Value)
    {
        public double Tws { get; init; } = 11;

        public double Twa { get; init; } = 90;

        /// <summary>The parts of the file that are taken out, separated by bars.</summary>
        public string LeftOut { get; init; } = string.Empty;

        public Func<BoatSpec, BoatSpec> Boat { get; init; } = spec => spec;

        public ModelOptions Options { get; init; } = new();

        /// <summary>The terms that cannot be 0 beside it.</summary>
        public (string Name, double Value)[] Others { get; init; } = [];

        public PolarPoint Solve()
        {
            using var scratch = new Scratch();
            string text = string.Concat(Yacht.Split(LeftOut.Split('|'), StringSplitOptions.None));
            BoatSpec spec = Boat(BoatFile.Read(scratch.Write("boat.yaml", text)));
            return new Predictor(Engine.Boats.Boat.From(spec), Options).Point(Tws, Twa);
        }
    }
}
