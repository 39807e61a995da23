using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Vpp.Engine;

namespace Vpp.Web.Serving;

/// <summary>Refusals as problem details (RFC 9457).</summary>
internal static class Problem
{
    public const string ContentType = "application/problem+json";

    public static Task Write(HttpContext context, int status, string detail, Diagnostic? first = null)
    {
        var problem = new ProblemDetails
        {
            Type = "about:blank",
            Title = ReasonPhrases.GetReasonPhrase(status),
            Status = status,
            Detail = detail,
        };
        if (first is not null)
        {
            problem.Extensions["errors"] = Each(first)
                .Select(one => new
                {
                    code = JsonNamingPolicy.KebabCaseLower.ConvertName(one.Code.ToString()),
                    file = one.File,
                    line = one.Line,
                    key = one.Key,
                    text = one.Text,
                });
        }

        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(problem, (JsonSerializerOptions?)null, ContentType);
    }

    public static Task Write(HttpContext context, Diagnostic refusal) =>
        Write(
            context,
            refusal.Code == DiagnosticCode.TooLarge
                ? StatusCodes.Status413PayloadTooLarge
                : StatusCodes.Status400BadRequest,
            refusal.ToString(),
            refusal);

    /// <summary>For an answer that has a status and no words yet.</summary>
    public static Task OfStatus(HttpContext context) =>
        Write(
            context,
            context.Response.StatusCode,
            context.Response.StatusCode == StatusCodes.Status405MethodNotAllowed
                ? $"expected {context.Response.Headers.Allow}"
                : "there is no such page; /openapi/v1.json lists the jobs");

    /// <summary>An error and those that were found with it.</summary>
    public static IEnumerable<Diagnostic> Each(Diagnostic first)
    {
        for (Diagnostic? one = first; one is not null; one = one.Next)
        {
            yield return one with
            {
                Next = null,
            };
        }
    }
}
