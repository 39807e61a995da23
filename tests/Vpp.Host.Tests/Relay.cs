using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Vpp.Host.Tests;

/// <summary>A road on loopback to the tests' PostgreSQL, which can be cut as a restart would cut it.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> open = [];
    private readonly NpgsqlConnectionStringBuilder server;
    private volatile bool isDown;

    public Relay(string database)
    {
        server = new(database);
        listener.Start();
        Database = new NpgsqlConnectionStringBuilder(database)
        {
            Host = "127.0.0.1",
            Port = ((IPEndPoint)listener.LocalEndpoint).Port,
        }.ConnectionString;
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Database { get; }

    public void CutFor(TimeSpan outage)
    {
        isDown = true;
        Drop();
        Thread.Sleep(outage);
        isDown = false;
    }

    public void Dispose()
    {
        listener.Dispose();
        Drop();
    }

    private void Drop()
    {
        while (open.TryTake(out TcpClient? end))
        {
            end.Dispose();
        }
    }

    private void Serve()
    {
        try
        {
            while (true)
            {
                TcpClient near = listener.AcceptTcpClient();
                if (isDown)
                {
                    near.Dispose();
                    continue;
                }

                var far = new TcpClient(server.Host!, server.Port);
                (NetworkStream here, NetworkStream there) = (near.GetStream(), far.GetStream());
                open.Add(near);
                open.Add(far);
                _ = Task.WhenAny(here.CopyToAsync(there), there.CopyToAsync(here))
                    .ContinueWith(_ => Array.ForEach([near, far], end => end.Dispose()), TaskScheduler.Default);
            }
        }
        catch (Exception closed) when (closed is SocketException or InvalidOperationException)
        {
            // The test is over.
        }
    }
}
