using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Jobs;

/// <summary>What a request changes on each boat that it reads.</summary>
internal sealed record BoatChanges(IReadOnlyList<Setting> Settings, double? CrewMass)
{
    public BoatSpec Apply(BoatSpec spec, InputSource source)
    {
        spec = Setting.Apply(spec, Settings, source);
        return CrewMass is double mass ? spec.With(Keys.CrewMass, mass) : spec;
    }
}
