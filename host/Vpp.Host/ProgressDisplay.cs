using Spectre.Console;
using Vpp.Scenarios.Running;

namespace Vpp.Host;

/// <summary>Shows long work as a bar on a terminal, and as plain lines anywhere else.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IRunLog
{
    private const int MostLines = 40;

    // While the bar is drawn, messages wait for it.
    private readonly List<Action> held = [];
    private ProgressTask? bar;

    public static T Show<T>(Terminal terminal, bool allowBar, Func<IRunLog, T> work)
    {
        var display = new ProgressDisplay(terminal);
        return terminal.IsInteractive && allowBar ? display.WithBar(work) : work(display);
    }

    public void Progress(int done, int total, string what)
    {
        if (bar is not null)
        {
            (bar.MaxValue, bar.Value, bar.Description) = (total, done, Markup.Escape(Reports.Cells.Clip(what, 40)));
        }
        else if (total <= MostLines || (long)done * MostLines / total > (done - 1L) * MostLines / total)
        {
            terminal.Error.WriteLine(Invariant($"[{done}/{total}] {what}"));
        }
    }

    public void Warn(string message) => Say(() => terminal.Warn(message));

    public void Fail(string message) => Say(() => terminal.Fail(message));

    private void Say(Action write)
    {
        if (bar is null)
        {
            write();
        }
        else
        {
            held.Add(write);
        }
    }

    private T WithBar<T>(Func<IRunLog, T> work)
    {
        try
        {
            return AnsiConsole
                .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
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
        finally
        {
            held.ForEach(write => write());
        }
    }
}
