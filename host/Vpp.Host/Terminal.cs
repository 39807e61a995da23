namespace Vpp.Host;

/// <summary>Where results and messages go.</summary>
/// <param name="Out">Results, and nothing else.</param>
/// <param name="Error">Progress, warnings and errors.</param>
/// <param name="IsInteractive">Whether a person is watching <paramref name="Error"/>.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive)
{
    /// <summary>The bytes under <see cref="Out"/>, where there are any and it keeps none back.</summary>
    public Stream? OutBytes { get; init; }

    public void Write(byte[] utf8)
    {
        if (OutBytes is null)
        {
            Out.Write(System.Text.Encoding.UTF8.GetString(utf8));
        }
        else
        {
            OutBytes.Write(utf8);
        }
    }

    public void Warn(string message) => Error.WriteLine($"warning: {message}");

    public void Fail(string message) => Error.WriteLine($"error: {message}");
}

/// <summary>The exit statuses.</summary>
internal static class Exit
{
    public const int Done = 0;
    public const int SomeFailed = 1;
    public const int BadInput = 2;
}
