using System.Data.Common;
using Microsoft.Extensions.Configuration;
using Npgsql;
using Vpp.Engine;

namespace Vpp.Scenarios.Scheduling;

/// <summary>The PostgreSQL database of a cluster. Its connection string never reaches a log or a message.</summary>
internal sealed class Database
{
    public const string Variable = "VPP_POSTGRES";

    private readonly string[] secrets;

    private Database(string connectionString, string? password)
    {
        ConnectionString = connectionString;
        secrets = [connectionString, .. string.IsNullOrEmpty(password) ? Array.Empty<string>() : [password]];
    }

    public string ConnectionString { get; }

    /// <summary>From the environment, or else from <c>ConnectionStrings:Postgres</c> of a JSON file. Null where neither has one.</summary>
    public static Database? Find(string? configFile)
    {
        string? text = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } set ? set : configFile is null ? null : FromFile(configFile);
        try
        {
            return text is null ? null : new Database(text, new NpgsqlConnectionStringBuilder(text).Password);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new InputException(
                "the PostgreSQL connection string cannot be read; expected the form Host=...;Database=...;Username=...;Password=...");
        }
    }

    public static Database Require(string? configFile) =>
        Find(configFile)
        ?? throw new InputException(
            $"a cluster needs PostgreSQL; give its connection string in {Variable}, or as ConnectionStrings:Postgres in the file of --config");

    public string Redact(string message) => secrets.Aggregate(message, (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));

    /// <summary>Fails at once and in plain words, where Quartz would retry for ever.</summary>
    public void CheckReachable()
    {
        try
        {
            using var connection = new NpgsqlConnection(ConnectionString);
            connection.Open();
        }
        catch (Exception error) when (error is DbException or ArgumentException or InvalidOperationException or System.Net.Sockets.SocketException)
        {
            throw new IOException("cannot connect to PostgreSQL: " + Redact(error.Message));
        }
    }

    private static string FromFile(string path)
    {
        try
        {
            using var json = new MemoryStream(Formats.Text.InputFile.Read(path, Formats.Text.InputFile.Megabyte));
            return new ConfigurationBuilder().AddJsonStream(json).Build().GetConnectionString("Postgres")
                ?? throw InputException.At(path, 0, "ConnectionStrings.Postgres", "missing; expected a PostgreSQL connection string");
        }
        catch (Exception error) when (error is System.Text.Json.JsonException or FormatException)
        {
            throw InputException.At(path, 0, null, "not valid JSON");
        }
    }
}
