using Vpp.Engine;
using Vpp.Formats.Text;

namespace Vpp.Formats.Polars;

/// <summary>Tells the zeros that stand for "no data" from those of a boat that has stopped.</summary>
internal static class PolarGaps
{
    // No boat that sails this deep stops further off the wind. A polar of one sail may end in zeros sooner.
    private const double Deep = 140;

    // Over more degrees than this, a straight line along the angle is a poor guess.
    private const double WidestGap = 35;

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

    /// <summary>
    /// Fills a cell from the winds on either side where its own wind has no angle near it, and warns of that and of a
    /// speed that is out of all line with them.
    /// </summary>
    public static WindCurve[] Bridged(TextFile file, WindCurve[] curves, List<Diagnostic> warnings)
    {
        List<string> empty = [],
            wild = [];
        WindCurve Bridge(WindCurve below, WindCurve curve, WindCurve above)
        {
            string Cell(double twa) => Invariant($"{twa:G4} deg in {curve.Tws:G4} kn");
            wild.AddRange(
                curve
                    .Samples.Where(sample =>
                        sample.Speed > 2 * Math.Max(curve.Tws, above.At(sample.Twa) ?? double.PositiveInfinity))
                    .Select(sample => Cell(sample.Twa)));
            PolarSample[] missing =
            [
                .. from gap in curve.Samples.Zip(curve.Samples.Skip(1))
                where gap.Second.Twa - gap.First.Twa > WidestGap
                from sample in below.Samples
                where sample.Twa > gap.First.Twa + 5 && sample.Twa < gap.Second.Twa - 5 && above.Has(sample.Twa)
                select sample with
                {
                    Speed = Math.Round(
                        double.Lerp(
                            sample.Speed,
                            above.At(sample.Twa)!.Value,
                            (curve.Tws - below.Tws) / (above.Tws - below.Tws)),
                        2),
                },
            ];
            empty.AddRange(missing.Select(sample => Cell(sample.Twa)));
            return missing.Length == 0
                ? curve
                : WindCurve.Of(curve.Tws, [.. curve.Samples, .. missing], curve.Beat, curve.Run);
        }

        WindCurve[] bridged =
        [
            .. curves.Select(
                (curve, i) => i > 0 && i + 1 < curves.Length ? Bridge(curves[i - 1], curve, curves[i + 1]) : curve),
        ];
        (List<string> Cells, string Text)[] doubts =
        [
            (empty, "is missing, and was filled from the winds beside it; enter it if you have it"),
            (wild, "is over twice that in the next wind, and is used as it stands; look for a lost decimal mark"),
        ];
        warnings.AddRange(
            doubts.Where(doubt => doubt.Cells.Count > 0)
                .Select(doubt =>
                    Diagnostic.At(
                        DiagnosticCode.Assumed,
                        file.Path,
                        0,
                        null,
                        $"the speed at {string.Join(", ", doubt.Cells.Take(4))} {doubt.Text}")));
        return bridged;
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
