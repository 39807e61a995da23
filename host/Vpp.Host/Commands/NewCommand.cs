using System.CommandLine;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Host.Commands;

/// <summary>Writes a new boat to the file that is named, and never over one by accident.</summary>
internal sealed class NewCommand(JobType type) : JobCommand(type, Target, Force)
{
    private static readonly Argument<string> Target = new("FILE") { Description = "The boat file to write" };
    private static readonly Option<bool> Force = Flags.Switch("--force", "Replace the file if it exists");

    public override int Run(Invocation call)
    {
        string path = call.Get(Target);
        if (Path.Exists(path) && !call.Get(Force))
        {
            throw new InputException($"{path}: exists already; choose another name, or replace it with --force");
        }

        NewBoatResult result = call.Jobs.Run((NewBoatRequest)Requests(call)[0]);
        if (call.NewInputs().Any(input => FilePaths.Comparer.Equals(FilePaths.Real(input), FilePaths.Real(path))))
        {
            throw new InputException($"{path}: is also the input; choose another name");
        }

        result.Warnings.ToList().ForEach(warning => call.Warn(warning));
        BoatFile.WriteWithEstimates(path, result.Boat);
        call.Terminal.Error.WriteLine($"wrote {path}");
        if (call.Json)
        {
            call.Terminal.Out.WriteLine(Report.Of(result, path).ToJson());
        }

        return Exit.Done;
    }
}
