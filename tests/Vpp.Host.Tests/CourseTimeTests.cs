using System.Text.Json.Nodes;

namespace Vpp.Host.Tests;

/// <summary>A study's seconds per mile, against the legs added up from the boat's polar.</summary>
public class CourseTimeTests
{
    private static readonly string Cruiser = File.ReadAllText(Files.Boat("cruiser"));

    [TestCase("beat", 0)]
    [TestCase("30", 30)]
    public void A_leg_inside_the_best_beat_is_tacked(string course, double twa) =>
        Assert.That(Seconds(course), Is.EqualTo(3600 * double.CosPi(twa / 180) / Vmg("beat")).Within(1e-4));

    [TestCase("run", 180)]
    [TestCase("170", 170)]
    public void A_leg_below_the_best_run_is_gybed(string course, double twa) =>
        Assert.That(Seconds(course), Is.EqualTo(-3600 * double.CosPi(twa / 180) / Vmg("run")).Within(1e-4));

    [Test]
    public void A_leg_with_no_length_counts_as_one() =>
        Assert.That(Seconds("beat,run:3"), Is.EqualTo((900 / Vmg("beat")) + (2700 / Vmg("run"))).Within(1e-4));

    [Test]
    public void The_all_round_course_is_the_midpoints_of_twelve_equal_arcs() =>
        Assert.That(
            Seconds("all-round"),
            Is.EqualTo(Seconds("7.5,22.5,37.5,52.5,67.5,82.5,97.5,112.5,127.5,142.5,157.5,172.5")).Within(1e-4));

    [Test]
    public void The_measure_of_a_study_is_the_mean_over_its_winds()
    {
        JsonNode best = Ask.About(Cruiser, "optimize", "--vary crew.mass=400:500 --tws 6,16");

        Assert.That(
            best.Number("best"), Is.EqualTo(best.Items("course_s_per_nm").Average(time => (double)time)).Within(1e-4));
    }

    private static double Vmg(string side) =>
        Ask.About(Cruiser, "polar", "--tws 6 --twa 90").Items("targets")[0].Number(side + "_vmg_kn");

    private static double Seconds(string course)
    {
        JsonNode sweep = Ask.About(Cruiser, "sweep", "--vary mass=0% --tws 6 --course " + course);
        return (double)sweep["base"]!.Items("course_s_per_nm")[0];
    }
}
