using System.Text.Json;

namespace Vpp.Compatibility.Tests;

[Parallelizable(ParallelScope.All)]
public class CommandLineTests
{
    private static readonly ILookup<string, string[]> Flags = Release.Facts("flags.txt");

    private static IEnumerable<string> Calls => Call.Names(_ => true);

    private static IEnumerable<string> Commands => Flags.Select(flags => flags.Key);

    [TestCaseSource(nameof(Calls))]
    public void A_released_command_line_ends_with_the_same_status(string name)
    {
        var call = Call.Named(name);

        Assert.That(call.Outcome.Status, Is.EqualTo(call.Status), call.Outcome.Error);
        if (call.Status != 0)
        {
            Assert.That(call.Outcome.Error, Is.Not.Empty);
        }
        else if (call.Args is not ["new", ..])
        {
            Assert.That(call.Outcome.Output, Is.Not.Empty);
        }
    }

    [TestCaseSource(nameof(Commands))]
    public void Every_released_flag_is_accepted_or_if_it_needs_a_service_listed(string command)
    {
        IEnumerable<string> flags = Flags[command].SelectMany(some => some).Distinct();
        bool NeedsService(string flag) => command is "schedule" or "worker" || flag is "--cluster" or "--config";
        bool Listed(string flag) => Words($"{command}-help").Contains(flag);

        // HttpTests fails if the server does not start with its flags.
        bool Accepted(string flag) =>
            (command == "serve" && Server.Args.Contains(flag))
            || Call.All.Any(call =>
                call.Args.FirstOrDefault() == command && call.Has(flag) && call.Outcome.Status == 0);

        Assert.That(Words("help"), Does.Contain(command));
        Assert.That(flags.Where(flag => !(NeedsService(flag) ? Listed(flag) : Accepted(flag))), Is.Empty);
    }

    [Test]
    public void A_list_has_both_ends_of_its_range_and_a_point_says_whether_it_can_be_sailed()
    {
        JsonElement[] points = [.. Printed("polar").GetProperty("points").EnumerateArray()];

        Assert.That(
            points.Select(point => point.GetProperty("twa_deg").GetDouble()).Distinct(),
            Is.EqualTo(new double[] { 5, 60, 105, 150 }));
        Assert.That(
            points.Select(point => point.GetProperty("status").GetString()).Distinct(),
            Is.EquivalentTo(new[] { "no-go", "ok" }));
    }

    [TestCase("point-flags", "tws_kn", 6 * 3600 / 1852.0)]
    [TestCase("point-flags", "twa_deg", 180 / Math.PI)]
    [TestCase("hydrostatics-mass", "mass_kg", 6000)]
    [TestCase("hydrostatics-mass", "volume_m3", 6)]
    [TestCase("hydrostatics-mass", "lwl_m", 8)]
    public void A_value_is_read_in_the_unit_that_it_carries(string name, string key, double expected) =>
        Assert.That(Printed(name).GetProperty(key).GetDouble(), Is.EqualTo(expected).Within(0.01).Percent);

    [TestCase("resistance-bare-hull", "gerritsma-1992")]
    [TestCase("resistance-planing", "savitsky")]
    [TestCase("sweep-planing", "savitsky-long")]
    public void A_method_is_reported_by_its_released_name_however_it_was_spelt(string name, string method) =>
        Assert.That(Printed(name).GetProperty("method").GetString(), Is.EqualTo(method));

    [Test]
    public void Several_values_after_one_vary_are_all_varied() =>
        Assert.That(Printed("sweep-planing").GetProperty("variants").GetArrayLength(), Is.EqualTo(2 * 2));

    [Test]
    public void Compare_takes_each_picked_certificate_and_its_prediction() =>
        Assert.That(Printed("compare-flags").GetProperty("sides").GetArrayLength(), Is.EqualTo(2 * 2));

    [TestCase("polar-many", "Canting,Ketch,Meshed,Alpha,Bravo,Charlie")]
    [TestCase("one-boat-of-two-missing", "Sloop")]
    [TestCase("point-flags", "Bravo")]
    [TestCase("check-bare-hull", "Bare hull")]
    public void One_line_is_printed_for_each_boat_that_was_done_in_input_order(string name, string boats) =>
        Assert.That(
            Call.Named(name).Outcome.Documents.Select(document => document.GetProperty("name").GetString()),
            Is.EqualTo(boats.Split(',')));

    private static JsonElement Printed(string name) => Call.Named(name).Outcome.Documents.Single();

    private static string[] Words(string name) => Call.Named(name).Outcome.Output.Split([' ', ',', '\r', '\n']);
}
