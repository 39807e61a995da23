using System.CommandLine;
using Vpp.Formats.Text;
using Vpp.Scenarios.Studies;

namespace Vpp.Host.Commands;

internal sealed class SweepCommand() : VppCommand("sweep", "A sensitivity study over any numeric keys of the boat file", [Vary, .. StudyFlags.All])
{
    private static readonly Option<string[]> Vary = StudyFlags.Vary(
        "KEY=LIST", "A key or sail_area, and its values; with % they are relative to the boat. May be repeated");

    public override string[] Examples =>
        [
            "vpp sweep boat.yaml --vary sail_area=-10%:10%:5%",
            "vpp sweep boat.yaml --vary hull.lcb=-5:-1:0.5 --vary hull.cp=0.53:0.59:0.01",
            "vpp sweep deep-v.yaml --vary planing.lcg=1.6:2.4:0.1 --speed 20,30,40",
        ];

    public override int Run(Invocation call)
    {
        var sweep = new Sweep(StudyFlags.Read(call), call.Get(Vary) ?? []);
        var publisher = new Publisher(call);
        bool json = call.Get(Flags.Json);
        string? stem = publisher.Folder is string folder ? Path.Combine(folder, FileNames.Slug(sweep.Study.Spec.Name)) : null;
        SweepSummary summary = ProgressDisplay.Show(call.Terminal, allowBar: sweep.ChunkCount > 1 && !json, log => new SweepStream(sweep).Write(
            Enumerable.Range(0, sweep.ChunkCount).Select(chunk =>
            {
                VariantResult[] variants = sweep.Chunk(chunk, call.Threads);
                if (sweep.ChunkCount > 1)
                {
                    log.Progress(chunk + 1, sweep.ChunkCount, Invariant($"{(chunk * Sweep.ChunkSize) + variants.Length} of {sweep.Count} variants"));
                }

                return variants;
            }),
            json ? call.Terminal.Out : null,
            stem));
        int status = publisher.Publish(SweepReport.Of(summary));
        call.Terminal.Error.Write(stem is null ? string.Empty : $"wrote {stem}-sweep.csv\nwrote {stem}-sweep.json\n");
        return summary.Refused == sweep.Count ? Exit.BadInput : status;
    }
}
