using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>A client that was written for a release's <c>vpp serve</c> goes on working.</summary>
public sealed class HttpTests
{
    private static readonly ILookup<string, string[]> Answers = Release.Facts("answers.txt");
    private static readonly ILookup<string, string[]> Routes = Release.Facts("routes.txt");

    private Server open = null!, guarded = null!;

    private static IEnumerable<string> Requests => Request.All.Select(request => request.Name);

    private static IEnumerable<string> Paths => Routes.Select(route => route.Key);

    /// <summary>What an OpenAPI document promises of each route: parameters, their words, parts and statuses.</summary>
    internal static IEnumerable<(string Route, string Fact)> Described(Answer document) =>
        from path in document.Documents.Single().GetProperty("paths").EnumerateObject()
        from method in path.Value.EnumerateObject()
        from fact in Described(method.Value)
        select (path.Name, $"{method.Name.ToUpperInvariant()} {fact}");

    [OneTimeSetUp]
    public void Start()
    {
        open = new Server(token: null);
        guarded = new Server(Request.Token);
    }

    [OneTimeTearDown]
    public void Stop()
    {
        open?.Dispose();
        guarded?.Dispose();
    }

    [Test]
    public void The_server_prints_its_address_as_JSON()
    {
        string[][] keys = [["$.name", "string"], ["$.url", "string"], ["$.warnings", "array"]];

        Assert.That(new JsonShape(open.Greeting).Breaks(keys), Is.Empty);
        Assert.That(open.Greeting.GetProperty("url").GetString(), Does.Match(@"^http://127\.0\.0\.1:\d+/$"));
    }

    // A browser keeps its boats by port, so it would lose them with another default.
    [Test]
    public void The_help_gives_the_released_default_port() =>
        Assert.That(Call.Help("serve").Output, Does.Contain("8041"));

    [TestCaseSource(nameof(Requests))]
    public async Task A_released_request_is_answered_with_its_status_type_headers_and_keys(string name)
    {
        var request = Request.Named(name);
        ILookup<bool, string[]> isKey = Answers[name].ToLookup(fact => fact[0][0] == '$');

        Answer answer = await request.SendTo(request.IsGuarded ? guarded : open);

        Assert.That(answer.Status, Is.EqualTo(request.Status), answer.Text);
        Assert.That(Answers[name], Is.Not.Empty);
        Assert.That(isKey[false].Select(fact => string.Join(' ', fact)).Except(answer.Traits), Is.Empty);
        Assert.That(new JsonShape(answer.Documents).Breaks(isKey[true]), Is.Empty);
    }

    [TestCaseSource(nameof(Paths))]
    public async Task A_released_route_is_described_as_before_and_needs_no_further_parameter(string route)
    {
        static bool IsRequired(string fact) => fact.Split(' ')[1] == "requires";
        string[] then = [.. Routes[route].Select(fact => string.Join(' ', fact))];

        string[] now =
        [
            .. Described(await Request.Named("openapi").SendTo(open))
                .Where(fact => fact.Route == route)
                .Select(fact => fact.Fact),
        ];

        Assert.That(then.Where(fact => !IsRequired(fact)).Except(now), Is.Empty);
        Assert.That(now.Where(IsRequired).Except(then), Is.Empty);
    }

    // Every job takes filename, download and file through the same code, so some jobs stand for the rest. A bare
    // body stands for the part named boat.
    [TestCaseSource(nameof(Paths))]
    public void Every_released_parameter_is_sent_by_a_request_that_succeeds(string route) =>
        Assert.That(
            from fact in Routes[route]
            where fact is [_, "parameter" or "part", _]
                && !Request.All.Any(request =>
                    request.Status == 200
                    && (request.Route == route || fact[2] is "filename" or "download" or "file")
                    && (request.Parameters.Contains(fact[2]) || (fact is [_, "part", "boat"] && request.HasBody)))
            select fact[2],
            Is.Empty);

    private static IEnumerable<string> Described(JsonElement operation)
    {
        foreach (JsonElement parameter in Items(operation, "parameters"))
        {
            JsonElement name = parameter.GetProperty("name");
            yield return $"parameter {name}";
            if (At(parameter, "required")?.GetBoolean() == true)
            {
                yield return $"requires {name}";
            }

            foreach (JsonElement word in Items(parameter, "schema", "enum"))
            {
                yield return $"word {name}={word}";
            }
        }

        string[] parts = ["requestBody", "content", "multipart/form-data", "schema", "properties"];
        foreach (string part in Keys(operation, parts))
        {
            yield return $"part {part}";
        }

        foreach (string status in Keys(operation, "responses"))
        {
            yield return $"status {status}";
        }
    }

    private static JsonElement? At(JsonElement parent, params string[] path) =>
        path is [] ? parent
        : parent.TryGetProperty(path[0], out JsonElement child) ? At(child, path[1..])
        : null;

    private static JsonElement[] Items(JsonElement parent, params string[] path) =>
        At(parent, path) is JsonElement list ? [.. list.EnumerateArray()] : [];

    private static string[] Keys(JsonElement parent, params string[] path) =>
        At(parent, path) is JsonElement found ? [.. found.EnumerateObject().Select(key => key.Name)] : [];
}
