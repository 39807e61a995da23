using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Hydro.Delft;
using Vpp.Engine.Planing;
using Vpp.Formats.Results;
using Vpp.Reports.Resistance;
using static Vpp.Reports.Cells;

namespace Vpp.Reports;

/// <summary>What is known of a boat, how it compares with others, and where it lies outside the methods.</summary>
internal static class CheckReport
{
    private static readonly double[] DesignSpeeds = [0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45];

    public static Report Of(BoatSpec spec, ModelOptions options) =>
        PlaningHull.Describes(spec) && spec.Sails.Count == 0 ? OfPlaning(new PlaningHull(spec)) : OfYacht(Boat.From(spec), options);

    private static Report OfYacht(Boat boat, ModelOptions options)
    {
        var hydro = new HydroModel(boat, options);
        string[] warnings = [.. boat.Warnings, .. hydro.Ranges.Warnings];
        DelftModel nearest = DelftSeries.Nearest(boat.Hull);
        double slenderness = HullForm.Of(boat.Hull, options.Method, new RangeLog()).Slenderness;
        (double Froude, double Lcb, double Cp)[] best =
        [
            .. DesignSpeeds
                .Select(froude => (froude, form: Gerritsma1992.BestForm(froude, slenderness)))
                .Select(row => (row.froude, row.form.Lcb, row.form.Cp)),
        ];
        return new Report(boat.Name, "check")
        {
            Warnings = warnings,
            Json = () => JsonLine.Of(boat.Name, warnings, json => WriteValues(json, boat.Spec, boat.Known, boat.Estimated)
                .Add("ratios", DesignRatios.Of(boat).Select(ratio => KeyValuePair.Create(ratio.Key, ratio.Value)))
                .Add("nearest_delft_model", nearest.Number)
                .AddObjects("best_form", best, (row, form) => row.Add("fn", form.Froude).Add("cp", form.Cp).Add("lcb_pct", form.Lcb))
                .AddObjects("ranges", hydro.Ranges.Checks, ResistanceData.WriteRange)),
            Tables = () =>
                [
                    Particulars(boat.Spec, boat.Known, boat.Estimated),
                    new Table("Design ratios", "Ratio", "Value", "Typical").AddRows(DesignRatios.Of(boat), ratio =>
                        [ratio.Name, Short(ratio.Value, 3), ratio.Typical]),
                    Nearest(boat.Hull, nearest),
                    BestForm(boat.Hull, best),
                    Ranges(hydro.Ranges.Checks),
                ],
        };
    }

    private static Report OfPlaning(PlaningHull hull)
    {
        var calculator = new PlaningCalculator(hull, PlaningMethod.BlountFox, new ResistanceRequest());
        PlaningCurve curve = calculator.Curve(calculator.Speeds);
        return new Report(hull.Spec.Name, "check")
        {
            Warnings = curve.Warnings,
            Json = () =>
                JsonLine.Of(hull.Spec.Name, curve.Warnings, json =>
                    WriteValues(json, hull.Spec, hull.Known, hull.Estimated)
                        .AddObjects("ranges", curve.Checks.Select(check => check.Worst), ResistanceData.WriteRange)),
            Tables = () => [Particulars(hull.Spec, hull.Known, hull.Estimated), PlaningCalculator.Checks(curve)],
        };
    }

    private static JsonLine WriteValues(JsonLine json, BoatSpec spec, BoatSpec known, IReadOnlyDictionary<string, double> estimated)
    {
        IEnumerable<KeyValuePair<string, double>> Values(bool given) =>
            Keys.All.Where(key => known[key] is not null && spec.Has(key) == given).Select(key => KeyValuePair.Create(key.Path, known[key] ?? 0));
        return json.Add("given", Values(given: true)).Add("measured", Values(given: false)).Add("estimated", estimated);
    }

    private static Table Particulars(BoatSpec spec, BoatSpec known, IReadOnlyDictionary<string, double> estimated) =>
        new Table($"{spec.Name}: given and estimated values", "Key", "Value", "Unit", "Source")
            .AddRows(Keys.All.Where(key => known.Has(key) || estimated.ContainsKey(key.Path)), key => [
                    key.Path,
                    spec.Word(key) ?? Short(known[key] ?? estimated[key.Path]),
                    key.Unit,
                    spec.Has(key) ? "given"
                    : known.Has(key) ? "mesh"
                    : "estimated",
                ])
            .AddRows(spec.Sails, sail => [$"sail {sail.Name ?? SailSpec.Word(sail.Type)}", Short(sail.Area), "m2", "given"])
            .AddRows(spec.GzTable.Skip(1), row => [$"stability.gz at {Short(row.HeelDegrees)} deg", Short(row.Gz), "m", "given"]);

    private static Table Ranges(IEnumerable<RangeCheck> checks) =>
        new Table("Ranges of the methods", "Parameter", "Value", "Range", "Of", string.Empty).AddRows(checks, check =>
            [check.Parameter, Short(check.Value), check.Range, check.Method, check.IsInside ? "inside" : "OUTSIDE"]);

    private static Table Nearest(Hull hull, DelftModel model)
    {
        static string[] Row(string name, params double[] values) => [name, .. values.Select((value, i) => Fixed(value, i < 5 ? 2 : 3))];
        return new Table(
            Invariant($"Nearest Delft model: {model.Number}"),
            string.Empty,
            "Lwl/Bwl",
            "Bwl/Tc",
            "Lwl/vol^(1/3)",
            "LCB %",
            "LCF %",
            "Cp",
            "Cm")
            .Add(Row("This hull", hull.LengthToBeam, hull.BeamToDraft, hull.Slenderness, hull.Lcb, hull.Lcf, hull.Cp, hull.Cm))
            .Add(
                Row(
                    Invariant($"Model {model.Number}"),
                    model.LengthToBeam,
                    model.BeamToDraft,
                    model.Slenderness,
                    model.Lcb,
                    model.Lcf,
                    model.Cp,
                    model.Cm));
    }

    private static Table BestForm(Hull hull, (double Froude, double Lcb, double Cp)[] best) =>
        new Table("Best Cp and LCB by Froude number (Gerritsma 1992)", "Fn", "Speed\nkn", "Cp", "LCB\n%")
        {
            Note =
                $"This hull has Cp {Fixed(hull.Cp, 3)} and LCB {Fixed(hull.Lcb, 2)} %. Hulls are usually drawn for Fn 0.35.\n* marks a Cp outside the series (0.52 to 0.60).",
        }.AddRows(best, row =>
            [
                Fixed(row.Froude, 3),
                Fixed(row.Froude * hull.FroudeSpeed / Units.Knot, 1),
                Fixed(row.Cp, 3) + (row.Cp is < 0.52 or > 0.6 ? "*" : " "),
                Fixed(row.Lcb, 2),
            ]);
}
