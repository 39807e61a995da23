using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Vpp.Engine;
using Vpp.Web.Api;
using Vpp.Web.Design;
using Vpp.Web.Serving;

namespace Vpp.Web;

/// <summary>The live page and the HTTP API on a Generic Host. It writes no file.</summary>
public sealed class VppServer : IAsyncDisposable
{
    private readonly WebApplication host;

    private VppServer(WebApplication host, IPAddress address)
    {
        this.host = host;
        string name =
            address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any) ? Dns.GetHostName() : address.ToString();
        Url = new UriBuilder(host.Urls.First()) { Host = name }
            .Uri
            .AbsoluteUri;
    }

    /// <summary>The page's address, with a slash at its end.</summary>
    public string Url { get; }

    /// <exception cref="InputException">A boat is wrong, or the address cannot be listened on.</exception>
    public static async Task<VppServer> StartAsync(ServerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Token is null && !IPAddress.IsLoopback(options.Address))
        {
            throw new ArgumentException("Any but a loopback address needs a token.", nameof(options));
        }

        WebApplication host = Build(options, new Starters(options.Boats));
        try
        {
            await host.StartAsync();
            return new VppServer(host, options.Address);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await host.DisposeAsync();
            throw InputException.Of(
                error.InnerException is AddressInUseException
                    ? new(
                        DiagnosticCode.Conflict,
                        Invariant(
                            $"{options.Port} is in use, perhaps by another vpp serve; choose another, or 0 for any"))
                    {
                        Key = "port",
                    }
                    : new Diagnostic(
                        DiagnosticCode.BadValue,
                        Invariant($"cannot listen on {options.Address}, port {options.Port}: ")
                            + error.GetBaseException().Message));
        }
    }

    /// <summary>Ends after Ctrl-C or SIGTERM, once the work in hand has been stopped.</summary>
    public Task WaitForShutdownAsync() => host.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await host.DisposeAsync();
    }

    // The empty builder reads no setting from files or the environment, so nothing else can move the address.
    private static WebApplication Build(ServerOptions options, Starters starters)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            });
        builder.WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(options.Address, options.Port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = ServerLimits.BodyBytes;
                kestrel.Limits.MaxConcurrentUpgradedConnections = ServerLimits.Pages;
            });
        builder.Logging.AddProvider(new FaultLog(options.Log));
        builder.Services.Configure<HostOptions>(own => own.ShutdownTimeout = TimeSpan.FromSeconds(3))
            .AddRouting()
            .AddSingleton(options)
            .AddSingleton(starters)
            .AddSingleton(new ReportShelf(options.ReportsFolder))
            .AddSingleton<WorkGate>()
            .AddPage();

        WebApplication host = builder.Build();
        host.Use(new Guard(options.Token).Check);
        host.UseStatusCodePages(context => Problem.OfStatus(context.HttpContext));
        host.UseRouting();
        host.MapGet(
            "/health",
            (WorkGate gate) =>
                Results.Json(
                    new
                    {
                        status = "ok",
                        running = gate.Running,
                        waiting = gate.Waiting,
                    }));
        host.MapGet("/openapi/v1.json", ApiDocument.Write);
        host.MapPost(JobEndpoint.Route + "{job}", JobEndpoint.Answer);
        host.MapGet(
            ReportShelf.Route + "{**path}",
            (ReportShelf shelf, HttpContext context, string? path) => shelf.Answer(context, path));
        host.MapPage();
        return host;
    }
}
