using System.Runtime.InteropServices;
using Vpp.Formats.Text;

namespace Vpp.Host;

/// <summary>
/// Lets Ctrl-C and its like end a command at once, but with no unfinished file and no hidden cursor left behind.
/// </summary>
internal sealed class Interruption(Terminal terminal) : IDisposable
{
    private const string ShowCursor = "\e[?25h\n";

    private readonly PosixSignalRegistration[] signals =
    [
        .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT }.Select(signal =>
            PosixSignalRegistration.Create(
                signal,
                _ =>
                {
                    AtomicFile.AbandonAll();
                    terminal.Error.Write(terminal.IsInteractive ? ShowCursor : string.Empty);
                })),
    ];

    public void Dispose() => Array.ForEach(signals, signal => signal.Dispose());
}
