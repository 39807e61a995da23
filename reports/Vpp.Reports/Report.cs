using System.Text;
using Vpp.Engine;
using Vpp.Formats.Text;
using Vpp.Reports.Drawing;

namespace Vpp.Reports;

/// <summary>One file of a report, made only when it is asked for. <paramref name="Suffix"/> is such as <c>polar.png</c>.</summary>
internal sealed record Attachment(string Suffix, Func<byte[]> Content)
{
    public bool IsPicture => Suffix.EndsWith(".png", StringComparison.Ordinal) || Suffix.EndsWith(".svg", StringComparison.Ordinal);

    public static Attachment Text(string suffix, Func<string> content) => new(suffix, () => Encoding.UTF8.GetBytes(content()));

    public static Attachment Png(string name, Func<Figure> draw) => new(name + ".png", () => draw().ToPng());

    public static Attachment Svg(string name, Func<Figure> draw) => new(name + ".svg", () => draw().ToSvg());
}

/// <summary>The result of one job in every form that a user may want it. Each form is made on demand.</summary>
/// <param name="Name">What it is about, usually a boat.</param>
/// <param name="Kind">The job, such as <c>polar</c>.</param>
internal sealed record Report(string Name, string Kind)
{
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Null where the JSON is streamed instead.</summary>
    public required Func<string>? Json { get; init; }

    public required Func<IEnumerable<Table>> Tables { get; init; }

    public IReadOnlyList<Attachment> Attachments { get; init; } = [];

    /// <summary>Warnings that concern the files alone, to be shown when they are written.</summary>
    public Func<IEnumerable<string>> FileWarnings { get; init; } = () => [];

    /// <summary>Whether some of the work gave no result.</summary>
    public bool Failed { get; init; }

    public IEnumerable<Attachment> Files => Json is null ? Attachments : Attachments.Append(Attachment.Text(Kind + ".json", () => Json() + "\n"));

    public string ToText() => string.Join('\n', Tables());

    /// <summary>Writes the files as <c>stem-suffix</c> and returns their paths.</summary>
    public string[] Write(string folder, string stem, bool pictures, int? threads) =>
        Work.Map([.. Files.Where(file => pictures || !file.IsPicture)], threads, (Attachment file) =>
        {
            string path = Path.Combine(folder, $"{stem}-{file.Suffix}");
            AtomicFile.Write(path, file.Content());
            return path;
        });
}
