using System.Threading.RateLimiting;
using Microsoft.Extensions.Hosting;
using Vpp.Engine;

namespace Vpp.Web.Serving;

/// <summary>The server cannot take the work now. The message says why, for the user.</summary>
public sealed class BusyException(string message) : Exception(message);

/// <summary>
/// Lets so many jobs run and so many wait, and stops each when it is dropped, too long, or the server ends.
/// </summary>
public sealed class WorkGate : IDisposable
{
    private readonly ConcurrencyLimiter turns = new(
        new ConcurrencyLimiterOptions { PermitLimit = ServerLimits.Running, QueueLimit = ServerLimits.Waiting });
    private readonly CancellationToken stopping;
    private readonly int? threads;

    public WorkGate(ServerOptions options, IHostApplicationLifetime lifetime)
    {
        (threads, stopping) = (options.Threads, lifetime.ApplicationStopping);

        // Jobs hold the pool's threads, and requests must still be answered beside them.
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, 3 * ServerLimits.Running), ports);
    }

    public int Running => ServerLimits.Running - (int)turns.GetStatistics()!.CurrentAvailablePermits;

    public int Waiting => (int)turns.GetStatistics()!.CurrentQueuedCount;

    public bool IsStopping => stopping.IsCancellationRequested;

    /// <summary>For a job that starts now: all the cores, unless it shares them.</summary>
    public int? Threads => Running > 1 ? 1 : threads;

    /// <summary>How long a job may run once it has its turn.</summary>
    internal TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(ServerLimits.Seconds);

    /// <exception cref="BusyException">Too many are waiting, or the server is stopping.</exception>
    /// <exception cref="InputException">It took too long.</exception>
    public async Task<T> Run<T>(Func<CancellationToken, Task<T>> work, CancellationToken dropped)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(dropped, stopping);
        try
        {
            using RateLimitLease turn = await turns.AcquireAsync(1, stop.Token);
            stop.CancelAfter(TimeLimit);
            return turn.IsAcquired
                ? await Task.Run(() => work(stop.Token), stop.Token)
                : throw new BusyException(
                    Invariant($"{ServerLimits.Waiting} jobs are waiting already; try again in a moment"));
        }
        catch (OperationCanceledException) when (!dropped.IsCancellationRequested)
        {
            throw IsStopping
                ? new BusyException("the server is stopping")
                : InputException.Of(
                    new(
                        DiagnosticCode.TooLarge,
                        Invariant($"the work was stopped after {TimeLimit.TotalSeconds} s; ")
                            + "ask for less, or use the command line"));
        }
    }

    public void Dispose() => turns.Dispose();
}
