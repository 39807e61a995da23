namespace Vpp.Web.Tests;

/// <summary>Requests that come close to being let in, and must not be.</summary>
public sealed class GuardTests
{
    private const string Token = "0123456789abcdef-for-a-test";

    [Test]
    public async Task Only_the_cookie_that_this_token_gives_counts_as_signed_in()
    {
        const string otherToken = "fedcba9876543210-for-a-test";
        await using Served server = await Served.Start(new ServerOptions { Port = 0, Token = Token }),
            other = await Served.Start(new ServerOptions { Port = 0, Token = otherToken });
        (string name, string value) = await SignIn(server, Token);
        (string otherName, string otherValue) = await SignIn(other, otherToken);
        Task<Answer> With(string cookie) => server.Get("openapi/v1.json", ("Cookie", cookie));

        Assert.That((await With($"{name}={value}")).Status, Is.EqualTo(200));
        Assert.That(name, Is.Not.EqualTo(otherName), "Each server on a machine needs its own cookie.");
        foreach (string wrong in new[] { "yes", string.Empty, value[..^1], value + "0", Token, otherValue })
        {
            (await With($"{name}={wrong}")).IsProblem(401, "token");
        }
    }

    [Test]
    public async Task Another_sites_page_is_refused_even_when_the_browser_is_signed_in()
    {
        await using Served server = await Served.Start(new ServerOptions { Port = 0, Token = Token });
        (string name, string value) = await SignIn(server, Token);
        Task<Answer> From(string origin) =>
            server.Get("openapi/v1.json", ("Cookie", $"{name}={value}"), ("Origin", origin));

        (await From("http://127.0.0.1:1")).IsProblem(403, "Origin");
        Assert.That((await From(server.Url.TrimEnd('/'))).Status, Is.EqualTo(200));
    }

    // Only the header names these hosts. Every request goes to the server of the test.
    [TestCase("127.0.0.1", 200)]
    [TestCase("[::1]", 200)]
    [TestCase("LOCALHOST", 200)]
    [TestCase("192.0.2.1", 403)]
    [TestCase("0.0.0.0", 403)]
    [TestCase("127.0.0.1.example", 403)]
    public async Task Without_a_token_the_host_must_be_the_loopback(string host, int status)
    {
        await using Served server = await Served.Start();

        Assert.That((await server.Get("health", ("Host", host))).Status, Is.EqualTo(status));
    }

    private static async Task<(string Name, string Value)> SignIn(Served server, string token)
    {
        Answer answer = await server.Send(
            HttpMethod.Post, "sign-in", new FormUrlEncodedContent([new("token", token)]), []);
        string[] cookie = answer.Headers["Set-Cookie"].Split(';')[0].Split('=');
        return (cookie[0], cookie[1]);
    }
}
