using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Vpp.Web.Tests;

/// <summary>What the server answered.</summary>
internal sealed record Answer(int Status, string? Type, byte[] Bytes, Dictionary<string, string> Headers)
{
    public string Text => System.Text.Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Text)!;

    public void IsProblem(int status, string detail)
    {
        Assert.That((Status, Type), Is.EqualTo((status, "application/problem+json")), Text);
        Assert.That((string?)Json["detail"], Does.Contain(detail));
    }
}

/// <summary>A server in this process, on a free port of the loopback, and a client of it.</summary>
internal sealed class Served(VppServer server, StringWriter log) : IAsyncDisposable
{
    // A large body waits for the server's "100 Continue". By default the client gives up waiting after a second and
    // sends the body anyway, and a server that then refuses it breaks the pipe before the refusal can be read.
    private readonly HttpClient client = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            Expect100ContinueTimeout = Timeout.InfiniteTimeSpan,
        })
    {
        BaseAddress = new Uri(server.Url),
        Timeout = TimeSpan.FromMinutes(3),
    };

    public string Url => server.Url;

    public int Port => client.BaseAddress!.Port;

    public static async Task<Served> Start(ServerOptions? options = null)
    {
        var log = new StringWriter();
        return new Served(
            await VppServer.StartAsync(
                (options ?? new ServerOptions { Port = 0 }) with
                {
                    Log = TextWriter.Synchronized(log),
                }),
            log);
    }

    public static MultipartFormDataContent Parts(params (string Part, string Path)[] files)
    {
        var body = new MultipartFormDataContent();
        Array.ForEach(
            files,
            file => body.Add(new ByteArrayContent(File.ReadAllBytes(file.Path)), file.Part, Path.GetFileName(file.Path))
        );
        return body;
    }

    public Task<Answer> Get(string target, params (string, string)[] headers) =>
        Send(HttpMethod.Get, target, null, headers);

    public Task<Answer> Job(string target, string body, params (string, string)[] headers) =>
        Send(HttpMethod.Post, "api/v1/" + target, new StringContent(body), headers);

    public Task<Answer> Job(string target, HttpContent body, CancellationToken drop = default) =>
        Send(HttpMethod.Post, "api/v1/" + target, body, [], drop);

    public async Task<Answer> Send(
        HttpMethod method,
        string target,
        HttpContent? body,
        (string Name, string Value)[] headers,
        CancellationToken drop = default)
    {
        using var request = new HttpRequestMessage(method, target) { Content = body };
        request.Headers.ExpectContinue = body?.Headers.ContentLength > 1 << 20;
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using HttpResponseMessage answer = await client.SendAsync(request, drop);
        return new Answer(
            (int)answer.StatusCode,
            answer.Content.Headers.ContentType?.MediaType,
            await answer.Content.ReadAsByteArrayAsync(drop),
            answer.Headers.Concat(answer.Content.Headers)
                .ToDictionary(header => header.Key, header => header.Value.First()));
    }

    /// <summary>Only a hang comes near its patience, which is less than the server's own limit on a job.</summary>
    public async Task WaitForJobs(int running, int waiting = 0)
    {
        for (
            var clock = Stopwatch.StartNew();
            (await Get("health")).Json is var health
                && (health.Number("running"), health.Number("waiting")) != (running, waiting);
            await Task.Delay(20))
        {
            Assert.That(clock.Elapsed.TotalSeconds, Is.LessThan(90), health.ToJsonString());
        }
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await server.DisposeAsync();
        Assert.That(log.ToString(), Is.Empty, "The server logged a fault.");
    }
}
