using System.CommandLine;
using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Text;
using Vpp.Reports.Resistance;

namespace Vpp.Host;

/// <summary>One call of a command: its values read as what they should be, or refused by the option's name.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    private static readonly BoatKey ThreadCount = new("threads", Quantity.Number, 1, 4096, "Threads");

    public Terminal Terminal => terminal;

    public int? Threads => Whole(Flags.Threads, ThreadCount);

    public string OutputFolder => Get(Flags.Out) is "" ? throw Refuse(Flags.Out, "expected a folder, but got nothing") : Get(Flags.Out) ?? "out";

    public static InputException Refuse(Option option, string problem) => InputException.At(null, 0, option.Name, problem);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public double? Number(Option<string> option, BoatKey key) => Get(option) is not string text ? null
        : Measures.TryRead(text, key, out double value) is string problem ? throw Refuse(option, problem)
        : value;

    public double RequiredNumber(Option<string> option, BoatKey key) =>
        Number(option, key) ?? throw Refuse(option, $"missing; expected {key.Expectation}");

    public int? Whole(Option<string> option, BoatKey key) => Number(option, key) is not double value ? null
        : double.IsInteger(value) ? (int)value
        : throw Refuse(option, Invariant($"expected a whole number, but got {value}"));

    public double[]? List(Option<string> option, BoatKey key) =>
        Get(option) is string text ? NumberList.Parse(text, key, problem => Refuse(option, problem)) : null;

    public string? Word(Option<string> option, IReadOnlyList<string> choices) =>
        Get(option) is string text ? Spelling.Match(text, choices) ?? throw Refuse(option, MethodNames.Refusal(text, choices)) : null;

    public T? Choice<T>(Option<string> option)
        where T : struct, Enum => Word(option, MethodNames.All<T>()) is string word ? MethodNames.Find<T>(word) : null;

    /// <summary>The one boat that a file holds or that --boat picks from it.</summary>
    public BoatEntry OneBoat(string? path = null)
    {
        path ??= Get(Flags.Boat);
        return BoatEntry.PickOne(BoatEntry.ReadAll(path), Get(Flags.Pick), path);
    }

    /// <summary>The boats of every file. A file that cannot be read counts as one boat, which is refused when its turn comes.</summary>
    public BoatEntry[] EachBoat() => [.. Get(Flags.Boats).SelectMany(BoatsOf)];

    public ModelOptions Model() => Conditions() with { Method = Choice<ResistanceMethod>(Flags.Method) ?? default };

    /// <summary>The method, the speeds and the conditions.</summary>
    public ResistanceRequest Resistance() =>
        Get(Flags.Fn) is not null && Get(Flags.Speed) is not null
            ? throw Refuse(Flags.Fn, "cannot be combined with --speed")
            : new ResistanceRequest
            {
                Method = Word(Flags.AnyMethod, ResistanceRequest.Methods),
                SpeedsKnots = List(Flags.Speed, Limits.BoatSpeed),
                FroudeNumbers = List(Flags.Fn, Limits.Froude),
                Options = Conditions(),
            };

    private ModelOptions Conditions()
    {
        double? height = Number(Flags.WaveHeight, Limits.WaveHeight), period = Number(Flags.WavePeriod, Limits.WavePeriod);
        var options = new ModelOptions
        {
            Heel = Choice<HeelMethod>(Flags.HeelMethod) ?? default,
            SideForce = Choice<SideForceMethod>(Flags.SideForce) ?? default,
            Sails = Choice<SailModel>(Flags.SailModel) ?? default,
            Sea =
                height is double metres ? SeaState.Of(metres, period)
                : period is null ? null
                : throw Refuse(Flags.WavePeriod, "needs --wave-height"),
        };
        return options with { MaxHeelDegrees = Number(Flags.MaxHeel, Limits.MaxHeel) ?? options.MaxHeelDegrees };
    }

    private IReadOnlyList<BoatEntry> BoatsOf(string path)
    {
        (IReadOnlyList<BoatEntry>? boats, string? refusal) = Attempt.Of(() =>
        {
            IReadOnlyList<BoatEntry> all = BoatEntry.ReadAll(path);
            return all[0].ReadCertificate is null ? all : BoatEntry.Pick(all, Get(Flags.Pick), path);
        });
        return boats ?? [new BoatEntry([path], () => throw new InputException(refusal!))];
    }
}
