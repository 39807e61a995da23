using Vpp.Engine;
using Vpp.Formats;

namespace Vpp.Web.Serving;

/// <summary>A file that a user has handed over.</summary>
/// <param name="Name">Its name, without any folder.</param>
/// <param name="Content">Its bytes.</param>
public sealed record Upload(string Name, byte[] Content)
{
    /// <summary>The end of a path of any system, as harmless text.</summary>
    public static string NameOf(string path) => Spelling.Printable(path[(path.LastIndexOfAny(['/', '\\']) + 1)..]);
}

/// <summary>The only files that a request can read. A path finds the upload of its last name.</summary>
internal sealed class Uploads(IEnumerable<Upload> files) : InputSource
{
    protected override Stream Open(string path) =>
        files.LastOrDefault(file => file.Name == Upload.NameOf(path)) is Upload found
            ? new MemoryStream(found.Content, writable: false)
            : throw InputException.Of(
                new(
                    DiagnosticCode.Unreadable,
                    "was not uploaded; add this file too, since it is never looked for on the disk")
                {
                    File = Spelling.Printable(path),
                });
}
