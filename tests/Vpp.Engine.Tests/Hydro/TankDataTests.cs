using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods.Delft;

namespace Vpp.Engine.Tests.Hydro;

/// <summary>The 308 towing-tank points of Delft series 1, in 1000·Rr/W.</summary>
public class TankDataTests
{
    // The limits are the errors of an independent implementation, printed to three decimals and to one.
    // The default method has none of its own, and must beat the 2008 method that it starts from.
    [TestCase(ResistanceMethod.Gerritsma1992, false, 0.565, 0.273, 2.9)]
    [TestCase(ResistanceMethod.Keuning1998, false, 2.699, 1.571, 15.8)]
    [TestCase(ResistanceMethod.Keuning2008, false, 2.920, 1.649, 15.8)]
    [TestCase(ResistanceMethod.Keuning1998, true, 1.166, 0.729, 8.5)]
    [TestCase(ResistanceMethod.Keuning2008, true, 1.365, 0.806, 8.4)]
    [TestCase(ResistanceMethod.DelftBlend, true, 1.365, 0.806, 8.4)]
    public void Errors_are_no_worse_than_the_reference(
        ResistanceMethod method, bool withKeel, double rmse, double mae, double percentWhenFast)
    {
        (double Froude, double Measured, double Error)[] rows =
        [
            .. Files.SharedRows("validation/delft-tank-series1.csv")
                .Select(row =>
                {
                    BoatSpec hull = DelftSeries.Model((int)Files.Number(row[0])).ToSpec(10);
                    ResistancePoint point = CheckBoat.Towed(
                        withKeel ? CheckBoat.WithSeriesAppendages(hull) : hull,
                        Files.Number(row[6]),
                        new ModelOptions { Method = method });
                    double predicted =
                        1000
                        * (point.Residuary + point[ResistancePart.KeelResiduary])
                        / (1025 * 9.81 * hull["hull.canoe_volume"]!.Value);
                    return (Files.Number(row[6]), Files.Number(row[7]), predicted - Files.Number(row[7]));
                }),
        ];
        double[] errors =
        [
            Math.Round(Math.Sqrt(rows.Average(row => row.Error * row.Error)), 3),
            Math.Round(rows.Average(row => Math.Abs(row.Error)), 3),
            Math.Round(
                100 * rows.Where(row => row.Froude >= 0.3).Average(row => Math.Abs(row.Error) / row.Measured), 1),
        ];
        TestContext.Out.WriteLine(
            Invariant(
                $"figure: {method}, keel {withKeel}: RMSE {errors[0]}, MAE {errors[1]}, {errors[2]} % from Fn 0.3"));

        Assert.That(rows, Has.Length.EqualTo(308));
        Assert.That(errors[0], Is.LessThanOrEqualTo(rmse));
        Assert.That(errors[1], Is.LessThanOrEqualTo(mae));
        Assert.That(errors[2], Is.LessThanOrEqualTo(percentWhenFast));
    }

    // The series' own variations: LCB on models 1 and 4, and LCB with Cp on model 1. What counts is each one's
    // difference from its parent.
    [Test]
    public void The_default_follows_the_tank_in_lcb_and_cp()
    {
        (int Variant, int Parent)[] pairs = [(10, 1), (11, 1), (12, 4), (13, 4), (17, 1), (18, 1), (19, 1), (20, 1)];
        double[] speeds = [0.3, 0.35, 0.4, 0.45];
        Dictionary<(int, double), double> tank = Files
            .SharedRows("validation/delft-tank-series1.csv")
            .ToDictionary(row => ((int)Files.Number(row[0]), Files.Number(row[6])), row => Files.Number(row[7]));
        (double Rms, int RightSigns) Score(ResistanceMethod method)
        {
            double Predicted(int model, double froude) =>
                1000
                * CheckBoat
                    .Towed(DelftSeries.Model(model).ToSpec(10), froude, new ModelOptions { Method = method })
                    .Residuary
                / (1025 * 9.81 * Math.Pow(10 / DelftSeries.Model(model).Slenderness, 3));
            (double Measured, double Predicted)[] steps =
            [
                .. from pair in pairs
                from froude in speeds
                select (
                    tank[(pair.Variant, froude)] - tank[(pair.Parent, froude)],
                    Predicted(pair.Variant, froude) - Predicted(pair.Parent, froude)),
            ];
            return (
                Math.Sqrt(steps.Average(step => Math.Pow(step.Predicted - step.Measured, 2))),
                steps.Count(step => step.Predicted * step.Measured > 0));
        }

        TestContext.Out.WriteLine(
            "figure: variations "
                + string.Join(
                    "; ",
                    new ModelOptions().Family.Select(method =>
                        Invariant($"{method} RMS {Score(method).Rms:F2}, {Score(method).RightSigns} of 32"))));

        Assert.That(Score(ResistanceMethod.DelftBlend).Rms, Is.LessThan(Score(ResistanceMethod.Keuning2008).Rms / 2));
        Assert.That(
            Score(ResistanceMethod.DelftBlend).RightSigns,
            Is.GreaterThanOrEqualTo(Score(ResistanceMethod.Gerritsma1992).RightSigns - 1));
    }
}
