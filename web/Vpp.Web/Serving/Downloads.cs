using System.Text;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Polars;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Web.Serving;

/// <summary>The files of a result, by the end of their names, as the command line would write them.</summary>
internal static class Downloads
{
    public const string BoatFileName = "boat.yaml";

    /// <summary>How much a job must work out to give this file.</summary>
    public static Detail DetailFor(string name) =>
        Path.GetExtension(name) is ".png" or ".svg" ? Detail.Pictures : Detail.Files;

    public static string RouterFile(PolarFormat format) => "router." + PolarWriter.Extension(format);

    /// <exception cref="InputException">The result has no such file.</exception>
    public static Upload Of(JobResult result, string name)
    {
        var files = Report.Of(result).Files.ToDictionary(file => file.Name, file => (Func<byte[]>)file.ToBytes);
        if (result is NewBoatResult boat)
        {
            files[BoatFileName] = () => Encoding.UTF8.GetBytes(BoatFile.ToTextWithEstimates(boat.Boat.Particulars));
        }
        else if (result is PolarResult { HasRouterFiles: true } polar)
        {
            files[RouterFile(PolarFormat.SignalK)] = () =>
                Encoding.UTF8.GetBytes(polar.RouterFile(PolarFormat.SignalK));
        }

        return files.TryGetValue(name, out Func<byte[]>? content)
            ? new Upload($"{FileNames.Slug(result.Name)}-{name}", content())
            : throw InputException.Of(
                new(
                    DiagnosticCode.BadValue,
                    $"this result has no {Spelling.Quote(name)}; expected one of {string.Join(", ", files.Keys)}"
                        + (result.HasPictures ? string.Empty : ", or a picture"))
                {
                    Key = "download",
                });
    }
}
