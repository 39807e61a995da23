using Microsoft.AspNetCore.StaticFiles;

namespace Vpp.Web.Serving;

/// <summary>The scripts, styles and example boats inside this assembly.</summary>
internal static class Embedded
{
    private static readonly FileExtensionContentTypeProvider Types = new()
    {
        Mappings = { [".pol"] = "text/plain", [".yaml"] = "application/yaml" },
    };

    public static IEnumerable<string> Names => typeof(Embedded).Assembly.GetManifestResourceNames();

    /// <summary>Null where there is none of that name.</summary>
    public static byte[]? Read(string name)
    {
        using Stream? stream = Names.Contains(name) ? typeof(Embedded).Assembly.GetManifestResourceStream(name) : null;
        byte[]? bytes = stream is null ? null : new byte[stream.Length];
        stream?.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The media type of a file of ours, by its name.</summary>
    public static string TypeOf(string name) =>
        !Types.TryGetContentType(name, out string? type) ? "application/octet-stream"
        : type.StartsWith("text/", StringComparison.Ordinal) ? type + "; charset=utf-8"
        : type;
}
