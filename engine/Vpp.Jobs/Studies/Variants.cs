using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Estimation;

namespace Vpp.Jobs.Studies;

/// <summary>A base boat, and the variants that can be made of her.</summary>
internal sealed class Variants
{
    private readonly HullKind kind;

    public Variants(BoatSpec spec, HullKind kind, MassPlace? massAt = null)
    {
        (Spec, this.kind, MassAt) = (SailPlan.Complete(spec), kind, massAt ?? new MassPlace());
        Base = kind.Design(spec);
        MassAt.Check(Base);
    }

    /// <summary>The base boat as she was given.</summary>
    public BoatSpec Spec { get; }

    public Design Base { get; }

    public MassPlace MassAt { get; }

    public StudyKey Key(string name) => StudyKey.Find(name, Spec, Base);

    /// <summary>The one variant that these ask for.</summary>
    public Design Only(IReadOnlyList<Variation> variations)
    {
        VariedKey[] varied = VariedKey.ReadLists(variations, this);
        return Array.Find(varied, key => key.Values.Length != 1) is VariedKey several
            ? throw InputException.OfKey(DiagnosticCode.BadValue, several.Key.Name, "expected one value")
            : With([.. varied.Select(key => key.Key)], [.. varied.Select(key => key.Values[0])]);
    }

    /// <summary>
    /// The base boat with these keys set. A key that is set keeps its value, even where another would move it.
    /// </summary>
    public Design With(IReadOnlyList<StudyKey> keys, IReadOnlyList<double> values)
    {
        (StudyKey Key, double Value)[] changes =
        [
            .. keys.Zip(values).OrderBy(change => change.First.Name, StringComparer.Ordinal),
        ];
        (StudyKey Key, double Value)[] steering = Array.FindAll(changes, change => change.Key.SteersEstimates);
        Design from =
            steering.Length > 0
                ? kind.Design(steering.Aggregate(Spec, (boat, change) => boat.With(change.Key.Range, change.Value)))
                : Base;
        Design design = from.Copy([.. keys.Select(key => key.Range)], MassAt);
        foreach (Stage stage in Enum.GetValues<Stage>())
        {
            // The whole sail plan comes before its parts.
            foreach (
                (StudyKey key, double value) in changes
                    .Where(change => DesignRules.StageOf(change.Key.Range) == stage)
                    .OrderBy(change => change.Key.Name != StudyKey.SailArea))
            {
                key.Apply(design, value);
            }

            DesignRules.Finish(stage, design, from);
        }

        foreach ((StudyKey key, double value) in changes.Where(change => design[change.Key.Range] is not null))
        {
            design.Set(key.Range, value);
        }

        return design;
    }
}
