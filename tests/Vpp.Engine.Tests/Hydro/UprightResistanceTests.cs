using Vpp.Engine.Boats;
using Vpp.Engine.Forces;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Solvers;
using static Vpp.Engine.Tests.CheckBoat;
using Method = Vpp.Engine.ResistanceMethod;

namespace Vpp.Engine.Tests.Hydro;

public class UprightResistanceTests
{
    [Test]
    public void Course_exercise_on_hull_43()
    {
        ResistancePoint point = Towed(Example("delft43"), 0.35, new ModelOptions { Method = Method.Gerritsma1992 });

        Agrees(point.WettedArea, 26.859, 0.1);
        Agrees(point.Residuary, 690.27, 0.1);
        Agrees(point.Friction, 441.92, 0.1);
        Agrees(point.Total, 1132.19, 0.1);
        Agrees(point.PowerKilowatts * 1000 / Units.MetricHorsepower, 5.35, 0.1);
    }

    [Test]
    public void Friction_and_viscous_drag()
    {
        ResistancePoint point = Towed(Spec, 0.35, new ModelOptions { Method = Method.Keuning2008 });
        Foil keel = Yacht.Appendages!.Keel;

        Agrees(point.WettedArea, 25.4748);
        Agrees(ViscousDrag.Ittc57(new Real(Math.Log10(7 * 3.46659 / 1.18831e-6))).Value, 0.0026599);
        Agrees(point.Friction, 417.32);
        Agrees(point[ResistancePart.KeelViscous], 161.03);
        Agrees(keel.Volume, 0.63965);
        Agrees(keel.WettedArea, 6.0117);
        Agrees(keel.CentreDepth, 0.58349);
    }

    [Test]
    public void A_bulb_has_Hoerners_form_factor()
    {
        BoatSpec spec = Spec.With("bulb.length", 2).With("bulb.diameter", 0.4);
        double friction = 0.075 / Math.Pow(Math.Log10(2 * 3.46659 / 1.18831e-6) - 2, 2);

        Agrees(
            Towed(spec, 0.35, new ModelOptions())[ResistancePart.BulbViscous],
            Pressure * new Bulb(2, 0.4).WettedArea * friction * 1.190164);
    }

    [TestCase(Method.Gerritsma1992, 676.35)]
    [TestCase(Method.Keuning1998, 622.36)]
    [TestCase(Method.Keuning2008, 613.50)]
    public void Residuary_of_the_check_boat(Method method, double newtons) =>
        Agrees(Towed(Spec, 0.35, new ModelOptions { Method = method }).Residuary, newtons);

    [TestCase(1, Method.Gerritsma1992, 1.72, 7.32, 50.01, 125.1)]
    [TestCase(1, Method.Keuning1998, 1.20, 6.74, 44.84, 126.4)]
    [TestCase(1, Method.Keuning2008, 1.20, 6.64, 44.36, 128.4)]
    [TestCase(25, Method.Gerritsma1992, 1.82, 7.48, 42.87, 92.8)]
    [TestCase(25, Method.Keuning1998, 1.14, 5.68, 34.52, 75.4)]
    [TestCase(25, Method.Keuning2008, 1.07, 5.80, 33.15, 75.2)]
    [TestCase(44, Method.Gerritsma1992, 1.78, 7.35, 49.52, 117.8)]
    [TestCase(44, Method.Keuning1998, 1.07, 5.67, 41.45, 111.2)]
    [TestCase(44, Method.Keuning2008, 1.06, 5.77, 41.15, 111.5)]
    public void Residuary_per_weight_of_three_hulls(
        int model, Method method, double at25, double at35, double at45, double at60)
    {
        BoatSpec spec = DelftSeries.Model(model).ToSpec(10);

        Assert.That(
            new[] { 0.25, 0.35, 0.45 }.Select(fn => PerWeight(spec, method, fn)),
            Is.EqualTo(new[] { at25, at35, at45 }).Within(0.0051));
        Assert.That(PerWeight(spec, method, 0.6), Is.EqualTo(at60).Within(0.051));
    }

    [Test]
    public void The_high_speed_polynomial_on_hull_25() =>
        Agrees(PerWeight(DelftSeries.Model(25).ToSpec(10), Method.Gerritsma1992, 0.6), 92.792);

    [TestCase(0.35, 81.82)]
    [TestCase(0.50, 869.8)]
    public void Keel_residuary(double froude, double newtons)
    {
        Agrees(
            Towed(Spec, froude, new ModelOptions { Method = Method.Keuning2008 })[ResistancePart.KeelResiduary],
            newtons);
        Assert.That(
            Towed(Spec, froude, new ModelOptions { Method = Method.Gerritsma1992 })[ResistancePart.KeelResiduary],
            Is.Zero,
            "1992 includes the keel");
    }

    [TestCase("locked", 369.5)]
    [TestCase("folding", 18.5)]
    public void Propeller_drag(string type, double newtons) =>
        Assert.That(
            Towed(Spec.With(Keys.PropellerType, type).With("propeller.area", 0.05), 0.35, new ModelOptions())[
                ResistancePart.Propeller
            ],
            Is.EqualTo(newtons).Within(0.05));

    [Test]
    public void Every_series_hull_is_in_range_and_its_resistance_rises_with_speed(
        [Values(Method.DelftBlend, Method.Keuning2008, Method.Keuning1998, Method.Gerritsma1992)] Method method)
    {
        double[] froude = [.. Enumerable.Range(0, 120).Select(i => i / 100.0)];

        Assert.That(DelftSeries.Models, Has.Count.EqualTo(49));
        foreach (DelftModel model in DelftSeries.Models)
        {
            var boat = Boat.From(WithSeriesAppendages(model.ToSpec(10)));
            ResistanceCurve curve = ResistanceCurve.AtFroudeNumbers(
                boat, froude, new ModelOptions { Method = method }, new Towing());
            Assert.That(curve.Points.Select(point => point.Residuary + point.Friction), Is.Ordered, boat.Name);
            Assert.That(
                curve.Warnings.Where(warning =>
                    warning.Contains("nearest limit", StringComparison.Ordinal)
                    && !warning.StartsWith("lcb", StringComparison.Ordinal)),
                Is.Empty);
            Assert.That(DelftSeries.Nearest(boat.Hull).Number, Is.EqualTo(model.Number));
        }
    }

    [Test]
    public void The_regressions_run_away_outside_the_series()
    {
        HullForm full = Form with { Cp = 0.7 };

        Assert.That(1000 * Gerritsma1992.LowNodes(full)[9], Is.EqualTo(21.1).Within(0.05));
        Assert.That(1000 * Keuning1998.Nodes(full)[5], Is.EqualTo(10.1).Within(0.05));
        Assert.That(1000 * Keuning2008.Nodes(full)[4], Is.EqualTo(7.9).Within(0.05));
        Assert.That(1000 * Gerritsma1992.LowNodes(Form with { Slenderness = 11 })[9], Is.EqualTo(22.7).Within(0.05));
    }

    [Test]
    public void So_a_ratio_outside_it_is_clamped_with_a_warning()
    {
        BoatSpec hull = DelftSeries.Model(1).ToSpec(10);
        ResistanceCurve outside = ResistanceCurve.Compute(Boat.From(hull.With("hull.cp", 0.7)), [7]);

        Assert.That(
            outside.Points[0].Total,
            Is.EqualTo(ResistanceCurve.Compute(Boat.From(hull.With("hull.cp", 0.6)), [7]).Points[0].Total));
        Assert.That(outside.Warnings, Has.One.Contains("cp is 0.7").And.Contains("0.52 to 0.6"));
    }

    [Test]
    public void The_seam_of_the_1992_tables_is_bridged_with_a_warning() =>
        Assert.That(
            ResistanceCurve
                .AtFroudeNumbers(
                    Boat.From(DelftSeries.Model(29).ToSpec(10)),
                    [0.475],
                    new ModelOptions { Method = Method.Gerritsma1992 },
                    new Towing())
                .Warnings,
            Has.One.Contains("falls with speed"));

    [TestCase(0.30, -2.67)]
    [TestCase(0.35, -3.27)]
    [TestCase(0.40, -3.50)]
    public void Best_lcb(double froude, double lcb) =>
        Assert.That(Gerritsma1992.BestForm(froude, 5).Lcb, Is.EqualTo(lcb).Within(0.005));

    private static double PerWeight(BoatSpec spec, Method method, double froude) =>
        1000
        * Towed(spec, froude, new ModelOptions { Method = method }).Residuary
        / (1025 * 9.81 * spec["hull.canoe_volume"]!.Value);
}
