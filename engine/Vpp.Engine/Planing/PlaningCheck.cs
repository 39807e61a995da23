namespace Vpp.Engine.Planing;

/// <summary>One of a planing method's conditions, over all the speeds of a curve.</summary>
public sealed class PlaningCheck
{
    internal PlaningCheck(IReadOnlyList<(double Knots, RangeCheck Check)> atSpeeds, string consequence)
    {
        RangeCheck[] checks = [.. atSpeeds.Select(found => found.Check)];
        Worst = checks.MaxBy(check => Math.Max(check.Min - check.Value, check.Value - check.Max))!;
        (Least, Most) = (checks.Min(check => check.Value), checks.Max(check => check.Value));
        Outside = atSpeeds.Where(found => !found.Check.IsInside).Select(found => found.Knots).ToArray() switch
        {
            [] => null,
            [double only] => Invariant($"at {only:0.##} kn"),
            double[] knots => Invariant($"at {knots.Length} speeds from {knots.Min():0.##} to {knots.Max():0.##} kn"),
        };
        Warning = Outside is null ? null : Remark(Worst, consequence).After(Outside + ": ");
    }

    /// <summary>The check at the speed where it comes out worst.</summary>
    public RangeCheck Worst { get; }

    /// <summary>The parameter's least value at any speed.</summary>
    public double Least { get; }

    /// <summary>Its greatest value.</summary>
    public double Most { get; }

    /// <summary>The speeds that fail the condition, in words; null where none does.</summary>
    public string? Outside { get; }

    internal Diagnostic? Warning { get; }

    /// <summary>
    /// A fitted formula does not fail at the edge of its range, so a small step past it is only a note.
    /// </summary>
    internal static Diagnostic Remark(RangeCheck check, string consequence) =>
        check.Warning(consequence) with
        {
            IsNote =
                check.Method != PlaningCurve.SteadyRunning
                && (
                    check.Parameter.Contains("chine", StringComparison.Ordinal)
                        ? check.Value > -0.1
                        : check.ShareBeyond < 0.05),
        };
}
