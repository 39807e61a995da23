using Vpp.Engine.Boats;

namespace Vpp.Jobs.Studies;

/// <summary>A base boat, and the variants that can be made of her.</summary>
internal sealed class Variants(BoatSpec spec, HullKind kind)
{
    public Design Base { get; } = kind.Design(spec);

    public StudyKey Key(string name) => StudyKey.Find(name, spec, Base);

    /// <summary>
    /// The base boat with these keys set. A key that is set keeps its value, even where another would move it.
    /// </summary>
    public Design With(IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values)
    {
        (StudyKey Key, double Value)[] changes = [.. keys.Zip(values)];
        (StudyKey Key, double Value)[] steering = Array.FindAll(changes, change => change.Key.SteersEstimates);
        Design design =
            steering.Length > 0
                ? kind.Design(steering.Aggregate(spec, (boat, change) => boat.With(change.Key.Range, change.Value)))
                : Base.Copy();
        foreach ((StudyKey key, double value) in changes)
        {
            key.Apply(design, value);
        }

        foreach ((StudyKey key, double value) in changes.Where(change => design[change.Key.Range] is not null))
        {
            design.Set(key.Range, value);
        }

        return design;
    }
}
