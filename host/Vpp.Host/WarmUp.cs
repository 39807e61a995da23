using Vpp.Engine.Boats;
using Vpp.Jobs;
using Vpp.Reports;

namespace Vpp.Host;

/// <summary>
/// Has the solver compiled and the drawing library loaded on a second core, while the first reads the command and its
/// files. It changes no result.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private readonly Lock drawing = new();
    private bool isOver;

    public WarmUp(string[] args)
    {
        bool Has(params string[] flags) =>
            Array.Exists(args, arg => Array.Exists(flags, flag => arg.StartsWith(flag, StringComparison.Ordinal)));
        bool sails =
            args
            is ["polar" or "point" or "compare" or "fit" or "validate" or "sweep" or "sensitivity" or "optimize", ..];
        bool draws =
            (sails || args is ["resistance" or "stability" or "hydrostatics", ..])
            && !Has("--no-plots")
            && (!Has("--json") || Has("--out", "-o"));
        if ((sails || draws) && Environment.ProcessorCount > 1 && !Has("--threads", "--help", "-h"))
        {
            new Thread(() => Run(sails, draws)) { IsBackground = true }.Start();
        }
    }

    /// <summary>The process must not end inside the drawing library's native code.</summary>
    public void Dispose()
    {
        lock (drawing)
        {
            isOver = true;
        }
    }

    private void Run(bool sails, bool draws)
    {
        try
        {
            if (sails)
            {
                BoatSpec boat = new BoatSpec("Any") { Sails = [new(SailType.Main, 30), new(SailType.Jib, 30)] }
                    .With("mass", 6000)
                    .With("hull.loa", 11);
                new JobRunner(threads: 1).Run(new PointRequest(boat, twsKnots: 16, twaDegrees: 45));
            }

            lock (drawing)
            {
                if (draws && !isOver)
                {
                    Picture.WarmUp();
                }
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Whatever is broken, the command itself meets it and says so.
        }
    }
}
