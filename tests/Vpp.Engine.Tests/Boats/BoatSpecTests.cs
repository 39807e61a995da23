using Vpp.Engine.Boats;
using Vpp.Engine.Tests.Geometry;
using Vpp.Formats;
using Vpp.Solvers;

namespace Vpp.Engine.Tests.Boats;

public class BoatSpecTests
{
    private const string Text = """
        name: Mine
        mass: 6000
        hull: { loa: 11, beam: 3.6 }
        rig: { controls: full }
        sails: [{ type: main, area: 36 }, { type: jib, area: 30 }]
        stability: { gz: { 10: 0.2, 20: 0.4 } }
        """;

    [Test]
    public void The_same_boat_is_equal_however_and_wherever_she_is_written()
    {
        BoatSpec first = BoatFile.Parse(Text);
        string reordered = string.Join('\n', Text.Split('\n').Reverse())
            .Replace("6000", "6 t", StringComparison.Ordinal);
        BoatSpec second = BoatFile.Parse("# A comment\n" + reordered, "other.yaml");

        Assert.That((first == second, first.GetHashCode()), Is.EqualTo((true, second.GetHashCode())));
        Assert.That(first.With("mass", 7000).With("mass", 6000), Is.EqualTo(first));
    }

    [TestCase("Mine", "Yours")]
    [TestCase("6000", "6001")]
    [TestCase("beam: 3.6", "bwl: 3.6")]
    [TestCase("beam: 3.6", "beam: 3.6, draft: 2")]
    [TestCase("full", "none")]
    [TestCase("area: 30", "area: 31")]
    [TestCase("0.4", "0.5")]
    public void Any_difference_counts(string from, string to)
    {
        BoatSpec first = BoatFile.Parse(Text),
            second = BoatFile.Parse(Text.Replace(from, to, StringComparison.Ordinal));

        Assert.That((first == second, second == first), Is.EqualTo((false, false)));
    }

    [Test]
    public void A_mesh_counts_by_its_shape()
    {
        static BoatSpec Hull(int sides, double x = 5) =>
            Solids.BoatOf(Solids.Cylinder(sides), 6, new Vector3D(x, 0, 0));
        BoatSpec hull = Hull(12);

        Assert.That(
            (hull == Hull(12), hull == Hull(16), hull == Hull(12, x: 4), hull == hull with { Mesh = null }),
            Is.EqualTo((true, false, false, false)));
    }

    [Test]
    public void The_list_that_gave_the_sails_cannot_change_them()
    {
        List<SailSpec> sails = [new(SailType.Main, 30)];
        var spec = new BoatSpec("Mine") { Sails = sails };
        sails.Clear();

        Assert.That(spec.Sails, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_boat_tells_each_dimension_and_where_it_comes_from()
    {
        Particulars boat = Boat.From(BoatFile.Parse(Text)).Particulars;

        Assert.That(
            boat.All.Single(value => value.Key == "hull.loa"),
            Is.EqualTo(new Particular("hull.loa", 11, null, "m", ValueSource.Given)));
        Assert.That(boat.All.Single(value => value.Key == "hull.lwl").Source, Is.EqualTo(ValueSource.Estimated));
        Assert.That(boat["hull.lwl"], Is.InRange(8, 11));
        Assert.That(boat["planing.deadrise"], Is.Null);
    }
}
