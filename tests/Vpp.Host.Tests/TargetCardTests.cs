using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

public class TargetCardTests
{
    private const string Boat = """
        name: <b>Tom & Co</b>
        mass: 6000
        hull: { loa: 11, beam: 3.6, draft: 2 }
        sails: [{ type: main, area: 36 }, { type: jib, area: 30 }, { name: <i>Kite, type: spinnaker, area: 90 }]
        """;

    [Test]
    public void The_targets_have_the_wind_triangle_and_the_reaches_whatever_the_grid()
    {
        JsonNode target = Ask.About(Boat, "polar", "--tws 12 --twa 45,90").Items("targets")[0];
        double Apparent(string course)
        {
            (double sin, double cos) = double.SinCosPi(target.Number(course + "_twa_deg") / 180);
            return 180 * double.Atan2Pi(12 * sin, (12 * cos) + target.Number(course + "_speed_kn"));
        }

        double Speed(int twa) => Ask.About(Boat, "point", Invariant($"--tws 12 --twa {twa}")).Number("speed_kn");

        Assert.That(
            target.Numbers("beat_awa_deg run_awa_deg"), Is.EqualTo([Apparent("beat"), Apparent("run")]).Within(1e-9));
        Assert.That(
            ((string?)target["beat_sails"], (string?)target["run_sails"]),
            Is.EqualTo(("Main + Jib", "Main + <i>Kite")));
        Assert.That(target.Numbers("speed_at_90_kn speed_at_135_kn"), Is.EqualTo([Speed(90), Speed(135)]));
    }

    [Test]
    public void The_page_has_the_targets_and_keeps_names_as_text()
    {
        using var scratch = new Scratch();
        JsonNode target = Run.Ok(
                "polar", scratch.Write("b.yaml", Boat), "--tws", "12", "--json", "--out", scratch.Folder)
            .Json.Items("targets")[0];
        string page = File.ReadAllText(Directory.GetFiles(scratch.Folder, "*-card.html").Single());
        string[] cells =
        [
            .. System.Text.RegularExpressions.Regex.Matches(page, "<td[^>]*>([^<]*)")
                .Select(cell => System.Net.WebUtility.HtmlDecode(cell.Groups[1].Value)),
        ];
        string Angle(string key) => Invariant($"{target.Number(key):F0}°");
        string Knots(string key) => Invariant($"{target.Number(key):F2}");

        Assert.That(
            cells[7..14],
            Is.EqualTo([
                "12", Knots("run_speed_kn"), Angle("run_twa_deg"), Angle("run_awa_deg"), Angle("run_heel_deg"),
                Knots("run_vmg_kn"), "Main + <i>Kite",
            ]));
        Assert.That(cells[15], Is.EqualTo(Knots("speed_at_60_kn")));
        Assert.That(page, Does.Contain("&lt;b&gt;Tom &amp; Co").And.Not.Contain("<i>"));
        Assert.That(Directory.GetFiles(scratch.Folder, "*-card.png"), Has.Length.EqualTo(1));
    }
}
