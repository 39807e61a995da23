using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Formats.Polars;

namespace Vpp.Jobs;

/// <summary>A job's only way to its files. Whatever it reads goes into its key, where one is being made.</summary>
internal sealed class JobInputs(InputSource source, JobKey? key, CancellationToken cancellation)
{
    /// <summary>For the little work that preparing a job takes.</summary>
    public Work Work { get; } = new(1, cancellation);

    /// <summary>Every file that is read through this counts with its name and its bytes.</summary>
    public InputSource Files => key is null ? source : source.Watched(key.AddFile);

    /// <summary>A boat counts as she was understood, so her file's comments, layout and path do not.</summary>
    public T Boat<T>(BoatInput boat, BoatChanges changes, Func<BoatSpec, T> use, bool oneOfMany = false) =>
        boat.Read(source)
            .Use(entry =>
            {
                BoatSpec spec = changes.Apply(entry.ReadSpec(), source);
                key?.Add(spec, oneOfMany ? Path.GetFileName(boat.File) ?? spec.Name : null);
                return use(spec);
            });

    /// <summary>The polar of a boat's own certificate; null for a boat file.</summary>
    public PolarTable? Certificate(BoatInput boat) =>
        boat.Read(source).ReadCertificate is { } read ? Known(read()) : null;

    /// <summary>A polar that was read earlier.</summary>
    public PolarTable Known(PolarTable table)
    {
        key?.Add(table);
        return table;
    }
}
