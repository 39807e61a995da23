using ScottPlot;
using Vpp.Formats;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports.Comparing;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using Vpp.Reports.Resistance;

namespace Vpp.Reports.Tests;

/// <summary>The labels, dots and shades of pictures.</summary>
public class MarkingTests
{
    [Test]
    public void The_force_diagrams_labels_stand_clear_of_each_other([Values(35, 90, 135, 150, 180)] double twa)
    {
        PointResult result = new JobRunner().Run(new PointRequest(Files.Boat("cruiser"), 12, twa));
        IReadOnlyList<CoordinateRect> boxes = new ForceFigure(result, result.Point.Equilibrium!).LabelBoxes;

        Assert.That(boxes, Has.Count.GreaterThan(7));
        Assert.That(
            from a in boxes.Index()
            from b in boxes.Skip(a.Index + 1)
            where a.Item.Left < b.Right && b.Left < a.Item.Right && a.Item.Bottom < b.Top && b.Bottom < a.Item.Top
            select (a, b),
            Is.Empty);
    }

    [Test]
    public void Right_to_left_words_run_backwards_and_their_number_forwards() =>
        Assert.That(
            Typesetter.Runs("שלום 36: polar", bold: false).Select(run => (run.Text, run.IsBackwards)),
            Is.EqualTo(new[] { ("36", false), ("שלום ", true), (": polar", false) }));

    [Test]
    public void Arabic_letters_are_joined() =>
        Assert.That(
            Typesetter.Set("ببب", 20, bold: false).Width,
            Is.LessThan(0.7 * 3 * Typesetter.Set("ب", 20, bold: false).Width));

    [TestCase("Ωμέγα שלום", 0)]
    [TestCase("Unassigned \U000E0FFF", 1)]
    public void Letters_that_no_font_has_get_a_warning(string name, int warnings) =>
        Assert.That(
            Report
                .Of(
                    new JobRunner().Run(
                        new PointRequest(BoatFile.Read(Files.Boat("cruiser")) with { Name = name }, 12, 90)))
                .PictureWarnings,
            Has.Count.EqualTo(warnings));

    [Test]
    public void A_polar_file_gets_its_vmg_dots()
    {
        // The VMG is 3.06, 3.54 and 3.00 kn upwind, and 4.24, 4.33 and 4.00 kn downwind.
        PolarTable table = PolarReader.Read(new TextFile("p", "TWA 10\n40 4\n45 5\n60 6\n135 6\n150 5\n180 4\n", []));

        Assert.That(ComparisonFigure.Targets(table, 10).Select(dot => dot.Twa), Is.EqualTo(new[] { 45, 150 }));
    }

    [Test]
    public void Porpoising_is_shaded_where_the_trim_is_above_its_limit()
    {
        ResistanceResult result = new JobRunner().Run(new ResistanceRequest(Files.Boat("deep-v")));
        (double from, double to) = OverlayFigure.Porpoising(result.SmoothMethods[0]).Single();

        // Her table has her steady at 15 kn, and porpoising from 20 kn to its end.
        Assert.That(from, Is.InRange(15, 20));
        Assert.That(to, Is.EqualTo(45).Within(1e-9));
        Assert.That(
            System.Text.Encoding.UTF8.GetString(Report.Of(result).Picture("resistance").ToSvg()),
            Does.Contain("Porpoising is likely"));
    }
}
