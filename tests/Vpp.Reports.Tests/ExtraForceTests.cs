using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Reports.Tests;

/// <summary>What the reports show of a user's own force, and of the limits that bind.</summary>
public class ExtraForceTests
{
    private static readonly JobRunner Jobs = new();

    private static readonly PointRequest Towing = new(Files.Boat("cruiser"), 20, 60)
    {
        Model = new() { ExtraForces = [new Warp()], MaxHeelDegrees = 12 },
    };

    [Test]
    public void A_point_shows_its_share_in_the_tables_the_JSON_and_the_force_diagram()
    {
        Report report = Report.Of(Jobs.Run(Towing));
        JsonElement point = JsonElement.Parse(report.ToJson()), extra = point.GetProperty("extra_forces")[0];
        double Number(string key) => point.GetProperty(key).GetDouble();
        double ofBoat = point.GetProperty("resistance_parts").EnumerateObject().Sum(part => part.Value.GetDouble());
        string share = Invariant($"{100 * 250 / Number("resistance_n"):F1}");

        Assert.That(extra.GetProperty("name").GetString(), Is.EqualTo("<Warp> & co"));
        Assert.That(extra.GetProperty("resistance_n").GetDouble(), Is.EqualTo(250));
        Assert.That(extra.GetProperty("side_n").GetDouble(), Is.EqualTo(60));
        Assert.That(Number("resistance_n") - ofBoat, Is.EqualTo(250).Within(0.01));
        Assert.That(Number("drive_n") - Number("sail_drive_n") + Number("windage_drag_n"), Is.EqualTo(40).Within(0.01));
        Assert.That(report.ToText(), Does.Match($"<Warp> & co +250 +{share}").And.Match("<Warp> & co +60\n"));
        Assert.That(
            XDocument.Parse(Encoding.UTF8.GetString(report.Picture("forces").ToSvg())).Root!.Value,
            Does.Contain("Of these, <Warp> & co").And.Contain("250 N").And.Contain("Air and extra force")
                .And.Contain("Heeling moment").And.Contain("-700 N·m"));
    }

    [Test]
    public void A_point_says_which_limit_binds()
    {
        Report held = Report.Of(Jobs.Run(Towing)), free = Report.Of(Jobs.Run(Towing with { TwsKnots = 4 }));
        string Limits(Report report) => JsonElement.Parse(report.ToJson()).GetProperty("limits").GetRawText();

        Assert.That((Limits(held), Limits(free)), Is.EqualTo(("[\"heel\"]", "[]")));
        Assert.That(held.ToText(), Does.Contain("The speed is held by the limit on heel."));
        Assert.That(free.ToText(), Does.Not.Contain("held by"));
    }

    [Test]
    public void A_result_with_a_users_force_is_never_taken_from_a_store()
    {
        PointRequest plain = Towing with { Model = Towing.Model with { ExtraForces = [] } };

        Assert.That(new[] { Towing, Towing, plain }.Select(request => Jobs.Prepare(request).Key), Is.Unique);
        Assert.That(Jobs.Prepare(plain).Key, Is.EqualTo(Jobs.Prepare(plain with { }).Key));
    }

    private sealed class Warp : IExtraForce
    {
        public string Name => "<Warp> & co";

        public ExtraLoad LoadAt(Motion motion) =>
            new() { Drive = 40, Resistance = 250, SideForce = 60, HeelingMoment = -700 };
    }
}
