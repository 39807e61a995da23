using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Delft;

/// <summary>The ratios that the Delft regressions take, each held inside the series. The true weight is kept.</summary>
internal sealed record HullForm(
    double LengthToBeam,
    double BeamToDraft,
    double Slenderness,
    double Loading,
    double Cp,
    double Cm,
    double Lcb,
    double Lcf)
{
    /// <summary>The LCB as a fraction of the length aft of the forward end.</summary>
    public double Xb => 0.5 - (Lcb / 100);

    public double Xf => 0.5 - (Lcf / 100);

    /// <summary>∇^(2/3)/Sc.</summary>
    public double VolumeToWettedArea { get; init; }

    /// <summary>With one of the parameters that <see cref="Of"/> names at another value.</summary>
    public HullForm With(string parameter, double value) =>
        parameter switch
        {
            "lwl/bwl" => this with { LengthToBeam = value },
            "bwl/canoe_draft" => this with { BeamToDraft = value },
            "lwl/volume^(1/3)" => this with { Slenderness = value },
            "cp" => this with { Cp = value },
            "cm" => this with { Cm = value },
            "lcb" => this with { Lcb = value },
            "lcf" => this with { Lcf = value },
            _ => this with { Loading = value },
        };

    public static HullForm Of(Hull hull, ResistanceMethod method, RangeLog ranges)
    {
        const string series = DelftSeries.Name;
        bool later = method is ResistanceMethod.Keuning2008 or ResistanceMethod.DelftBlend;
        bool earlyLcb = method is ResistanceMethod.Gerritsma1992 or ResistanceMethod.DelftBlend;
        return new HullForm(
            ranges.Clamp(series, "lwl/bwl", hull.LengthToBeam, 2.73, later ? 5.88 : 5),
            ranges.Clamp(
                series, "bwl/canoe_draft", hull.BeamToDraft, DelftSeries.MinBeamToDraft, DelftSeries.MaxBeamToDraft),
            ranges.Clamp(series, "lwl/volume^(1/3)", hull.Slenderness, 4.337, 8.5),
            ranges.Clamp(series, "waterplane_area/volume^(2/3)", hull.Loading, 3.78, 12.67),
            ranges.Clamp(series, "cp", hull.Cp, 0.52, 0.6),
            ranges.Clamp(series, "cm", hull.Cm, 0.646, later ? 0.79 : 0.78),
            ranges.Clamp(series, "lcb", hull.Lcb, earlyLcb ? -6 : -8.2, 0.01),
            ranges.Clamp(series, "lcf", hull.Lcf, -9.51, -1.79))
        {
            // The series spans 0.075 to 0.2; the ratios above have warned of any hull that is far outside.
            VolumeToWettedArea = Math.Clamp(Math.Pow(hull.Volume, 2.0 / 3) / hull.WettedArea, 0.07, 0.21),
        };
    }
}
