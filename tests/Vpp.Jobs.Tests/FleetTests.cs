using Vpp.Engine;

namespace Vpp.Jobs.Tests;

public class FleetTests
{
    [Test]
    public void The_fleet_error_meets_its_targets()
    {
        ValidateResult fleet = new JobRunner().Run(new ValidateRequest(Files.Shared("validation/orc-fleet.json")));

        Assert.That((fleet.Overall.Cells, fleet.Unsolved), Is.EqualTo((352 * 70, 0)));
        Assert.That(fleet.Overall.Mean, Is.LessThanOrEqualTo(2.2));
        Assert.That(fleet.Overall.Percentile90, Is.LessThanOrEqualTo(5));
        Assert.That(fleet.ByWind.Concat(fleet.ByCourse).Select(group => group.Bias), Is.All.InRange(-2, 2));
    }

    [Test]
    public void Errors_are_summed_as_defined_and_an_unsolved_cell_counts_in_full()
    {
        ErrorSummary summary = ErrorSummary.Of(
            "all", [new(6, 1, 5, 5.5), new(6, 2, 5, 4), new(6, 3, 5, 5), new(6, 4, 5, null)]);

        Assert.That(
            new[] { summary.Mean, summary.Bias, summary.Percentile90 },
            Is.EqualTo(new[] { 32.5, -27.5, 76 }).Within(1e-9));
    }

    [Test]
    public void The_calibration_table_is_in_order_and_inside_its_bounds()
    {
        string[] names =
        [
            .. File.ReadLines(Files.InRepository("engine/Vpp.Engine/Tables/calibration.csv"))
                .Skip(1)
                .Select(line => line.Split(',')[0]),
        ];

        Assert.That(names, Is.EqualTo(Enum.GetNames<Constant>()));
        Assert.That(
            Enum.GetValues<Constant>()
                .Where(name =>
                    Calibration.Fitted[name] < Calibration.Lowest[name]
                    || Calibration.Fitted[name] > Calibration.Highest[name]),
            Is.Empty);
    }
}
