using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Vpp.Web.Serving;

/// <summary>
/// Keeps other sites and other people out. Without a token the Host must be this machine, which stops DNS rebinding.
/// With one, a program sends it as a bearer token, and a browser types it once and gets a cookie.
/// </summary>
internal sealed class Guard(string? token)
{
    private const string SignInRoute = "/sign-in";
    private const string Policy =
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        + "object-src 'none'; frame-ancestors 'self'; form-action 'self'; base-uri 'self'";

    // Cookies go to every port of a host, so the cookie is not the token itself.
    private readonly string session = Convert.ToHexString(
        HMACSHA256.HashData(Encoding.UTF8.GetBytes(token ?? string.Empty), "page"u8));

    public Task Check(HttpContext context, RequestDelegate next)
    {
        (HttpRequest request, IHeaderDictionary headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers["Referrer-Policy"]) = (
            Policy, "nosniff", "same-origin");
        if (token is null && !IsThisMachine(request.Host.Host))
        {
            return Problem.Write(
                context,
                StatusCodes.Status403Forbidden,
                "the Host is not this machine; expected 127.0.0.1 or localhost");
        }

        if (!IsOwnOrigin(request))
        {
            return Problem.Write(
                context,
                StatusCodes.Status403Forbidden,
                "the Origin is another site, whose pages may not use this server");
        }

        return token is null || request.Path == "/health" || IsAdmitted(request) ? next(context) : Challenge(context);
    }

    private static bool IsThisMachine(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    // The scheme is left open for a proxy that adds TLS.
    private static bool IsOwnOrigin(HttpRequest request) =>
        request.Headers.Origin.All(origin =>
            string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
            || string.Equals(origin, $"https://{request.Host}", StringComparison.OrdinalIgnoreCase)
        );

    private static bool Same(string? given, string? secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given ?? string.Empty)),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret!)));

    private static string CookieOf(HttpRequest request) => Invariant($"vpp-{request.HttpContext.Connection.LocalPort}");

    // Nothing longer than a token is read from a stranger.
    private static async Task<string?> TypedToken(HttpRequest request) =>
        request is { ContentType: "application/x-www-form-urlencoded", ContentLength: < 1024 }
            ? Microsoft
                .AspNetCore.WebUtilities.QueryHelpers.ParseQuery(await new StreamReader(request.Body).ReadToEndAsync())
                .GetValueOrDefault("token")
                .ToString()
                .Trim()
            : null;

    private bool IsAdmitted(HttpRequest request) =>
        Same(request.Cookies[CookieOf(request)], session)
        || (
            request.Headers.Authorization.ToString().Split(' ') is [string scheme, string given]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            && Same(given, token));

    private async Task Challenge(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        bool signsIn = request.Path == SignInRoute && HttpMethods.IsPost(request.Method);
        if (signsIn && Same(await TypedToken(request), token))
        {
            response.Cookies.Append(
                CookieOf(request), session, new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Strict });
            response.Redirect("/");
            return;
        }

        (response.StatusCode, response.Headers.WWWAuthenticate) = (StatusCodes.Status401Unauthorized, "Bearer");
        if (signsIn || request.Path == "/")
        {
            response.ContentType = "text/html; charset=utf-8";
            await response.WriteAsync(
                Encoding.UTF8.GetString(Embedded.Read("assets/sign-in.html")!)
                    .Replace("<p hidden>", signsIn ? "<p>" : "<p hidden>", StringComparison.Ordinal));
            return;
        }

        await Problem.Write(
            context, response.StatusCode, "expected the server's token, as 'Authorization: Bearer TOKEN'");
    }
}
