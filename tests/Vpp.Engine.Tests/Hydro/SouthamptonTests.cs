using MathNet.Numerics;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Slender;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Hydro;

public class SouthamptonTests
{
    [Test]
    public void The_form_factors() =>
        Assert.That(
            new[]
            {
                Southampton.FormFactor(8.5, inPair: false),
                Southampton.FormFactor(8.5, inPair: true),
                Southampton.FormFactor(12, inPair: false),
            },
            Is.EqualTo(new[] { 1.1726, 1.2873, 1.1 }).Within(1e-4));

    [Test]
    public void A_catamaran_of_twelve_metres()
    {
        BoatSpec spec = BoatFile
            .Parse("type: catamaran\nhull: { lwl: 12, spacing: 4.8 }")
            .With("hull.canoe_volume", Math.Pow(12 / 8.5, 3));

        Assert.That(
            Coefficients(spec, ResistanceMethod.DelftBlend, [0.5]), Is.All.EqualTo(0.0065988).Within(0.02).Percent);
    }

    [Test]
    public void Against_the_tank(
        [Values(ResistanceMethod.Southampton, ResistanceMethod.Michell)] ResistanceMethod method,
        [Range(0, 4)] int column)
    {
        string[][] tank = Files.SharedRows("validation/southampton-ct.csv");
        List<double> errors = [];
        foreach (string[] model in Files.SharedRows("validation/southampton-models.csv"))
        {
            double bwl = 1.6 / Files.Number(model[2]);
            BoatSpec spec = BoatFile
                .Parse("hull: { lwl: 1.6, cp: 0.693, lcb: -6.4 }\nwater: { density: 1000, viscosity: 1.14e-6 }")
                .With("hull.bwl", bwl)
                .With("hull.canoe_draft", bwl / Files.Number(model[3]))
                .With("hull.canoe_volume", Math.Pow(1.6 / Files.Number(model[4]), 3))
                .With("hull.wetted_area", Files.Number(model[5]));
            spec = column == 0 ? spec : spec.With(Keys.Type, "catamaran").With("hull.spacing", 0.16 * (column + 1));
            string[][] rows = Array.FindAll(
                tank, row => row[0] == model[0] && Files.Number(row[1]) >= 0.4 && row[2 + column].Length > 0);
            errors.AddRange(
                Coefficients(spec, method, Array.ConvertAll(rows, row => Files.Number(row[1])))
                    .Zip(rows, (ours, row) => 100 * ((1000 * ours / Files.Number(row[2 + column])) - 1)));
        }

        TestContext.Out.WriteLine(Invariant($"figure: {errors.Average(Math.Abs):F1} %, bias {errors.Average():F1} %"));
        Assert.That(errors, Has.Count.GreaterThan(110));
        Assert.That(errors.Average(Math.Abs), Is.LessThan(method == ResistanceMethod.Michell ? 10 : 5));
    }

    [Test]
    public void Our_part_of_the_table_is_the_least_squares_fit_to_the_tank()
    {
        var slenderness = Files
            .SharedRows("validation/southampton-models.csv")
            .ToDictionary(model => model[0], model => Files.Number(model[4]));
        string[][] tank = Files.SharedRows("validation/southampton-ct.csv");
        var laws =
            from row in CoefficientTable.Load("southampton").Numbers()
            from column in Enumerable.Range(0, 5)
            where row[0] is 0.3 or 0.35 or 0.45 || column is not (0 or 3)
            select (row, column);
        foreach ((double[] row, int column) in laws)
        {
            double friction = 75 / Math.Pow(Math.Log10(row[0] * Math.Sqrt(9.81 * 1.6) * 1.6 / 1.14e-6) - 2, 2);
            string[][] runs = Array.FindAll(tank, run => Files.Number(run[1]) == row[0] && run[2 + column].Length > 0);
            double Measured(string[] run) =>
                (Files.Number(run[2 + column]) - friction)
                / (column == 0 ? 1 : row[1] * Math.Pow(slenderness[run[0]], row[2]));
            (double level, double power) = Fit.Line(
                Array.ConvertAll(runs, run => Math.Log(slenderness[run[0]])),
                Array.ConvertAll(runs, run => Math.Log(Measured(run))));

            Assert.That(
                new[] { Math.Log(row[1 + (2 * column)]), row[2 + (2 * column)] },
                Is.EqualTo(new[] { level, power }).Within(1e-3));
        }
    }

    [TestCase(1.2, true)]
    [TestCase(1.1, false)]
    public void Michell_warns_of_a_beamy_hull(double bwl, bool warns) =>
        Assert.That(
            ResistanceCurve
                .Compute(
                    Boat.From(BoatFile.Parse("hull: { lwl: 9.2, canoe_volume: 2 }").With("hull.bwl", bwl)),
                    [9],
                    new ModelOptions { Method = ResistanceMethod.Michell })
                .Warnings.Any(text => text.Contains("too beamy", StringComparison.Ordinal)),
            Is.EqualTo(warns));

    private static IEnumerable<double> Coefficients(BoatSpec spec, ResistanceMethod method, double[] froude) =>
        ResistanceCurve
            .AtFroudeNumbers(Boat.From(spec), froude, new ModelOptions { Method = method }, new Towing())
            .Points.Select(point =>
                point.Total
                / (0.5 * Water.Of(spec).Density * Math.Pow(point.SpeedKnots * Units.Knot, 2) * point.WettedArea));
}
