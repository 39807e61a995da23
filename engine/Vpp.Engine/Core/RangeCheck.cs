namespace Vpp.Engine;

/// <summary>A parameter's value against the range that a method was fitted on.</summary>
/// <param name="Method">The method, in words.</param>
/// <param name="Parameter">The parameter, in words.</param>
/// <param name="Value">Its value.</param>
/// <param name="Min">The start of the range, or negative infinity.</param>
/// <param name="Max">The end of the range, or infinity.</param>
public sealed record RangeCheck(string Method, string Parameter, double Value, double Min, double Max)
{
    // Published limits are rounded to three or four digits.
    private double Slack => 5e-4 * Math.Abs(Value);

    /// <summary>Whether the value is in the range, to the precision that limits are published with.</summary>
    public bool IsInside => Value >= Min - Slack && Value <= Max + Slack;

    /// <summary>The range in words.</summary>
    public string Range =>
        double.IsPositiveInfinity(Max) ? Invariant($"{Min:0.###} or more")
        : double.IsNegativeInfinity(Min) ? Invariant($"{Max:0.###} or less")
        : Invariant($"{Min:0.###} to {Max:0.###}");

    /// <summary>How far the value lies past the nearer limit, as a share of that limit.</summary>
    internal double ShareBeyond => IsInside ? 0 : Math.Abs((Value / Math.Clamp(Value, Min, Max)) - 1);

    internal Diagnostic Note(string consequence) => Warning(consequence) with { IsNote = true };

    internal Diagnostic Warning(string consequence) =>
        new(
            DiagnosticCode.OutOfRange,
            Invariant($"{Parameter} is {Value:0.###}, outside the range of {Method} ({Range}); {consequence}"))
        {
            // Some parameters are keys of the boat file, and the others ratios of them.
            Key = Parameter.All(c => char.IsAsciiLetterLower(c) || c is '.' or '_') ? Parameter : null,
        };
}

/// <summary>Holds a regression's inputs inside its range, and remembers each check.</summary>
internal sealed class RangeLog
{
    private readonly List<RangeCheck> checks = [];

    public IReadOnlyList<RangeCheck> Checks => checks;

    public double Clamp(string method, string parameter, double value, double min, double max)
    {
        var check = new RangeCheck(method, parameter, value, min, max);
        checks.Add(check);
        return check.IsInside ? value : Math.Clamp(value, min, max);
    }
}
