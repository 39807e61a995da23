using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Vpp.Engine;
using Vpp.Host.Commands;
using Vpp.Jobs;

namespace Vpp.Host;

/// <summary>
/// Parses the command line, runs one command, and turns whatever goes wrong into a message and an exit status.
/// </summary>
internal static class Cli
{
    public static VppCommand[] Commands() =>
        [
            .. JobType.All.Select(JobCommand.For),
            new RunCommand(),
            new PruneCommand(),
            new ScheduleCommand(),
            new WorkerCommand(),
            new ServeCommand(),
        ];

    public static int Run(string[] args, Terminal terminal)
    {
        ParseResult parsed = Root(
                args is [string first, ..] && JobType.Find(first) is JobType job ? [JobCommand.For(job)] : Commands())
            .Parse(
                args switch
                {
                    [] => ["--help"],
                    ["help", .. string[] topic] => [.. topic.Take(1), "--help"],
                    _ => args,
                },
                new ParserConfiguration { ResponseFileTokenReplacer = null });
        var call = new Invocation(parsed, terminal);
        try
        {
            if (parsed.Action is not (null or ParseErrorAction))
            {
                return parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Out,
                        Error = terminal.Error,
                        ProcessTerminationTimeout = null,
                    });
            }

            return UsageProblem(parsed) is string problem
                ? throw new InputException(problem)
                : Run((VppCommand)parsed.CommandResult.Command, call);
        }
        catch (InputException error)
        {
            call.Fail(error.Diagnostic);
            return Exit.BadInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Fail(error.Message);
            return Exit.SomeFailed;
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("VPP_DEBUG") is null)
        {
            terminal.Fail(
                $"a fault in vpp itself: {error.Message} " + "Please report it, with the trace that VPP_DEBUG=1 prints."
            );
            return Exit.SomeFailed;
        }
    }

    private static int Run(VppCommand command, Invocation call)
    {
        using Interruption? interruption = command.IsService ? null : new Interruption(call.Terminal);
        return command.Run(call);
    }

    private static RootCommand Root(VppCommand[] commands)
    {
        var root = new RootCommand("VppEngine: a velocity prediction program for yachts.");
        foreach (VppCommand command in commands)
        {
            root.Add(command);
        }

        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!);
        return root;
    }

    // A misspelt option is taken for a file name or left over, so it is looked for before the parser's own complaints.
    private static string? UsageProblem(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is not VppCommand)
        {
            string names = string.Join(", ", command.Subcommands.Select(known => known.Name));
            return parsed.UnmatchedTokens is [string first, ..]
                ? $"{Spelling.Quote(first)} is not a command; "
                    + $"{Spelling.Hint(first, command.Subcommands.Select(known => known.Name))}"
                : $"expected a command: {names}";
        }

        // The value of a flag, such as the axis -x, may start with a dash.
        string? stray = parsed
            .Tokens.Where(
                (token, i) =>
                    token.Type == TokenType.Argument
                    && (
                        token.Value.StartsWith("--", StringComparison.Ordinal)
                        || i == 0
                        || parsed.Tokens[i - 1].Type != TokenType.Option
                        || command.Options.Any(option =>
                            option.Name == parsed.Tokens[i - 1].Value && option is Option<bool>)))
            .Select(token => token.Value.Split('=')[0])
            .FirstOrDefault(text =>
                text is ['-', char second, ..]
                && (char.IsLetter(second) || text is [_, '-', _, ..])
                && !File.Exists(text));
        return stray is not null && command.Options.All(option => option.Name != stray)
                ? $"{Spelling.Quote(stray)} is not an option of 'vpp {command.Name}'; "
                    + $"{Spelling.Hint(stray, command.Options.Select(option => option.Name))}"
            : parsed.Errors.Count > 0 ? $"{parsed.Errors[0].Message} See 'vpp {command.Name} --help'."
            : null;
    }

    private sealed class HelpWithExample(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int status = standard.Invoke(parseResult);
            string[] examples = parseResult.CommandResult.Command is VppCommand command
                ? command.Examples
                : ["vpp new boat.yaml", "vpp polar boat.yaml"];
            parseResult.InvocationConfiguration.Output.WriteLine("Examples:\n  " + string.Join("\n  ", examples));
            return status;
        }
    }
}
