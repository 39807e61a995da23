using System.Collections.Concurrent;
using System.Data.Common;
using Microsoft.Extensions.Logging;
using Vpp.Engine;
using Vpp.Jobs;

namespace Vpp.Scenarios.Scheduling;

/// <summary>
/// Plain, timed log lines for a service: ours, and the warnings of Quartz and the host, without stack traces or
/// secrets.
/// </summary>
internal sealed class ServiceLog(TextWriter writer, Database? database)
    : IProgress<JobProgress>,
        ILoggerProvider,
        ILogger
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<string, DateTime> said = new();

    public void Info(string message) =>
        writer.WriteLine(Invariant($"{DateTimeOffset.UtcNow:yyyy-MM-dd HH:mm:ss}Z {OneLine(message)}"));

    /// <summary>The database's own words for a failure, where it has any.</summary>
    public string CauseOf(Exception error)
    {
        Exception? own = error;
        while (own is not (null or DbException))
        {
            own = own.InnerException;
        }

        return OneLine((own ?? error.GetBaseException()).Message.Split('\n')[0]);
    }

    public void Report(JobProgress value) => Info(Invariant($"[{value.Done}/{value.Total}] {value.What}"));

    public void Warn(Diagnostic warning) => Warn(warning.Text);

    public void Warn(string message) => Info("warning: " + message);

    public void Fail(string message) => Info("error: " + message);

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        if (!IsEnabled(logLevel))
        {
            return;
        }

        // An outage is met again every second by each part of the scheduler, and some put a stack trace in their text.
        string text = formatter(state, exception).Split('\n')[0].Trim(),
            cause = exception is null ? string.Empty : CauseOf(exception);
        string kind = string.Concat((cause.Length > 0 ? cause : text).Where(char.IsLetter).Take(60));
        DateTime now = DateTime.UtcNow;
        if (said.AddOrUpdate(kind, now, (_, last) => now - last > Quiet ? now : last) == now)
        {
            Warn(text.Contains(cause, StringComparison.Ordinal) ? text : $"{text} {cause}");
        }
    }

    public void Dispose()
    {
        // The writer belongs to the caller.
    }

    private string OneLine(string message) => (database?.Redact(message) ?? message).Trim().ReplaceLineEndings("; ");
}
