using System.Text;
using Vpp.Formats.Polars;

namespace Vpp.Reports;

/// <summary>One file of a report, made when it is asked for.</summary>
public sealed class ReportFile
{
    private readonly Func<byte[]> content;

    internal ReportFile(string name, Func<byte[]> content) => (Name, this.content) = (name, content);

    /// <summary>The end of its name, such as <c>polar.png</c> or <c>router.pol</c>.</summary>
    public string Name { get; }

    /// <summary>Makes its content.</summary>
    public byte[] ToBytes() => content();

    internal static ReportFile Text(string name, Func<string> content) =>
        new(name, () => Encoding.UTF8.GetBytes(content()));

    internal static ReportFile Router(PolarFormat format, Func<PolarFormat, string> content) =>
        Text("router." + PolarWriter.Extension(format), () => content(format));
}
