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
    public void Info(string message) =>
        writer.WriteLine(
            Invariant($"{DateTimeOffset.UtcNow:yyyy-MM-dd HH:mm:ss}Z {database?.Redact(message) ?? message}"));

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
        if (IsEnabled(logLevel))
        {
            Warn($"{formatter(state, exception)} {exception?.GetBaseException().Message}".TrimEnd());
        }
    }

    public void Dispose()
    {
        // The writer belongs to the caller.
    }
}
