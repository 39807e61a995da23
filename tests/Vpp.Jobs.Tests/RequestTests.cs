using Vpp.Formats;

namespace Vpp.Jobs.Tests;

public class RequestTests
{
    [Test]
    public void Every_kind_of_request_is_listed_and_found_by_its_name()
    {
        Assert.That(Samples.Jobs, Is.EquivalentTo(Samples.Requests.Select(request => request.Type.Name)));
        Assert.That(
            Samples.Requests.Select(request => JobType.Find(request.Type.Name)),
            Is.EqualTo(Samples.Requests.Select(request => request.Type)));
        Assert.That(JobType.Find("Polar"), Is.Null);
    }

    [Test]
    public void A_request_keeps_its_own_lists_and_equals_one_with_the_same_values()
    {
        double[] winds = [8];
        var request = new PolarRequest("a.yaml") { WindSpeeds = winds };
        winds[0] = 20;

        Assert.That(request, Is.EqualTo(new PolarRequest("a.yaml") { WindSpeeds = [8] }));
        Assert.That(request, Is.Not.EqualTo(request with { WindSpeeds = winds }));
    }

    [Test]
    public void A_request_of_a_file_that_was_read_already_can_be_given_another()
    {
        var jobs = new JobRunner(
            InputSource.InMemory(
                new Dictionary<string, byte[]>
                {
                    ["first.csv"] = "TWA;6;10\n50;4;5\n90;5;6\n150;4;5\n"u8.ToArray(),
                    ["second.csv"] = "TWA;6;10\n50;3;4\n90;4;5\n150;3;4\n"u8.ToArray(),
                }));
        string NameFrom(string read) =>
            jobs.Run((ConvertRequest)jobs.EachBoat(new ConvertRequest(read))[0] with { File = "second.csv" }).Name;

        Assert.That((NameFrom("first.csv"), NameFrom("missing.csv")), Is.EqualTo(("second", "second")));
    }
}
