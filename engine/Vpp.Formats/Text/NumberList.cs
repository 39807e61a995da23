using Vpp.Engine;

namespace Vpp.Formats.Text;

/// <summary>Reads a LIST: <c>6,8,10</c>, or <c>FROM:TO:STEP</c> with both ends included, or a mix of the two.</summary>
internal static class NumberList
{
    public const int MostValues = 100_000;

    /// <summary>Every value must be possible for <paramref name="key"/>.</summary>
    public static double[] Parse(string text, InputKey key, Func<string, InputException> refuse)
    {
        // A unit after the last number alone, as in 3,5,7m/s, is that of all.
        string[] units = [.. text.Split(',', ':').Select(part => Measures.Split(part).Unit)];
        string shared = units[..^1].All(unit => unit.Length == 0) ? units[^1] : string.Empty;
        if (
            shared.Length == 0
            && units.Contains(string.Empty)
            && units.Any(unit => Measures.Factor(key.Quantity, unit) is not (null or 1)))
        {
            throw refuse($"in {Spelling.Quote(text)}, expected a unit after each number or after the last alone");
        }

        InputKey any = key with { Min = double.MinValue, Max = double.MaxValue };
        double? Number(string part) =>
            Measures.TryRead(Measures.Split(part).Unit.Length > 0 ? part : part + shared, any, out double value) is null
                ? value
                : null;
        double[] values = Parse(text, Number, refuse);
        return values.Select(key.Refusal).FirstOrDefault(refusal => refusal is not null) is string problem
            ? throw refuse(problem)
            : values;
    }

    public static double[] Parse(string text, Func<string, double?> readNumber, Func<string, InputException> refuse)
    {
        List<double> values = [];
        foreach (string item in text.Split(','))
        {
            double[] parts =
            [
                .. item.Split(':')
                    .Select(part =>
                        readNumber(part.Trim())
                        ?? throw refuse(
                            $"expected numbers such as 6,8,10 or FROM:TO:STEP, but got {Spelling.Quote(text)}")),
            ];
            values.AddRange(
                parts switch
                {
                    [double single] => [single],
                    [double from, double to, double step] => Range(from, to, step, refuse),
                    _ => throw refuse($"expected FROM:TO:STEP, but got {Spelling.Quote(item)}"),
                });
            if (values.Count > MostValues)
            {
                throw refuse(Invariant($"expected at most {MostValues} values"));
            }
        }

        return [.. values];
    }

    // Decimal arithmetic, so that 0.1:0.3:0.1 ends on 0.3 and not on 0.30000000000000004.
    private static IEnumerable<double> Range(double from, double to, double step, Func<string, InputException> refuse)
    {
        double steps = (to - from) / step;
        if (step == 0 || steps < 0 || Math.Abs(from) + Math.Abs(to) + Math.Abs(step) > 1e15)
        {
            throw refuse(Invariant($"a step of {step} does not lead from {from} to {to}"));
        }

        if (steps > MostValues)
        {
            throw refuse(Invariant($"expected at most {MostValues} values, but the step gives {steps:G3}"));
        }

        IEnumerable<double> before = Enumerable
            .Range(0, (int)Math.Ceiling(steps - 1e-9))
            .Select(i => (double)((decimal)from + (i * (decimal)step)));
        return before.Append(to);
    }
}
