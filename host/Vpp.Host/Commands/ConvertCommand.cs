using System.CommandLine;
using Vpp.Engine;
using Vpp.Formats.Polars;
using Vpp.Reports;

namespace Vpp.Host.Commands;

internal sealed class ConvertCommand()
    : VppCommand("convert", "Read any polar file and write it for a router", Source, To, Flags.Tws, Flags.Twa, FirstCell, Flags.Pick)
{
    private static readonly Argument<string> Source = new("POLAR")
    {
        Description = "A polar file of any layout, or ORC JSON for the certificate's own polar",
    };
    private static readonly Option<string> To = Flags.Value(
        "--to", "FORMAT", "csv (semicolon grid), pol (tab grid) or expedition (pairs) [default: all three]");
    private static readonly Option<string> FirstCell = Flags.Value(
        "--first-cell", "TEXT", "The tab grid's first cell: TWA\\TWS (default), TWA for Adrena and MaxSea, or empty for PredictWind");

    public override string[] Examples => ["vpp convert First40.csv --to pol", "vpp convert J111.txt --to csv --twa 0:180:5"];

    public override int Run(Invocation call)
    {
        string path = call.Get(Source);
        PolarFormat[] formats = call.Get(To)?.ToLowerInvariant() switch
        {
            null => Enum.GetValues<PolarFormat>(),
            "semicolon" => [PolarFormat.Csv],
            "tab" => [PolarFormat.Pol],
            "pairs" or "txt" => [PolarFormat.Expedition],
            _ => [call.Choice<PolarFormat>(To)!.Value],
        };
        string? corner = call.Get(FirstCell) is "empty" ? string.Empty : call.Get(FirstCell);
        if (corner is not null && corner.Any(c => !char.IsAsciiLetter(c) && c is not ('/' or '\\')))
        {
            throw Invocation.Refuse(FirstCell, "expected letters and slashes, such as TWA");
        }

        double[]? winds = call.List(Flags.Tws, Limits.WindSpeed), angles = call.List(Flags.Twa, Limits.WindAngle);
        PolarSource[] sources = [.. PolarSource.Read(path, call.Get(Flags.Pick) is string pick ? [pick] : [], predictCertificates: false)];
        return new Publisher(call).PublishEach(sources, (source, _) =>
        {
            PolarTable table = source.Table ?? throw InputException.At(path, 0, null, "is a boat file; 'vpp polar' writes its router files");
            return RouterFiles.Convert((winds ?? angles) is null ? table : PolarTables.Resample(table, winds, angles), formats, corner);
        });
    }
}
