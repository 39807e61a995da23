using Vpp.Formats.Text;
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
        string? stem = call.FilesFolder is string folder
            ? Path.Combine(folder, FileNames.Slug(sweep.Plan.Study.Name))
            : null;
        using var writer = new SweepWriter(sweep.Plan, stem, call.Json ? call.Terminal.Out : null);
        bool isLong = sweep.ChunkCount > 1;
        SweepResult summary = ProgressDisplay.Show(
            call.Terminal,
            allowBar: isLong && !call.Json,
            progress => sweep.Summarise(chunk => writer.Add(sweep.Chunk(chunk)), isLong ? progress : null));
        writer.Finish(summary);
        int status = publisher.Publish(sweep.WithPictures(summary));
        publisher.Announce(writer.Paths);
        return summary.Refused == sweep.Plan.Count ? Exit.BadInput : status;
    }
}
