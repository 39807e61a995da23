using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.Extensions.DependencyInjection;
using Vpp.Web.Design;
using Vpp.Web.Page;

namespace Vpp.Web.Serving;

/// <summary>
/// Sets Blazor up for the live page. The browser keeps all that matters, so the server keeps nothing.
/// </summary>
internal static class PageHosting
{
    public static void AddPage(this IServiceCollection services)
    {
        services.AddRazorComponents()
            .AddInteractiveServerComponents(circuits =>
                (circuits.DisconnectedCircuitMaxRetained, circuits.PersistedCircuitInMemoryMaxRetained) = (0, 0))
            .AddHubOptions(hub =>
                (hub.MaximumReceiveMessageSize, hub.ClientTimeoutInterval) = (4 << 20, TimeSpan.FromMinutes(3)));
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());
        services.AddScoped<AntiforgeryStateProvider, NoFormTokens>();
        services.AddScoped<Browser>().AddScoped<Workspace>().AddScoped<Intake>();
    }

    public static void MapPage(this WebApplication host)
    {
        host.MapGet(
            "/assets/{name}",
            (HttpContext context, string name) =>
            {
                context.Response.Headers.CacheControl = "no-cache";
                return Embedded.Read("assets/" + name) is byte[] content
                    ? Results.Bytes(content, Embedded.TypeOf(name))
                    : Results.NotFound();
            });

        // The page has no form that posts, and the guard checks the Origin. Only sockets count as open pages.
        host.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(page => page.ContentSecurityFrameAncestorsPolicy = null)
            .DisableAntiforgery()
            .Add(endpoint =>
            {
                foreach (var connection in endpoint.Metadata.OfType<HttpConnectionDispatcherOptions>())
                {
                    connection.Transports = HttpTransportType.WebSockets;
                }
            });
    }

    // Their cookie could not be read after a restart.
    private sealed class NoFormTokens : AntiforgeryStateProvider
    {
        public override AntiforgeryRequestToken? GetAntiforgeryToken() => null;
    }

    // By default they would be written to the user's home folder.
    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly ConcurrentQueue<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. keys.Select(key => new XElement(key))];

        public void StoreElement(XElement element, string friendlyName) => keys.Enqueue(new XElement(element));
    }
}
