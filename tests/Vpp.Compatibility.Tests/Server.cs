using System.Diagnostics;
using System.Text.Json;

namespace Vpp.Compatibility.Tests;

/// <summary>A <c>vpp serve</c> process on a free loopback port, which shows every release's output folder.</summary>
internal sealed class Server : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Process process;

    public Server(string? token)
    {
        Tree.Write(scratch.Folder, Release.All.SelectMany(release => release.Run.Content));
        process = Tool.Start(scratch.Folder, Args, token);
        Task<string> error = process.StandardError.ReadToEndAsync();
        try
        {
            Greeting = JsonElement.Parse(
                process.StandardOutput.ReadLineAsync().WaitAsync(Tool.Patience).Result
                    ?? throw new InvalidOperationException($"vpp serve did not start: {error.Result}"));
            Client = new(new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false })
            {
                BaseAddress = new Uri(Greeting.GetProperty("url").GetString()!),
                Timeout = Tool.Patience,
            };
        }
        catch
        {
            Stop();
            throw;
        }
    }

    public static string[] Args =>
    [
        "serve", "boats/sloop.yaml", "--port", "0", "--listen", "127.0.0.1", "--out", "reports", "--json",
        "--no-plots", "--threads", "1",
    ];

    /// <summary>What it prints when it has started.</summary>
    public JsonElement Greeting { get; }

    public HttpClient Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        Stop();
    }

    private void Stop()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        scratch.Dispose();
    }
}
