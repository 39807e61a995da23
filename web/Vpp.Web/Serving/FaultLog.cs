using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;
using Vpp.Engine;

namespace Vpp.Web.Serving;

/// <summary>The errors of the server and of its pages, a line each. VPP_DEBUG adds their traces.</summary>
internal sealed class FaultLog(TextWriter writer) : ILoggerProvider, ILogger
{
    /// <summary>What a user is told of an exception that is not her doing.</summary>
    public static string Words(Exception error) =>
        $"a fault in vpp itself: {error.Message} Please report it, with the trace that VPP_DEBUG=1 prints.";

    // A failure to start is told by the command, in its own words.
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Microsoft.Extensions.Hosting", StringComparison.Ordinal)
            ? Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance
            : this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        // A page that is closed while it works is no fault.
        if (IsEnabled(logLevel) && exception is not (JSDisconnectedException or OperationCanceledException))
        {
            string trace = Environment.GetEnvironmentVariable("VPP_DEBUG") is null ? string.Empty : $"\n{exception}";
            writer.WriteLine(
                $"error: {Spelling.Printable(exception is null ? formatter(state, null) : Words(exception))}{trace}");
        }
    }

    public void Dispose()
    {
        // The writer belongs to the caller.
    }
}

internal static partial class Faults
{
    [LoggerMessage(Level = LogLevel.Error, Message = "A fault")]
    public static partial void Fault(this ILogger log, Exception error);
}
