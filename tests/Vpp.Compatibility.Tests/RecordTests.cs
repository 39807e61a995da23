namespace Vpp.Compatibility.Tests;

/// <summary>An absent record would pin nothing and fail no other test.</summary>
public class RecordTests
{
    // Release 1.0 had no server and no fit.
    private static IEnumerable<string> Later => Release.Versions.Skip(1);

    [TestCaseSource(typeof(Release), nameof(Release.Versions))]
    public void A_release_has_its_records(string version) =>
        AssertHas(
            version, "calls.txt", "flags.txt", "json-keys.txt", "files.txt", "Vpp.Engine.api.txt", ReleasedRun.Record);

    [TestCaseSource(nameof(Later))]
    public void A_release_since_the_first_has_its_further_records(string version) =>
        AssertHas(version, "requests.txt", "routes.txt", "answers.txt", "browser.json", FittedBoatTests.Folder);

    [Test]
    public void Every_recorded_fact_is_about_a_call_or_request_that_is_still_made()
    {
        static IEnumerable<string> Subjects(string record) => Release.Facts(record).Select(facts => facts.Key);

        Assert.That(Subjects("json-keys.txt").Concat(Subjects("files.txt")).Except(Call.Names(_ => true)), Is.Empty);
        Assert.That(Subjects("answers.txt").Except(Request.All.Select(request => request.Name)), Is.Empty);
    }

    private static void AssertHas(string version, params string[] records) =>
        Assert.That(records.Where(name => !Path.Exists(Release.Of(version).PathOf(name))), Is.Empty);
}
