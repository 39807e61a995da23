using Vpp.Engine;
using Vpp.Engine.Planing;
using Vpp.Formats.Results;
using static Vpp.Reports.Cells;

namespace Vpp.Reports.Resistance;

/// <summary>A planing hull by one of the methods after Savitsky.</summary>
internal sealed class PlaningCalculator(PlaningHull hull, PlaningMethod method, ResistanceRequest request) : ResistanceCalculator(hull.Spec, request)
{
    public override string Method => MethodNames.Of(method);

    public override string Caption =>
        $"{Short(hull.Mass, 5)} kg, chine beam {Short(hull.Beam)} m, deadrise {Short(hull.Deadrise / Units.Degree, 3)}°, LCG {Short(hull.Lcg)} m; flat water";

    public override double FroudeKnots => hull.FroudeSpeed / Units.Knot;

    public override IEnumerable<ResistanceCalculator> EachMethod =>
        Enum.GetValues<PlaningMethod>().Select(other => new PlaningCalculator(hull, other, Request));

    /// <summary>Round speeds at beam Froude numbers from about 1.2 to 5.</summary>
    protected override double[] DefaultSpeeds
    {
        get
        {
            double unit = Math.Sqrt(PlaningHull.Gravity * hull.Beam) / Units.Knot, step = unit > 6 ? 5 : unit > 3 ? 2 : 1;
            return [.. Enumerable.Range(1, 40).Select(i => i * step).Where(knots => knots >= 1.1 * unit && knots <= 5.3 * unit)];
        }
    }

    public static Table Checks(PlaningCurve curve) =>
        new Table("Range checks", "Of", "Parameter", "Values", "Range", string.Empty).AddRows(curve.Checks, check =>
            [
                check.Worst.Method,
                check.Worst.Parameter,
                check.Least == check.Most ? Short(check.Least, 3) : $"{Short(check.Least, 3)} to {Short(check.Most, 3)}",
                check.Worst.Method == "steady running" ? "below the porpoising limit" : check.Worst.Range,
                check.OutsideKnots.Count == 0 ? "inside" : "OUTSIDE " + check.Speeds,
            ]);

    public PlaningCurve Curve(double[] knots) => new(hull, knots, method);

    public override ResistanceSample?[] At(double[] knots) =>
        [
            .. Curve(knots)
                .Points.Select(point =>
                    point is null
                        ? null
                        : new ResistanceSample(
                            point.Total,
                            point.PowerKilowatts,
                            point.TrimDegrees,
                            point.TotalCoefficient,
                            point.Running.FrictionCoefficient)),
        ];

    public override IReadOnlyList<string> WarningsAt(double knots) => Curve([knots]).Warnings;

    public override ResistanceDetail Detail()
    {
        if (Request.Towing != new Engine.Hydro.Towing() || Request.Options.Sea is not null)
        {
            throw new InputException($"{Method} is for an upright hull in flat water; heel, waves and --under-sail need a Delft method");
        }

        PlaningCurve curve = Curve(Speeds);
        return new ResistanceDetail(curve.Warnings, json => PlaningData.Write(json, curve), () => [Attitude(curve), Forces(curve), Checks(curve)],
        [
            Attachment.Png("resistance", () => OverlayFigure.Draw($"{Clip(Spec.Name, 60)}: resistance by {Method}", Caption, [(Method, this)])),
            Attachment.Text("resistance.csv", () => PlaningData.Points(curve).ToCsv(PlaningData.Rows(curve))),
        ]);
    }

    private Table Attitude(PlaningCurve curve) =>
        new Table(
            $"{Spec.Name}: running attitude by {Method}",
            "Speed\nkn",
            "Fn\nlength",
            "Fn\nbeam",
            "Fn\nvolume",
            "Trim\ndeg",
            "Porpoises\nabove",
            "Wet keel\nm",
            "Wet chine\nm",
            "Wet area\nm2",
            "Transom\ndraft m",
            string.Empty)
        {
            Note = Caption,
        }.AddRows(PlaningData.Rows(curve), row => [
                Fixed(row.Knots, 2),
                .. new[] { hull.Lwl, hull.Beam, hull.VolumeLength }.Select(length => Fixed(PlaningData.Froude(row.Knots, length), 2)),
                Fixed(row.Point?.TrimDegrees, 2),
                Fixed(row.Point?.PorpoisingTrimDegrees, 1),
                Fixed(row.Point?.KeelLength, 2),
                Fixed(row.Point?.ChineLength, 2),
                Fixed(row.Point?.WettedArea, 2),
                Fixed(row.Point?.TransomDraft, 3),
                row.Point is null ? "no solution"
                : curve.ChecksAt(row.Point).All(found => found.Check.IsInside) ? string.Empty
                : "see the checks",
            ]);

    private Table Forces(PlaningCurve curve)
    {
        (string Name, Func<PlaningPoint, double> Force)[] all =
        [
            ("Friction", point => point.Friction),
            ("Pressure", point => point.PressureDrag),
            ("Hump", point => point.Hump),
            ("Tabs", point => point.TabDrag),
            ("Spray", point => point.SprayDrag), ("Air", point => point.AirDrag), ("Total", point => point.Total), ("Thrust", point => point.Thrust),
        ];
        var forces = Array.FindAll(all, part => curve.Points.Any(point => point is not null && part.Force(point) != 0));
        int decimals = DecimalsFor(hull.Weight / 8);
        return new Table(
            "Resistance and effective power",
            [
                "Speed\nkn",
                .. forces.Select(part => part.Name + "\nN"),
                "R/W",
                "CT\nx1000",
                "CR\nx1000",
                "CF\nx1000",
                $"Power\n{Request.Power.Name}",
            ]).AddRows(PlaningData.Rows(curve), row =>
            [
                Fixed(row.Knots, 2),
                .. forces.Select(part => Fixed(row.Point is null ? null : part.Force(row.Point), decimals)),
                Fixed(row.Point?.Total / hull.Weight, 3),
                Fixed(1000 * row.Point?.TotalCoefficient, 2),
                Fixed(1000 * row.Point?.ResiduaryCoefficient, 2),
                Fixed(1000 * row.Point?.Running.FrictionCoefficient, 3),
                Fixed(Request.Power.From(row.Point?.PowerKilowatts), decimals + 1),
            ]);
    }
}
