using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>Files that look as if they said something else.</summary>
public class MisreadTests
{
    private const double KnotsInMetrePerSecond = 3600 / 1852.0;

    [Test]
    public void A_unit_in_a_polars_header_counts() =>
        Assert.That(
            Ask.AboutCase("convert polar-ms.csv").Items("points").Select(point => point.Number("tws_kn")).Distinct(),
            Is.EqualTo(new[] { 5.83, 9.72, 13.61 }).Within(0.005));

    [TestCase("# wind speed in metres per second\nTWA;5\n90;6\n150;5\n", 5 * KnotsInMetrePerSecond, 6)]
    [TestCase("Units: m/s for wind, knots for boat speed\nTWA;5\n90;6\n150;5\n", 5 * KnotsInMetrePerSecond, 6)]
    [TestCase("TWA;5\n90;6\n150;5\n# TWS in m/s\n", 5 * KnotsInMetrePerSecond, 6)]
    [TestCase("TWA;5\ndeg;m/s\n90;3\n150;2\n", 5 * KnotsInMetrePerSecond, 3 * KnotsInMetrePerSecond)]
    [TestCase(
        "TWS (m s-1),TWA,BSP (ft/s)\n5,90,10\n5,150,9\n", 5 * KnotsInMetrePerSecond, 3.048 * KnotsInMetrePerSecond)]
    [TestCase(
        """{"tws": [5], "twa": [90, 150], "speeds": [[6, 5]], "windUnit": "m/s"}""",
        5 * KnotsInMetrePerSecond,
        6)]
    [TestCase("TWS,TWA,Current speed,Speed\n10,90,1.2,6\n10,150,1.2,5\n", 10, 6)]
    [TestCase("Title\n;TWA\\TWS;10\n;90;6\n;150;5\n", 10, 6)]
    [TestCase("# wind in m/s, boat speed in km/h\nTWA;5;9\n90;18.52;20\n150;9;12\n", 5 * KnotsInMetrePerSecond, 10)]
    [TestCase("TWS (km/h),TWA,BSP (m/s)\n18.52,90,4\n18.52,150,3\n", 10, 4 * KnotsInMetrePerSecond)]
    public void Wind_and_boat_speed_each_have_their_unit(string polar, double wind, double speed) =>
        Assert.That(
            Ask.About(polar, "convert", file: "p.csv").Items("points")[0].Numbers("tws_kn speed_kn"),
            Is.EqualTo(new[] { wind, speed }).Within(1e-4));

    [TestCase("offsets-ft.csv --waterline 0.2", "lwl_m", 3.048, 1e-6)]
    [TestCase("offsets-clean.csv --waterline 0.75", "volume_m3", 9.43, 0.005)]
    [TestCase("offsets-index-columns.csv --waterline 0.75", "volume_m3", 9.43, 0.005)]
    [TestCase("offsets-stations-across.csv --waterline 0.75", "volume_m3", 9.43, 0.005)]
    [TestCase("offsets-stations-across.csv --waterline 0.75", "lwl_m", 10, 1e-6)]
    [TestCase("offsets-symmetric-11.csv --waterline 0.5", "lcb_pct", 0, 1e-6)]
    [TestCase("open-boat-with-wall-thickness.obj --waterline 1", "volume_m3", 30, 1e-6)]
    [TestCase("concave-faces.obj --waterline 1.5", "wetted_area_m2", 63.4, 1e-6)]
    [TestCase("y-up-vee.obj --mass 4000 --up y", "bmt_m", 0.582, 0.0005)]
    [TestCase("offsets-builder.csv --waterline 0.2", "lwl_m", 4.877, 0.0005)]
    [TestCase("indented.obj --waterline 0.5", "volume_m3", 10, 1e-6)]
    [TestCase("padded.stl --waterline 0.5", "volume_m3", 10, 1e-6)]
    public void A_hull_is_read_as_it_was_meant(string call, string key, double expected, double tolerance) =>
        Assert.That(Ask.AboutCase("hydrostatics " + call).Number(key), Is.EqualTo(expected).Within(tolerance));

    [TestCase("45;4;5;6\n90;6;7;8\n150;4;5;6\nHeel\nTWA;6;10;14\n80;10;18;22\n", 80, 6.56, "second table")]
    [TestCase("45;4;5;6\n90;6;;8\n150;4;5;6\n", 90, 7, "is missing")]
    [TestCase("45;4;5;6\n90;6;70;8\n150;4;5;6\n", 90, 70, "lost decimal mark")]
    public void A_doubtful_part_of_a_polar_is_named(string rows, int twa, double speed, string warning)
    {
        JsonNode polar = Ask.About("TWA;6;10;14\n" + rows, "convert", Invariant($"--tws 10 --twa {twa}"), "p.csv");

        Assert.That(polar.Items("points")[0].Number("speed_kn"), Is.EqualTo(speed));
        Assert.That(polar.Texts(), Has.One.Contains(warning));
    }

    [TestCase("AWA\\AWS;6;10\n90;6;7\n150;4;5\n", "apparent wind")]
    [TestCase("Windstärke (Bft)\nTWA;3;4\n90;6;7\n150;4;5\n", "Beaufort")]
    [TestCase("TWS,TWA,BSP\nBft,deg,kn\n3,90,6\n3,150,4\n", "Beaufort")]
    public void A_table_by_another_wind_is_refused(string polar, string message)
    {
        using var scratch = new Scratch();

        Run.Vpp("convert", scratch.Write("p.csv", polar), "--json").IsRefusal(message);
    }

    [TestCase("Station,Position,Half-breadth,Height\n0,0,1,0\n0,0,1,1\n1,10,1,0\n1,10,1,1\n")]
    [TestCase("# station spacing 5 m\nStation,0,1\n0,1,1\n1,1,1\n2,1,1\n")]
    [TestCase("Station,x,0,1\n0,0,1,1\n1,5,1,1\n2,10,1,1\n")]
    [TestCase(",Station,0,1\n,0,1,1\n,10,1,1\n")]
    [TestCase("x,Full breadth,Height\n0,2,0\n0,2,1\n10,2,0\n10,2,1\n")]
    [TestCase("x,y,z\n0,100,0\n0,100,100\n1000,100,0\n1000,100,100\n# in centimeters\n")]
    [TestCase(
        "stations (cm),,0,1000\nheights,sheer,4-0-0,4-0-0\n,chine,0-0-0,0-0-0\n"
            + "half-breadths,sheer,1 m,1 m\n,chine,1 m,1 m\n")]
    public void Each_of_these_is_a_box_of_ten_by_two_metres(string offsets) =>
        Assert.That(
            Ask.About(offsets, "hydrostatics", "--waterline 0.25", "h.csv").Numbers("lwl_m volume_m3"),
            Is.EqualTo(new[] { 10, 5.0 }).Within(1e-9));

    [TestCase("Station,0,1\n0,1,1\n1,1,1\n2,1,1\n", "station spacing")]
    [TestCase("x,y,z\n0,2,0\n0,0,1\n10,2,0\n10,0,1\n", "upside down")]
    public void A_doubtful_hull_is_warned_of(string offsets, string warning) =>
        Assert.That(Ask.About(offsets, "hydrostatics", "--waterline 0.25", "h.csv").Texts(), Has.One.Contains(warning));

    [TestCase("# Units: m/s and kgf\nspeed,resistance\n2.5,40\n")]
    [TestCase("Model speed (m/s),Model drag (N),Ship speed (m/s),Ship resistance (kgf)\n1,4,2.5,40\n")]
    [TestCase("Speed (m/s),Resistance friction (N),Resistance total (kgf)\n2.5,200,40\n")]
    public void A_tank_table_gives_the_whole_resistance_in_its_own_units(string table)
    {
        using var scratch = new Scratch();

        Assert.That(
            Run.Ok("resistance", Files.Boat("yd41"), "--measured", scratch.Write("t.csv", table), "--json").Out,
            Does.Match(@"""speed_kn"":4\.8596[^}]*""measured_n"":392\.26")
        );
    }

    [TestCase("", "Total,125,,12.5,13.1\n")]
    [TestCase("```csv\n", "```\n")]
    public void A_row_of_sums_or_a_fence_is_no_part_of_a_hull(string before, string after) =>
        Assert.That(
            Ask.About(
                    before + File.ReadAllText(Ask.CaseFile("offsets-index-columns.csv")) + after,
                    "hydrostatics",
                    "--waterline 0.75",
                    "h.csv"
                )
                .Number("volume_m3"),
            Is.EqualTo(9.43).Within(0.005)
        );

    [Test]
    public void A_hull_on_its_side_is_told_by_its_plane_of_symmetry()
    {
        Assert.That(Ask.Case("hydrostatics y-up-vee.obj --mass 4000").Error, Does.Match("^warning: .*--up y"));
        Assert.That(Ask.AboutCase("hydrostatics y-up-vee.obj --mass 4000 --up y").Texts(), Is.Empty);
    }

    [Test]
    public void Zeros_among_speeds_are_no_data()
    {
        JsonNode polar = Ask.AboutCase("convert polar-zero-columns.csv --tws 17 --twa 55,90");

        // A quarter of the way from 16 to 20 kn, and at 55° halfway from 50° to 60° too.
        Assert.That(
            polar.Items("points").Select(point => point.Number("speed_kn")),
            Is.EqualTo(new[] { 6.975, 8.0 }).Within(0.006)
        );
        Assert.That(polar.Texts(), Has.One.Contains("18 kn of wind"));
    }

    [Test]
    public void A_certificate_in_feet_is_read_so_and_says_it()
    {
        JsonNode polar = Ask.AboutCase("polar orc-data-in-feet.json --tws 12 --twa 90");

        Assert.That(polar.Items("points")[0].Number("speed_kn"), Is.EqualTo(7.47).Within(4).Percent);
        Assert.That(polar.Texts(), Has.One.Contains("feet, pounds and ft2"));
    }

    [TestCase("resistance cruiser --measured tank-extra-cell.csv", "tank-extra-cell.csv:2: has more numbers")]
    [TestCase("resistance cruiser --measured tank-german.csv", "tank-german.csv:2: the point in '4.900' is ambiguous")]
    [TestCase("polar three-documents.yaml", "three-documents.yaml:6: a second document")]
    public void What_could_mean_two_things_is_refused_at_its_line(string call, string message) =>
        Ask.Case(call).IsRefusal(message);

    [Test]
    public void A_percentage_of_a_percentage_stays_relative_with_a_warning()
    {
        Run run = Ask.Case("sweep cruiser --vary hull.lcb=-5%:-1%:1% --tws 10");

        Assert.That(run.Error, Does.Contain("hull.lcb has % as its own unit").And.Contain("-3.257 to -3.125"));
    }

    [TestCase("catamaran-undeclared.yaml", "as on a multihull")]
    [TestCase("dinghy-undeclared.yaml", "as a dinghy is")]
    public void Only_a_ballasted_monohull_has_a_stix(string file, string why)
    {
        JsonNode stability = Ask.AboutCase($"stability {file}");

        Assert.That(stability["stix"], Is.Null);
        Assert.That(stability.Texts(), Has.One.Contains(why).And.One.Contains("no STIX"));
    }

    [Test]
    public void A_boat_lighter_than_her_crew_gets_no_ballast_and_can_capsize()
    {
        Assert.That((double?)Ask.AboutCase("check dinghy-undeclared.yaml")["estimated"]!["keel.mass"] ?? 0, Is.Zero);
        Assert.That(Ask.AboutCase("stability dinghy-undeclared.yaml").Number("vanishing_angle_deg"), Is.LessThan(100));
    }
}
