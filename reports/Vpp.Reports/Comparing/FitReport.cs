using Vpp.Engine.Boats;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Comparing;

/// <summary>What a fit moved, how near it came, and the fitted boat's file.</summary>
internal static class FitReport
{
    private const string BoatFileName = "fitted.yaml";

    private static readonly Columns<FittedValue> Values = new()
    {
        { "key", value => value.Key },
        { "unit", value => value.Unit },
        { "estimate", value => value.Estimate },
        { "value", value => value.Value },
        { "min", value => value.Least },
        { "max", value => value.Most },
        { "at_bound", value => value.IsAtBound },
    };

    public static Report Of(FitResult fit, string? stem)
    {
        string? path = stem is null ? null : $"{stem}-{BoatFileName}";
        return new Report(fit, "fit")
        {
            Json = () => JsonLine.Of(fit, json => Write(json, fit, path)),
            MakeTables = () => [Moved(fit), Errors(fit)],
            Pictures = [new Picture("fit", () => Overlay(fit))],
            DataFiles =
            [
                ReportFile.Text(BoatFileName, () => BoatFile.ToText(fit.Boat.Spec, Heading(fit), path ?? string.Empty)),
            ],
        };
    }

    private static string Summary(FitResult fit) =>
        $"Mean error {Fixed(fit.Error.Before.Mean, 2)} % before and "
        + $"{Fixed(fit.Error.After.Mean, 2)} % after, in {Winds(fit.Error)}";

    private static string Winds(FitError error) =>
        string.Join(", ", error.WindSpeeds.Select(tws => Short(tws, 3))) + " kn";

    private static string Heading(FitResult fit) =>
        $"{(fit.IsMatch ? "Fitted to" : "NO MATCH: only the nearest plausible boat to")} "
        + $"the polar of {fit.PolarName}.\n{Summary(fit)}.\n"
        + $"For {Captions.Conditions(fit.Boat, fit.Model)}.";

    private static void Write(JsonLine json, FitResult fit, string? path) =>
        json.Add("error_before_pct", fit.Error.Before.Mean)
            .Add("error_after_pct", fit.Error.After.Mean)
            .Add("bias_after_pct", fit.Error.After.Bias)
            .Add("matched", fit.IsMatch)
            .Add("boat_file", path)
            .Add("tws_kn", fit.Error.WindSpeeds)
            .Add("other_winds_before_pct", fit.OtherWinds?.Before.Mean)
            .Add("other_winds_after_pct", fit.OtherWinds?.After.Mean)
            .AddObjects("fitted", fit.Values, Values.WriteJson);

    private static Table Moved(FitResult fit)
    {
        static string Gm(Boat boat) => Short(boat.Particulars["stability.gm"], 3);
        string stiffness =
            fit.Values.Count > 0 && Gm(fit.Before) != Gm(fit.Boat)
                ? $"GM goes from {Gm(fit.Before)} to {Gm(fit.Boat)} m. "
                : string.Empty;
        return new Table(
            $"{fit.Name}: fitted to the polar of {fit.PolarName}",
            "Key",
            "Estimate",
            "Fitted",
            "Unit",
            "Plausible",
            string.Empty)
        {
            Note =
                stiffness + "These values give her speeds; they are no measurements.\nDo not judge her safety by them.",
        }.AddRows(
            fit.Values,
            value =>
                [
                    value.Key,
                    Short(value.Estimate),
                    Short(value.Value),
                    value.Unit,
                    $"{Short(value.Least, 3)} to {Short(value.Most, 3)}",
                    value.IsAtBound ? "at its bound" : string.Empty,
                ]);
    }

    private static Table Errors(FitResult fit)
    {
        static string[] Row(string name, FitError error) =>
            [
                $"{name} ({Winds(error)})",
                Invariant($"{error.After.Cells}"),
                Fixed(error.Before.Mean, 2),
                Fixed(error.After.Mean, 2),
                Fixed(error.After.Percentile90, 2),
                Signed(error.After.Bias, 2),
            ];
        return new Table(
            fit.IsMatch
                ? "Error against the polar, in percent"
                : "No plausible boat matches. Error of the nearest, in percent",
            "Winds",
            "Cells",
            "Mean\nbefore",
            "Mean\nafter",
            "9 of 10\nwithin",
            "Bias")
        {
            Note = Captions.Conditions(fit.Boat, fit.Model),
        }
            .Add(Row("Fitted", fit.Error))
            .AddRows(new[] { fit.OtherWinds }.OfType<FitError>(), other => Row("Others", other));
    }

    private static Figure Overlay(FitResult fit)
    {
        Figure figure = ComparisonFigure.Overlay(
            fit.Polars,
            fit.Error.WindSpeeds,
            $"{Clip(fit.Name, 60)}: "
                + $"{(fit.IsMatch ? "fitted to a known polar" : "no plausible boat matches this polar")}",
            Summary(fit),
            side =>
                side switch
                {
                    0 => Ink.Text,
                    1 => Ink.Rule,
                    _ => Ink.Series(1),
                });
        figure.Footnote = Captions.Footnote(fit.Warnings);
        return figure;
    }
}
