using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Tells the zeros that stand for "no data" from those of a boat that has stopped.</summary>
internal static class PolarGaps
{
    // No boat that sails this deep stops further off the wind. A polar of one sail may end in zeros sooner.
    private const double Deep = 140;

    /// <summary>
    /// The curves without their zeros between speeds, and without winds that have nothing between others that have.
    /// </summary>
    public static WindCurve[] Opened(TextFile file, WindCurve[] curves, List<Diagnostic> warnings)
    {
        static bool Moves(WindCurve curve) => curve.Samples.Any(sample => sample.Speed > 0);
        (int first, int last) = (Array.FindIndex(curves, Moves), Array.FindLastIndex(curves, Moves));
        WindCurve[] empty = [.. curves.Where((curve, i) => i > first && i < last && !Moves(curve))];
        SortedSet<double> angles = [];
        WindCurve[] kept = [.. curves.Except(empty).Select(curve => WithoutGaps(curve, angles))];
        string?[] where = [Listed(empty.Select(curve => curve.Tws), "kn of wind"), Listed(angles, "deg")];
        if (where.Any(part => part is not null))
        {
            warnings.Add(
                Diagnostic.At(
                    DiagnosticCode.Assumed,
                    file.Path,
                    0,
                    null,
                    $"the zeros at {string.Join(" and at ", where.OfType<string>())} lie among real speeds, "
                        + "so they were taken as no data and are filled from their neighbours; "
                        + "enter the speeds if you have them"));
        }

        return kept;
    }

    private static WindCurve WithoutGaps(WindCurve curve, SortedSet<double> angles)
    {
        PolarSample[] moving = [.. curve.Samples.Where(sample => sample.Speed > 0)];
        bool IsGap(PolarSample sample) =>
            sample.Speed == 0
            && moving.Length > 0
            && sample.Twa > moving[0].Twa
            && (sample.Twa < moving[^1].Twa || moving[^1].Twa >= Deep);
        angles.UnionWith(curve.Samples.Where(IsGap).Select(sample => sample.Twa));
        return WindCurve.Of(curve.Tws, curve.Samples.Where(sample => !IsGap(sample)), curve.Beat, curve.Run);
    }

    private static string? Listed(IEnumerable<double> values, string unit) =>
        values.ToArray() is { Length: > 0 } all
            ? string.Join(", ", all.Take(6).Select(value => Numbers.Significant(value)))
                + (all.Length > 6 ? ", ... " : " ")
                + unit
            : null;
}
