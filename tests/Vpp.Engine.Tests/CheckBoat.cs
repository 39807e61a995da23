using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Delft;
using Vpp.Formats;
using Vpp.Solvers;

namespace Vpp.Engine.Tests;

/// <summary>The boat of the published check values: Delft model 1 at 10 m with the series keel and rudder.</summary>
internal static class CheckBoat
{
    public const double Heel = 20 * Units.Degree;
    public const double Leeway = 4 * Units.Degree;
    public const double Pressure = 6158.84;
    public const double Weight = 92357.6;

    public static BoatSpec Spec { get; } = WithSeriesAppendages(DelftSeries.Model(1).ToSpec(10));

    public static Boat Yacht { get; } = Boat.From(Spec, Calibration.Untuned);

    public static HullForm Form => FormOf(Yacht.Hull);

    public static BoatSpec Example(string name) => BoatFile.Read(Files.Boat(name));

    public static HullForm FormOf(Hull hull) => HullForm.Of(hull, ResistanceMethod.Keuning2008, new RangeLog());

    public static BoatSpec WithSeriesAppendages(BoatSpec hull) =>
        hull.With("keel.span", 1.36875)
            .With("keel.root_chord", 2.5875)
            .With("keel.tip_chord", 1.6375)
            .With("keel.sweep", 45)
            .With("keel.thickness_ratio", 0.15)
            .With("rudder.span", 1.6625)
            .With("rudder.root_chord", 0.775)
            .With("rudder.tip_chord", 0.6)
            .With("rudder.sweep", 5.4);

    public static Flow<Real> FlowAt(double froude) =>
        new(Math.Log(froude * Math.Sqrt(98.1)), 1 / Math.Sqrt(98.1), 1025);

    public static ResistancePoint Towed(BoatSpec spec, double froude, ModelOptions options, double heelDegrees = 0) =>
        ResistanceCurve.AtFroudeNumbers(Boat.From(spec), [froude], options, new Towing(heelDegrees)).Points[0];

    /// <summary>Check values are printed to four or five digits.</summary>
    public static void Agrees(double actual, double published, double percent = 0.02) =>
        Assert.That(actual, Is.EqualTo(published).Within(percent).Percent);
}
