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
    public T Boat<T>(BoatInput boat, double? crewMass, Func<BoatSpec, T> use) =>
        boat.Read(source)
            .Use(entry =>
            {
                BoatSpec spec = Crewed(entry.ReadSpec(), crewMass);
                key?.Add(spec);
                return use(spec);
            });

    /// <summary>A polar that was read earlier.</summary>
    public PolarTable Known(PolarTable table)
    {
        key?.Add(table);
        return table;
    }

    public static BoatSpec Crewed(BoatSpec spec, double? crewMass) =>
        crewMass is double mass ? spec.With(Keys.CrewMass, mass) : spec;
}
