using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Jobs;
using Vpp.Reports.Data;
using Vpp.Reports.Resistance;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>What is known of a boat, how it compares with others, and where it lies outside the methods.</summary>
internal static class CheckReport
{
    public static Report Of(CheckResult check) =>
        new(check, "check")
        {
            Json = () => JsonLine.Of(check, json => Write(json, check)),
            MakeTables = () =>
                check.Form is FormCheck form
                    ?
                    [
                        Values(check.Particulars),
                        Ratios(form),
                        .. Balance(form),
                        .. form.IsOfSeries ? [Nearest(form), BestForms(form)] : Array.Empty<Table>(),
                        Ranges(check.Ranges),
                        .. Notes(check),
                    ]
                    : [Values(check.Particulars), PlaningTables.Checks(check.PlaningChecks), .. Notes(check)],
        };

    private static void Write(JsonLine json, CheckResult check)
    {
        IEnumerable<KeyValuePair<string, double>> ValuesFrom(ValueSource source) =>
            check.Particulars.All.Where(value => value.Source == source && value.Number is not null)
                .Select(value => KeyValuePair.Create(value.Key, value.Number ?? 0));
        json.Add("given", ValuesFrom(ValueSource.Given))
            .Add("measured", ValuesFrom(ValueSource.Mesh))
            .Add("estimated", check.Particulars.Estimated);
        if (check.Form is FormCheck form)
        {
            json.Add("ratios", form.Ratios.Select(ratio => KeyValuePair.Create(ratio.Key, ratio.Value)))
                .Add("lead_pct", form.LeadPercent)
                .Add("balanced_lead_pct", form.BalancedLeadPercent);
        }

        if (check.Form is { IsOfSeries: true } hull)
        {
            json.Add("nearest_delft_model", hull.NearestModel)
                .AddObjects(
                    "best_form",
                    hull.BestForms,
                    (row, best) => row.Add("fn", best.Froude).Add("cp", best.Cp).Add("lcb_pct", best.Lcb));
        }

        json.AddObjects("ranges", check.Ranges, ResistanceData.WriteRange);
    }

    private static Table Values(Particulars boat) =>
        new Table($"{boat.Given.Name}: given and estimated values", "Key", "Value", "Unit", "Source")
            .AddRows(
                boat.All,
                value => [value.Key, value.Word ?? Short(value.Number), value.Unit, MethodNames.Of(value.Source)])
            .AddRows(
                boat.Given.Sails,
                sail =>
                    [
                        $"sail {sail.Name ?? sail.Type.ToString().ToLowerInvariant()}",
                        Short(sail.Area),
                        "m2",
                        sail.IsEstimate ? "estimated" : "given",
                    ])
            .AddRows(
                boat.Given.GzTable.Skip(1),
                row => [$"stability.gz at {Short(row.HeelDegrees)} deg", Short(row.Gz), "m", "given"]);

    private static Table[] Notes(CheckResult check) =>
        check.Notes.Count > 0
            ?
            [
                new Table("Notes: these move the results little", string.Empty).AddRows(
                    check.Notes, note => [note.Text]),
            ]
            : [];

    private static Table Ratios(FormCheck form) =>
        new Table("Design ratios", "Ratio", "Value", "Typical").AddRows(
            form.Ratios, ratio => [ratio.Name, Short(ratio.Value, 3), ratio.Typical]);

    private static Table[] Balance(FormCheck form) =>
        form.LeadPercent is null
            ? []
            :
            [
                new Table("Balance", string.Empty, "% of Lwl")
                {
                    Note =
                        "Lead is the sails' geometric centre ahead of the keel's centre of pressure.\n"
                        + "Balanced is 3 deg of weather helm on a hard beat, or less on a very small keel.\n"
                        + "The level is not validated: trust differences, and boats that you know.",
                }
                    .Add("Lead", Fixed(form.LeadPercent, 1))
                    .Add("Lead that balances her", Fixed(form.BalancedLeadPercent, 1)),
            ];

    private static Table Ranges(IEnumerable<RangeCheck> checks) =>
        new Table("Ranges of the methods", "Parameter", "Value", "Range", "Of", string.Empty).AddRows(
            checks,
            check =>
                [check.Parameter, Short(check.Value), check.Range, check.Method, check.IsInside ? "inside" : "OUTSIDE"]
        );

    private static Table Nearest(FormCheck form)
    {
        static string[] Row(string name, HullProportions hull) =>
            [
                name,
                .. new[] { hull.LengthToBeam, hull.BeamToDraft, hull.Slenderness, hull.Lcb, hull.Lcf }.Select(value =>
                    Fixed(value, 2)),
                Fixed(hull.Cp, 3),
                Fixed(hull.Cm, 3),
            ];
        string[] header = [string.Empty, "Lwl/Bwl", "Bwl/Tc", "Lwl/vol^(1/3)", "LCB %", "LCF %", "Cp", "Cm"];
        return new Table(Invariant($"Nearest Delft model: {form.NearestModel}"), header)
            .Add(Row("This hull", form.Own))
            .Add(Row(Invariant($"Model {form.NearestModel}"), form.Nearest));
    }

    private static Table BestForms(FormCheck form) =>
        new Table("Best Cp and LCB by Froude number (Gerritsma 1992)", "Fn", "Speed\nkn", "Cp", "LCB\n%")
        {
            Note =
                $"This hull has Cp {Fixed(form.Own.Cp, 3)} and LCB {Fixed(form.Own.Lcb, 2)} %. "
                + "Hulls are usually drawn for Fn 0.35.\n* marks a Cp outside the series (0.52 to 0.60).",
        }.AddRows(
            form.BestForms,
            row =>
                [
                    Fixed(row.Froude, 3),
                    Fixed(row.SpeedKnots, 1),
                    Fixed(row.Cp, 3) + (row.Cp is < 0.52 or > 0.6 ? "*" : " "),
                    Fixed(row.Lcb, 2),
                ]);
}
