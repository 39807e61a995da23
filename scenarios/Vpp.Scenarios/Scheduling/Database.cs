using System.Data.Common;
using Microsoft.Extensions.Configuration;
using Npgsql;
using Vpp.Engine;
using Vpp.Formats;

namespace Vpp.Scenarios.Scheduling;

/// <summary>The PostgreSQL database of a cluster. Its connection string never reaches a log or a message.</summary>
internal sealed class Database
{
    public const string Variable = "VPP_POSTGRES";

    private const int LargestFile = 1 << 20;

    private readonly string[] secrets;

    private Database(string connectionString, string? password)
    {
        ConnectionString = connectionString;
        secrets = [connectionString, .. string.IsNullOrEmpty(password) ? Array.Empty<string>() : [password]];
    }

    public string ConnectionString { get; }

    /// <summary>
    /// From the environment, or else from <c>ConnectionStrings:Postgres</c> of a JSON file. Null where neither has one.
    /// </summary>
    public static Database? Find(InputSource source, string? configFile)
    {
        string? text =
            Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } set ? set
            : configFile is null ? null
            : FromFile(source, configFile);
        try
        {
            return text is null ? null : new Database(text, new NpgsqlConnectionStringBuilder(text).Password);
        }
        catch (Exception error)
            when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new InputException(
                "the PostgreSQL connection string cannot be read; "
                    + "expected the form Host=...;Database=...;Username=...;Password=...");
        }
    }

    public string Redact(string message) =>
        secrets.Aggregate(message, (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));

    /// <summary>Fails at once and in plain words, where Quartz would retry for ever.</summary>
    public void CheckReachable()
    {
        try
        {
            using var connection = new NpgsqlConnection(ConnectionString);
            connection.Open();
        }
        catch (Exception error)
            when (error
                    is DbException
                        or ArgumentException
                        or InvalidOperationException
                        or System.Net.Sockets.SocketException)
        {
            throw new IOException("cannot connect to PostgreSQL: " + Redact(error.Message));
        }
    }

    private static string FromFile(InputSource source, string path)
    {
        var refusal = new Diagnostic(DiagnosticCode.BadFormat, "not valid JSON") { File = path };
        try
        {
            using var json = new MemoryStream(source.Read(path, LargestFile));
            return new ConfigurationBuilder().AddJsonStream(json).Build().GetConnectionString("Postgres")
                ?? throw InputException.Of(
                    refusal with
                    {
                        Code = DiagnosticCode.Missing,
                        Key = "ConnectionStrings.Postgres",
                        Text = "missing; expected a PostgreSQL connection string",
                    });
        }
        catch (Exception error) when (error is System.Text.Json.JsonException or FormatException)
        {
            throw InputException.Of(refusal);
        }
    }
}
