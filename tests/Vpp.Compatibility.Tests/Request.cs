using System.Globalization;
using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>An HTTP request that a release answers, as an entry of requests.txt gives it.</summary>
internal sealed class Request(string[] entry)
{
    /// <summary>A made-up token for the tests' own server.</summary>
    public const string Token = "made-up-token-for-the-tests";

    private static readonly string[] PromisedHeaders = ["Location", "Vpp-Error", "Vpp-Failed", "WWW-Authenticate"];

    private readonly string[] words =
        [.. entry[4..].Select(word => word.Replace("TOKEN", Token, StringComparison.Ordinal))];

    public static IReadOnlyList<Request> All { get; } =
        [.. Release.AllEntries("requests.txt").Select(entry => new Request(entry))];

    public string Name => entry[0];

    /// <summary>The release's status.</summary>
    public int Status => int.Parse(entry[1], CultureInfo.InvariantCulture);

    public string Method => entry[2];

    public string Route => entry[3];

    /// <summary>Whether it goes to the server that has a token.</summary>
    public bool IsGuarded => words.Contains("guarded");

    public bool HasBody => words.Any(word => word[0] == '@');

    /// <summary>The names of its query parameters and of its parts.</summary>
    public IEnumerable<string> Parameters => Query.Concat(Parts).Select(pair => pair.Name);

    private IEnumerable<(string Name, string Value)> Query =>
        words.Where(word => word[0] == '?').Select(word => Split(word[1..], '='));

    private IEnumerable<(string Name, string Value)> Parts =>
        words.Where(word => char.IsLower(word[0]) && word != "guarded").Select(word => Split(word, '='));

    public static Request Named(string name) => All.Single(request => request.Name == name);

    public async Task<Answer> SendTo(Server server)
    {
        string query = string.Join('&', Query.Select(pair => $"{pair.Name}={Uri.EscapeDataString(pair.Value)}"));
        using var request = new HttpRequestMessage(new HttpMethod(Method), $"{Route}?{query}") { Content = Body() };
        foreach (string header in words.Where(word => char.IsUpper(word[0])))
        {
            (string name, string value) = Split(header, ':');
            request.Headers.Add(name, value);
        }

        using HttpResponseMessage answer = await server.Client.SendAsync(request);
        return new Answer(
            (int)answer.StatusCode,
            answer.Content.Headers.ContentType?.MediaType,
            [.. PromisedHeaders.Where(answer.Headers.Contains)],
            await answer.Content.ReadAsStringAsync());
    }

    private static (string Name, string Value) Split(string word, char at) =>
        word.Split(at, 2) is [string name, string value] ? (name, value) : (word, string.Empty);

    private static ByteArrayContent Input(string word) =>
        new(File.ReadAllBytes(Path.Combine(Release.Inputs, word[1..])));

    private HttpContent? Body()
    {
        if (!Parts.Any(part => part.Value[0] == '@'))
        {
            return Array.Find(words, word => word[0] == '@') is string file ? Input(file)
                : Parts.Any() ? new FormUrlEncodedContent(Parts.ToDictionary())
                : null;
        }

        var body = new MultipartFormDataContent();
        foreach ((string name, string value) in Parts)
        {
            if (value[0] == '@')
            {
                body.Add(Input(value), name, value[1..]);
            }
            else
            {
                body.Add(new StringContent(value), name);
            }
        }

        return body;
    }
}

/// <summary>What the server answered.</summary>
/// <param name="Status">Its status.</param>
/// <param name="Type">Its media type, where it has a body.</param>
/// <param name="Headers">The names of its headers that a client acts on.</param>
/// <param name="Text">Its body.</param>
internal sealed record Answer(int Status, string? Type, string[] Headers, string Text)
{
    public JsonElement[] Documents =>
        Type switch
        {
            "application/x-ndjson" => JsonShape.Lines(Text),
            "application/json" or "application/problem+json" => [JsonElement.Parse(Text)],
            _ => [],
        };

    /// <summary>Its media type, its headers, and the codes of its errors.</summary>
    public IEnumerable<string> Traits =>
    [
        .. new[] { Type }.OfType<string>().Select(type => $"type {type}"),
        .. Headers.Select(header => $"header {header}"),
        .. from problem in Documents
           where Status >= 400 && problem.TryGetProperty("errors", out _)
           select $"code {problem.GetProperty("errors")[0].GetProperty("code")}",
    ];
}
