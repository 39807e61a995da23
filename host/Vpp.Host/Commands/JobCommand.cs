using System.CommandLine;
using Vpp.Engine;
using Vpp.Formats.Documents;
using Vpp.Jobs;

namespace Vpp.Host.Commands;

/// <summary>The command of one kind of job. Its arguments and flags are the job's options.</summary>
internal class JobCommand : VppCommand
{
    private readonly JobType type;
    private readonly Argument? boats;
    private readonly (JobOption Option, Symbol Symbol)[] options;

    public JobCommand(JobType type, params Symbol[] own)
        : base(type.Name, type.Summary)
    {
        this.type = type;
        boats = type.Boats switch
        {
            BoatCount.One => Argument("BOAT", "A boat file, or ORC JSON", many: false),
            BoatCount.Each => Argument("BOAT", "Boat files, or ORC JSON with one or many boats", many: true),
            _ => null,
        };
        options = [.. type.Options.Select(option => (option, SymbolOf(option)))];
        Takes([.. boats is null ? [] : new Symbol[] { boats }, .. own, .. options.Select(pair => pair.Symbol)]);
    }

    public override string[] Examples => JobExamples.Of(type.Name);

    /// <summary>
    /// A sweep streams its output and a new boat is a file of her own; every other job is published alike.
    /// </summary>
    public static JobCommand For(JobType type) =>
        type.Name switch
        {
            "sweep" => new SweepCommand(type),
            "new" => new NewCommand(type),
            _ => new JobCommand(type),
        };

    public override int Run(Invocation call)
    {
        var publisher = new Publisher(call);
        JobRequest[] requests =
        [
            .. Cores.Map(Requests(call), call.Jobs.Threads, call.Jobs.EachBoat).SelectMany(each => each),
        ];
        if (requests.Length > 1)
        {
            return publisher.PublishEach(call.Jobs.RunEach(requests));
        }

        JobOutcome only = call.Jobs.RunEach(requests).First();
        return publisher.Publish(only.Result ?? throw InputException.Of(only.Refusal!));
    }

    /// <summary>One for each boat file that was named.</summary>
    protected JobRequest[] Requests(Invocation call)
    {
        Dictionary<string, Field> values = call.Values(options);
        JobRequest[] requests = boats is null
            ? [type.Read(values)]
            : [.. call.Texts(boats).Select(file => type.Read(values, BoatInput.FromFile(file)))];
        return call.FilesFolder is null
            ? [.. requests.Select(request => request with { Detail = Detail.Figures })]
            : requests;
    }

    private static Argument Argument(string name, string description, bool many) =>
        many
            ? new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore }
            : new Argument<string>(name) { Description = description };

    public static Symbol SymbolOf(JobOption option)
    {
        string flag = Flags.For(option.Name);
        return option switch
        {
            { IsSubject: true } => Argument(
                option.Placeholder, option.Description, many: option.Kind == OptionKind.Files),
            { Kind: OptionKind.Switch } => Flags.Switch(flag, option.Description),
            { Kind: OptionKind.Texts or OptionKind.Files or OptionKind.Assignments } => new Option<string[]>(flag)
            {
                HelpName = option.Placeholder,
                Description = option.Description,
                Required = option.IsRequired,
                AllowMultipleArgumentsPerToken = option is { Kind: OptionKind.Assignments, IsRequired: true },
            },
            _ => Flags.Value(flag, option.Placeholder, option.Description),
        };
    }
}
