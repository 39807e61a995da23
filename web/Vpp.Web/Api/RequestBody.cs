using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using Vpp.Engine;
using Vpp.Web.Serving;

namespace Vpp.Web.Api;

/// <summary>The files and options in a request's body, held in memory. A bare body is one file with no name.</summary>
internal sealed class RequestBody
{
    public const string LostLines = "The body is one line: curl -d drops line ends, so send it as data-binary";

    /// <summary>Whether it looks like a file of many lines that was sent as a form.</summary>
    public bool HasLostLines { get; private set; }

    /// <summary>Each with the name of its part.</summary>
    public List<(string Part, Upload File)> Files { get; } = [];

    public List<(string Name, string Value)> Options { get; } = [];

    public static async Task<RequestBody> Read(HttpRequest request, CancellationToken cancellation)
    {
        var body = new RequestBody();
        if (
            MediaTypeHeaderValue.TryParse(request.ContentType, out MediaTypeHeaderValue? type)
            && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase))
        {
            await body.ReadParts(
                new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).ToString(), request.Body),
                cancellation);
        }
        else if (await Bytes(request.Body, cancellation) is { Length: > 0 } content)
        {
            body.Files.Add((string.Empty, new Upload(string.Empty, content)));
            body.HasLostLines =
                request.HasFormContentType
                && content is [not ((byte)'{' or (byte)'['), ..] and { Length: > 60 }
                && !content.Contains((byte)'\n');
        }

        return body;
    }

    private static async Task<byte[]> Bytes(Stream stream, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        await stream.CopyToAsync(bytes, cancellation);
        return bytes.ToArray();
    }

    private async Task ReadParts(MultipartReader reader, CancellationToken cancellation)
    {
        try
        {
            while (await reader.ReadNextSectionAsync(cancellation) is MultipartSection section)
            {
                ContentDispositionHeaderValue part =
                    section.GetContentDispositionHeader() ?? throw new InvalidDataException();
                Add(
                    part.Name.ToString(),
                    (part.FileNameStar.HasValue ? part.FileNameStar : part.FileName).Value,
                    await Bytes(section.Body, cancellation));
            }
        }
        catch (Exception error)
            when (error is InvalidDataException or ArgumentException or (IOException and not BadHttpRequestException))
        {
            throw InputException.Of(
                new(
                    DiagnosticCode.BadFormat,
                    "the body is not whole multipart/form-data; expected named parts, as curl -F sends them"));
        }
    }

    private void Add(string part, string? fileName, byte[] content)
    {
        string name = Upload.NameOf(fileName ?? string.Empty);
        if (Files.Count + Options.Count >= ServerLimits.Parts)
        {
            throw InputException.Of(
                new(DiagnosticCode.TooLarge, Invariant($"expected at most {ServerLimits.Parts} parts")));
        }

        if (fileName is null)
        {
            Options.Add((part, Encoding.UTF8.GetString(content)));
            return;
        }

        Files.Add(
            Files.Exists(other => other.File.Name == name && !other.File.Content.AsSpan().SequenceEqual(content))
                ? throw InputException.Of(
                    new(DiagnosticCode.Conflict, "is the name of two different uploads; rename one") { File = name })
                : (Spelling.Normalise(part), new Upload(name, content)));
    }
}
