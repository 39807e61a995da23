using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Delft;

/// <summary>The form of one model of the Delft Systematic Yacht Hull Series.</summary>
internal sealed record DelftModel(
    int Number,
    double LengthToBeam,
    double BeamToDraft,
    double Slenderness,
    double Lcb,
    double Lcf,
    double Cp,
    double Cw,
    double Cm,
    double Loading)
{
    /// <summary>The bare hull at this waterline length.</summary>
    public BoatSpec ToSpec(double lwl)
    {
        double bwl = lwl / LengthToBeam;
        double volume = Math.Pow(lwl / Slenderness, 3);
        return new BoatSpec(Invariant($"Delft {Number} at {lwl:G4} m"))
            .With(Keys.Lwl, lwl)
            .With(Keys.Bwl, bwl)
            .With(Keys.CanoeDraft, bwl / BeamToDraft)
            .With(Keys.CanoeVolume, volume)
            .With(Keys.WaterplaneArea, Loading * Math.Pow(volume, 2.0 / 3))
            .With(Keys.Cp, Cp)
            .With(Keys.Cm, Cm)
            .With(Keys.Lcb, Lcb)
            .With(Keys.Lcf, Lcf);
    }
}

/// <summary>The 49 hulls of the series. There is no model 40.</summary>
internal static class DelftSeries
{
    public const string Name = "the Delft series";
    public const double MinBeamToDraft = 2.46;
    public const double MaxBeamToDraft = 19.38;

    /// <summary>How the LCF follows the LCB, from models 1, 10 and 11.</summary>
    public const double LcfPerLcb = 0.61;

    /// <summary>How the waterplane coefficient follows the prismatic, from models 14 and 21.</summary>
    public const double CwPerCp = 0.88;

    public static IReadOnlyList<DelftModel> Models { get; } =
        Array.ConvertAll(
            CoefficientTable.Load("dsyhs-hulls").Numbers(),
            row => new DelftModel((int)row[0], row[2], row[3], row[4], row[5], row[6], row[8], row[9], row[10], row[11])
        );

    /// <summary>Model 44, the IMS yacht that the newest part of the series varies.</summary>
    public static DelftModel Parent { get; } = Model(44);

    public static DelftModel Model(int number) =>
        Models.FirstOrDefault(model => model.Number == number)
        ?? throw InputException.OfKey(
            DiagnosticCode.BadValue,
            "delft",
            Invariant($"there is no Delft model {number}; expected 1 to 39 or 41 to 50"));

    /// <summary>The model that differs least, each parameter counted in units of its spread over the series.</summary>
    public static DelftModel Nearest(Hull hull) =>
        Models.MinBy(model =>
            Math.Pow((model.LengthToBeam - hull.LengthToBeam) / 0.5, 2)
            + Math.Pow(Math.Log(model.BeamToDraft / hull.BeamToDraft) / 0.45, 2)
            + Math.Pow((model.Slenderness - hull.Slenderness) / 1.1, 2)
            + Math.Pow((model.Lcb - hull.Lcb) / 1.9, 2)
            + Math.Pow((model.Lcf - hull.Lcf) / 2.1, 2)
            + Math.Pow((model.Cp - hull.Cp) / 0.02, 2)
            + Math.Pow((model.Cm - hull.Cm) / 0.046, 2))!;
}
