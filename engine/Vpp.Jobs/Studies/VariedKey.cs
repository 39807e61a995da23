using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Jobs.Studies;

/// <summary>One key of a study and the values that it takes, in the key's own unit.</summary>
/// <param name="Key">The key.</param>
/// <param name="Values">Its values.</param>
/// <param name="Places">Each value as it stands in a figure's id: a percentage where it was given as one.</param>
internal sealed record VariedKey(StudyKey Key, double[] Values, string[] Places)
{
    public StudiedKey Outline => new(Key.Name, Key.Range.Unit, Key.BaseValue, Values);

    public static VariedKey[] ReadLists(IEnumerable<Variation> variations, Variants boat) =>
        ReadAll(variations, variation => Read(boat.Key(variation.Key), variation.Values));

    /// <summary>Each as its two bounds, the lower first.</summary>
    public static VariedKey[] ReadBounds(IEnumerable<Variation> variations, Variants boat) =>
        ReadAll(
            variations,
            variation =>
            {
                StudyKey key = boat.Key(variation.Key);
                return
                    variation.Values.Split(':', ',').Length == 2
                    && Read(key, variation.Values.Replace(':', ',')) is var bounds
                    && bounds.Values[0] != bounds.Values[1]
                    ? bounds with
                    {
                        Values = [.. bounds.Values.Order()],
                    }
                    : throw new InputException(
                        $"{Spelling.Quote(variation.ToString())}: expected KEY=MIN:MAX, "
                            + "such as hull.lcb=-5:-1 or sail_area=-10%:10%");
            });

    /// <summary>Where the study may not be the one that the user meant.</summary>
    public static IEnumerable<Diagnostic> Doubts(IReadOnlyList<VariedKey> all, Variants boat)
    {
        foreach (
            VariedKey varied in all.Where(one =>
                one.Key.Range.Quantity == Quantity.Percent && one.Places.Any(place => place.EndsWith('%'))))
        {
            yield return new(
                DiagnosticCode.Assumed,
                Invariant(
                    $"{varied.Key.Name} has % as its own unit, but values with a % sign are relative to the boat's ")
                    + Invariant(
                        $"{varied.Key.BaseValue:G4}, which gives {varied.Values.Min():G4} to {varied.Values.Max():G4}; "
                    )
                    + "leave the sign out to give the values themselves")
            {
                Key = Variation.OptionName,
            };
        }

        if (boat.MassAt != new MassPlace() && !all.Any(varied => MassDoubts.Placed.Contains(varied.Key.Range)))
        {
            yield return new(
                DiagnosticCode.LeftOut,
                "`mass_at` has no effect, since it places only a varied mass, hull.canoe_volume or keel.mass");
        }
    }

    private static VariedKey[] ReadAll(IEnumerable<Variation> variations, Func<Variation, VariedKey> read)
    {
        (VariedKey[]? all, Diagnostic? refusal) = Attempt.Of(() => variations.Select(read).ToArray());
        if (all is null)
        {
            throw InputException.OfKey(refusal!.Code, Variation.OptionName, refusal.ToString());
        }

        return all.GroupBy(varied => varied.Key.Name).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw InputException.OfKey(DiagnosticCode.Conflict, Variation.OptionName, $"{twice.Key} is varied twice")
            : all;
    }

    private static VariedKey Read(StudyKey key, string list)
    {
        (double Value, string Place)[] values = [.. list.Split(',').SelectMany(item => ReadItem(key, item))];
        return
            values.Select(item => key.Range.Refusal(item.Value)).FirstOrDefault(refusal => refusal is not null)
                is string impossible
            ? throw Refuse(key, impossible)
            : new VariedKey(key, [.. values.Select(item => item.Value)], [.. values.Select(item => item.Place)]);
    }

    // One number or one range. With % it is relative to the base boat.
    private static IEnumerable<(double, string)> ReadItem(StudyKey key, string item)
    {
        // With or without a unit; whether it is possible is asked later, since a step need not be.
        InputKey any = key.Range with
        {
            Min = double.MinValue,
            Max = double.MaxValue,
        };
        double? Number(string part) =>
            Measures.TryRead(part.TrimEnd('%'), any, out double value) is null ? value : null;
        double[] numbers = NumberList.Parse(item, Number, problem => Refuse(key, problem));
        if (!item.Contains('%', StringComparison.Ordinal))
        {
            return numbers.Select(value => (value, Metric.Place(value)));
        }

        if (item.Split(':').Any(part => !part.Contains('%', StringComparison.Ordinal) && Number(part) != 0))
        {
            throw Refuse(key, $"in {Spelling.Quote(item)} either all numbers have a % or none");
        }

        double whole =
            key.BaseValue
            ?? throw Refuse(key, "the boat has no value for a percentage to refer to; give absolute values");
        return numbers.Select(percent => (whole * (1 + (percent / 100)), Metric.Place(percent) + "%"));
    }

    private static InputException Refuse(StudyKey key, string problem) =>
        InputException.OfKey(DiagnosticCode.BadValue, key.Name, problem);
}
