namespace Vpp.Web.Serving;

/// <summary>What one server takes on. The command line has none of these limits.</summary>
internal static class ServerLimits
{
    public const int BodyMegabytes = 32;
    public const int BodyBytes = BodyMegabytes << 20;

    /// <summary>A larger body is not read until it is its request's turn.</summary>
    public const int WaitingBodyBytes = 1 << 20;

    /// <summary>Files and options in one multipart body, or files in one drop.</summary>
    public const int Parts = 64;

    /// <summary>Winds by angles, speeds or heels, over all the boats or variants of one request.</summary>
    public const int Points = 100_000;
    public const int Variants = 2_000;
    public const int Boats = 1_000;
    public const int Searches = 50;
    public const int Seconds = 120;

    /// <summary>Jobs that wait for their turn.</summary>
    public const int Waiting = 128;

    /// <summary>Pages that are open at once.</summary>
    public const int Pages = 32;

    /// <summary>
    /// Jobs that run at once. There are more than cores, so that a long one does not shut short ones out.
    /// </summary>
    public static int Running => Math.Max(4, 2 * Environment.ProcessorCount);
}
