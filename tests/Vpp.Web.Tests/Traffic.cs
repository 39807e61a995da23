using System.Collections.Concurrent;
using System.Net;

namespace Vpp.Web.Tests;

/// <summary>Many clients at once, with a tenth of their requests bad. Each good one has its command line.</summary>
internal sealed class Traffic
{
    private const int Clients = 32;

    private static readonly (string Target, string Body, HttpStatusCode Status)[] Bad =
    [
        ("polar", "mass: heavy", HttpStatusCode.BadRequest),
        ("polar", "{ \"mass\": [", HttpStatusCode.BadRequest),
        ("polar", string.Empty, HttpStatusCode.BadRequest),
        ("polar?tws=gale", "mass: 5000", HttpStatusCode.BadRequest),
        ("point?tws=12", "mass: 5000", HttpStatusCode.BadRequest),
        ("stability", "mass: 5000\nhull: { mesh: hull.stl }", HttpStatusCode.BadRequest),
        ("convert", "\0\0\u0001\u0002", HttpStatusCode.BadRequest),
        ("polar?tws=1:100:0.1&twa=0:180:1", "mass: 5000", HttpStatusCode.RequestEntityTooLarge),
        ("polars", "mass: 5000", HttpStatusCode.NotFound),
    ];

    private readonly (string Target, byte[] Body, string Expected)[] good;

    /// <param name="boats">The paths of boat files of yachts.</param>
    /// <param name="command">Gives what vpp prints for these arguments.</param>
    public Traffic(IEnumerable<string> boats, Func<string[], string> command)
    {
        string[] jobs =
        [
            "polar",
            "polar?tws=8,14&twa=45:180:15&wave_height=0.5",
            "point?tws=12&twa=45",
            "resistance?speed=3:7:1",
            "check",
            "stability?heel=0:60:20",
            "sweep?vary=sail_area=-5%25,5%25&tws=10",
        ];
        good =
        [
            .. from boat in boats from job in jobs select (job, File.ReadAllBytes(boat), command(Arguments(job, boat))),
        ];
    }

    /// <summary>What was not answered as it should have been.</summary>
    public ConcurrentQueue<string> Faults { get; } = [];

    /// <summary>The command line of a job and its query.</summary>
    public static string[] Arguments(string target, params string[] files) =>
        [
            target.Split('?')[0],
            .. files,
            .. target.Split('?', '&')
                .Skip(1)
                .SelectMany(pair =>
                    pair.Split('=', 2)
                        .Select((part, i) => i == 0 ? "--" + part.Replace('_', '-') : Uri.UnescapeDataString(part))),
            "--json",
        ];

    public async Task Send(string url, int requests, int seed)
    {
        var random = new Random(seed);
        int[] picks =
        [
            .. Enumerable.Range(0, requests)
                .Select(i => i % 10 == 0 ? ~random.Next(Bad.Length) : random.Next(good.Length)),
        ];
        using var client = new HttpClient { BaseAddress = new Uri(url + "api/v1/"), Timeout = TimeSpan.FromMinutes(5) };
        await Parallel.ForEachAsync(
            picks,
            new ParallelOptions { MaxDegreeOfParallelism = Clients },
            async (pick, stop) =>
            {
                string target = pick < 0 ? Bad[~pick].Target : good[pick].Target;
                using HttpContent body =
                    pick < 0 ? new StringContent(Bad[~pick].Body) : new ByteArrayContent(good[pick].Body);
                using HttpResponseMessage answer = await client.PostAsync(target, body, stop);
                string text = await answer.Content.ReadAsStringAsync(stop);
                if (
                    pick < 0
                        ? answer.StatusCode != Bad[~pick].Status
                        : !answer.IsSuccessStatusCode || text != good[pick].Expected)
                {
                    Faults.Enqueue($"{target}: {answer.StatusCode} {text[..Math.Min(200, text.Length)]}");
                }
            });
    }
}
