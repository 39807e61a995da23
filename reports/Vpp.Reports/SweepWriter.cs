using System.Buffers;
using System.Text;
using System.Text.Json;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports.Data;

namespace Vpp.Reports;

/// <summary>Writes a sweep's JSON and CSV chunk by chunk, so that memory does not grow with the sweep.</summary>
public sealed class SweepWriter : IDisposable
{
    private readonly TextWriter? jsonOut;
    private readonly AtomicFile? jsonFile;
    private readonly AtomicFile? csvFile;
    private readonly SweepData data;
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Utf8JsonWriter writer;

    /// <summary>Starts the documents.</summary>
    /// <param name="plan">The sweep.</param>
    /// <param name="stem">The files' path before <c>-sweep.json</c> and <c>-sweep.csv</c>; null for no files.</param>
    /// <param name="jsonOut">Where else the one line of JSON goes, if anywhere.</param>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public SweepWriter(SweepPlan plan, string? stem, TextWriter? jsonOut = null)
    {
        (this.jsonOut, data) = (jsonOut, new SweepData(plan));
        writer = new Utf8JsonWriter(buffer, JsonLine.Options);
        data.WriteHead(writer);
        if (stem is not null)
        {
            Paths = [$"{stem}-{SweepData.CsvName}", $"{stem}-sweep.json"];
            (csvFile, jsonFile) = (new AtomicFile(Paths[0]), new AtomicFile(Paths[1]));
            csvFile.Append(Encoding.UTF8.GetBytes(data.CsvHeader));
        }
    }

    /// <summary>The files that it writes.</summary>
    public IReadOnlyList<string> Paths { get; } = [];

    /// <summary>Writes the next chunk, and returns it.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public IReadOnlyList<SweepVariant> Add(IReadOnlyList<SweepVariant> chunk)
    {
        data.WriteVariants(writer, chunk);
        Flush();
        csvFile?.Append(Encoding.UTF8.GetBytes(data.CsvRows(chunk)));
        return chunk;
    }

    /// <summary>Ends the documents with the summary, and puts the files in their place.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void Finish(SweepResult summary)
    {
        data.WriteTail(writer, summary);
        writer.Flush();
        buffer.Write("\n"u8);
        Flush();
        jsonFile?.Commit();
        csvFile?.Commit();
    }

    /// <summary>Files that were not finished leave nothing behind.</summary>
    public void Dispose()
    {
        writer.Dispose();
        jsonFile?.Dispose();
        csvFile?.Dispose();
    }

    private void Flush()
    {
        writer.Flush();
        jsonOut?.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
        jsonFile?.Append(buffer.WrittenMemory);
        buffer.ResetWrittenCount();
    }
}
