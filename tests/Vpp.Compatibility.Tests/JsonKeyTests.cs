using System.Text.Json;

namespace Vpp.Compatibility.Tests;

[Parallelizable(ParallelScope.All)]
public class JsonKeyTests
{
    private static readonly ILookup<string, string[]> Keys = Release.Facts("json-keys.txt");

    private static IEnumerable<string> Printing => Call.Names(call => call.Has("--json"));

    private static IEnumerable<string> Writing =>
        Call.Names(call => call.Has("--json") && call.Has("--out") && call.Args[0] is not ("new" or "run" or "prune"));

    [TestCaseSource(nameof(Printing))]
    public void Every_released_key_is_printed_with_its_type(string name)
    {
        Assert.That(Keys[name], Is.Not.Empty);
        Assert.That(new JsonShape(Call.Named(name).Outcome.Documents).Breaks(Keys[name]), Is.Empty);
    }

    [TestCaseSource(nameof(Writing))]
    public void Every_released_key_is_in_the_JSON_files_too(string name)
    {
        Outcome outcome = Call.Named(name).Outcome;
        JsonElement[] documents =
        [
            .. from entry in WrittenFileTests.Released[name]
               where Path.GetExtension(entry[0]) == ".json"
               select JsonElement.Parse(outcome.Text(entry[0])),
        ];

        Assert.That(new JsonShape(documents).Breaks(Keys[name]), Is.Empty);
    }

    [TestCase("""{"a":[{"b":2,"c":"new"},{"b":null}],"warnings":[]}""", 0)]
    [TestCase("""{"a":[{"c":1}],"warnings":[]}""", 1)]
    [TestCase("""{"a":[{"b":"1"}],"warnings":[]}""", 1)]
    [TestCase("""{"a":[{"b":null}],"warnings":[]}""", 1)]
    [TestCase("""{"a":[{"b":1},{}],"warnings":[]}""", 1)]
    [TestCase("""{"a":[{"b":1}],"warnings":[{}]}""", 1)]
    public void A_lost_key_or_type_is_a_break_but_a_new_key_or_number_is_not(string later, int breaks)
    {
        var released = new JsonShape(JsonElement.Parse("""{"a":[{"b":1}],"warnings":["text"]}"""));

        Assert.That(new JsonShape(JsonElement.Parse(later)).Breaks(released.Lasting).Count(), Is.EqualTo(breaks));
    }
}
