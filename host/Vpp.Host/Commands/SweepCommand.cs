using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Host.Commands;

/// <summary>Writes a sweep's variants as they come, so that its size is not bound by memory.</summary>
internal sealed class SweepCommand(JobType type) : JobCommand(type)
{
    public override int Run(Invocation call)
    {
        var publisher = new Publisher(call);
        var sweep = (PreparedSweep)call.Jobs.Prepare(Requests(call)[0]);
        (string Stem, Func<SweepResult, Report> Place)? place = publisher.Folder?.Place(sweep.Plan);
        using var writer = new SweepWriter(sweep.Plan, place?.Stem, call.Json ? call.Terminal.Out : null);
        bool isLong = sweep.ChunkCount > 1;
        SweepResult summary = ProgressDisplay.Show(
            call.Terminal,
            allowBar: isLong && !call.Json,
            progress => sweep.Summarise(chunk => writer.Add(sweep.Chunk(chunk)), isLong ? progress : null));
        writer.Finish(summary);
        SweepResult drawn = sweep.WithPictures(summary);
        int status = publisher.Publish(drawn, place?.Place(drawn));
        publisher.Announce(writer.Paths);
        return summary.Refused == sweep.Plan.Count ? Exit.BadInput : status;
    }
}
