using System.Collections.Concurrent;
using System.CommandLine;
using Vpp.Engine;
using Vpp.Formats;
using Vpp.Formats.Documents;
using Vpp.Jobs;

namespace Vpp.Host;

/// <summary>One call of a command: what was typed, and the messages in its words.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    private const int MostThreads = 4096;

    private readonly ConcurrentQueue<string> inputs = new();

    public Terminal Terminal => terminal;

    public JobRunner Jobs =>
        field ??= new JobRunner(InputSource.Disk.Noting(inputs.Enqueue), WholeNumber(Flags.Threads, MostThreads));

    /// <summary>For a service, which would note its inputs for ever.</summary>
    public JobRunner ServiceJobs => new(InputSource.Disk, Jobs.Threads);

    /// <summary>The paths of the files that its jobs have read since this was last asked.</summary>
    public IEnumerable<string> NewInputs()
    {
        while (inputs.TryDequeue(out string? path))
        {
            yield return path;
        }
    }

    public bool Json => Get(Flags.Json);

    public string OutputFolder =>
        Get(Flags.Out) is ""
            ? throw new InputException("--out: expected a folder, but got nothing")
            : Get(Flags.Out) ?? "out";

    /// <summary>Where a job's files go; null where none are to be written.</summary>
    public string? FilesFolder => Json && Get(Flags.Out) is null ? null : OutputFolder;

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    /// <summary>
    /// What was typed for an argument or a flag, with "true" for a switch; nothing where it is absent.
    /// </summary>
    public string[] Texts(Symbol symbol) =>
        parsed.GetResult(symbol) switch
        {
            null or System.CommandLine.Parsing.OptionResult { Implicit: true } => [],
            _ when symbol is Option<bool> => ["true"],
            var given => [.. given.Tokens.Select(token => token.Value)],
        };

    /// <summary>The options that were given, by their names.</summary>
    public Dictionary<string, Field> Values(IEnumerable<(JobOption Option, Symbol Symbol)> options) =>
        options.Where(pair => Texts(pair.Symbol).Length > 0)
            .ToDictionary(pair => pair.Option.Name, pair => Field.Typed(pair.Option.Name, Texts(pair.Symbol)));

    public int? WholeNumber(Option<string> option, int most) =>
        Get(option) is string text ? Field.Typed(option.Name, text).AsWholeNumber(1, most) : null;

    public void Warn(Diagnostic warning, string prefix = "") => terminal.Warn(prefix + WithFlags(warning.Text));

    /// <summary>The library names options; on the command line they are flags.</summary>
    public void Fail(Diagnostic error)
    {
        string? key = error is { File: null, Key: string option } && HasFlag(option) ? Flags.For(option) : error.Key;
        terminal.Fail((error with { Key = key, Text = WithFlags(error.Text), Next = null }).ToString());
        if (error.Next is Diagnostic next)
        {
            Fail(next);
        }
    }

    private bool HasFlag(string option) =>
        parsed.CommandResult.Command.Options.Any(flag => flag.Name == Flags.For(option));

    private string WithFlags(string text) =>
        parsed.CommandResult.Command.Options.Aggregate(
            text,
            (worded, flag) =>
                worded.Replace($"`{flag.Name[2..].Replace('-', '_')}`", flag.Name, StringComparison.Ordinal));
}
