using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Scenarios.Studies;

/// <summary>One key of a study and the values that it takes, in the key's own unit.</summary>
internal sealed record Variation(StudyKey Key, double[] Values)
{
    /// <summary>Reads <c>KEY=LIST</c>. Values with % are relative to the base boat.</summary>
    public static Variation Parse(string text, Study study) => Read(text, study, list => list);

    /// <summary>Reads <c>KEY=MIN:MAX</c>, as the two values.</summary>
    public static Variation ParseBounds(string text, Study study)
    {
        InputException Refusal() => new($"{Spelling.Quote(text)}: expected KEY=MIN:MAX, such as hull.lcb=-5:-1 or sail_area=-10%:10%");
        Variation bounds = Read(text, study, range =>
            range.Split(':').Length == 2 && !range.Contains(',', StringComparison.Ordinal) ? range.Replace(':', ',') : throw Refusal());
        return bounds.Values[0] != bounds.Values[1] ? bounds with { Values = [.. bounds.Values.Order()] } : throw Refusal();
    }

    public static Variation[] Distinct(IEnumerable<Variation> variations)
    {
        Variation[] all = [.. variations];
        return all.GroupBy(variation => variation.Key.Name).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new InputException($"{twice.Key} is varied twice")
            : all;
    }

    private static Variation Read(string text, Study study, Func<string, string> toList)
    {
        if (text.Split('=', 2) is not [string name, string values])
        {
            throw new InputException($"{Spelling.Quote(text)}: expected KEY=LIST, such as sail_area=-10%:10%:5% or mass=6000,6500");
        }

        StudyKey key = study.Key(name);
        InputException Refuse(string problem) => InputException.At(null, 0, key.Name, problem);
        double? Number(string part)
        {
            // With or without a unit; whether it is possible is asked below, since a step need not be.
            var any = key.Range with { Min = double.MinValue, Max = double.MaxValue };
            return Measures.TryRead(part.TrimEnd('%'), any, out double value) is null ? value : null;
        }

        double[] list =
        [
            .. toList(values)
                .Split(',')
                .SelectMany(item =>
                {
                    double[] numbers = NumberList.Parse(item, Number, Refuse);
                    return !item.Contains('%', StringComparison.Ordinal) ? numbers
                        : item.Split(':').Any(part => !part.Contains('%', StringComparison.Ordinal) && Number(part) != 0)
                            ? throw Refuse($"in {Spelling.Quote(item)} either all numbers have a % or none")
                        : Array.ConvertAll(numbers, percent =>
                            (key.BaseValue ?? throw Refuse("the boat has no value for a percentage to refer to; give absolute values"))
                            * (1 + (percent / 100)));
                }),
        ];
        return list.Select(key.Range.Refusal).FirstOrDefault(refusal => refusal is not null) is string impossible
            ? throw Refuse(impossible)
            : new Variation(key, list);
    }
}
