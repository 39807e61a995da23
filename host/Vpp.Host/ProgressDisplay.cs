using Spectre.Console;
using Vpp.Jobs;

namespace Vpp.Host;

/// <summary>Shows long work as a bar on a terminal, and as plain lines anywhere else.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IProgress<JobProgress>
{
    private const int MostLines = 40;

    private ProgressTask? bar;

    public static T Show<T>(Terminal terminal, bool allowBar, Func<IProgress<JobProgress>, T> work)
    {
        var display = new ProgressDisplay(terminal);
        return terminal.IsInteractive && allowBar ? display.WithBar(work) : work(display);
    }

    public void Report(JobProgress value)
    {
        (int done, int total, string what) = value;
        if (bar is not null)
        {
            (bar.MaxValue, bar.Value, bar.Description) = (
                total, done, Markup.Escape(string.Concat(what.EnumerateRunes().Take(40))));
        }
        else if (total <= MostLines || (long)done * MostLines / total > (done - 1L) * MostLines / total)
        {
            terminal.Error.WriteLine(Invariant($"[{done}/{total}] {what}"));
        }
    }

    private T WithBar<T>(Func<IProgress<JobProgress>, T> work) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
            .Progress()
            .AutoClear(true)
            .Columns(
                new ProgressBarColumn(),
                new PercentageColumn(),
                new RemainingTimeColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(context =>
            {
                bar = context.AddTask("starting");
                return work(this);
            });
}
