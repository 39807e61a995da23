using Vpp.Engine.Boats;
using Vpp.Engine.Hydro;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Hydro;

/// <summary>The published range of the Delft series, from half a percent inside and outside each limit.</summary>
public class SeriesRangeTests
{
    private static readonly BoatSpec Hull = BoatFile.Parse("hull: { lwl: 10, bwl: 3, canoe_volume: 8 }");

    [TestCase("cp", 0.52, -1, ResistanceMethod.Keuning2008)]
    [TestCase("cp", 0.60, 1, ResistanceMethod.Keuning2008)]
    [TestCase("cm", 0.646, -1, ResistanceMethod.Keuning2008)]
    [TestCase("cm", 0.79, 1, ResistanceMethod.Keuning2008)]
    [TestCase("cm", 0.78, 1, ResistanceMethod.Keuning1998)]
    [TestCase("lcb", -8.2, 1, ResistanceMethod.Keuning2008)]
    [TestCase("lcb", -6, 1, ResistanceMethod.Gerritsma1992)]
    [TestCase("lcb", -6, 1, ResistanceMethod.DelftBlend)]
    [TestCase("lcf", -9.5, 1, ResistanceMethod.Keuning2008)]
    [TestCase("lwl/bwl", 2.73, -1, ResistanceMethod.Keuning2008)]
    [TestCase("lwl/bwl", 5.88, 1, ResistanceMethod.Keuning2008)]
    [TestCase("lwl/bwl", 5, 1, ResistanceMethod.Keuning1998)]
    [TestCase("lwl/volume^(1/3)", 4.34, -1, ResistanceMethod.Keuning2008)]
    [TestCase("lwl/volume^(1/3)", 8.5, 1, ResistanceMethod.Keuning2008)]
    public void A_form_is_remarked_on_past_its_limit(string ratio, double limit, int outward, ResistanceMethod method)
    {
        bool Warns(double value) => Remarks(With(ratio, value), 0.35, method).Any(warning => Names(warning, ratio));

        Assert.That(Warns(limit * (1 - (0.005 * outward))), Is.False);
        Assert.That(Warns(limit * (1 + (0.005 * outward))), Is.True);
    }

    [TestCase(0.149, ResistanceMethod.Keuning2008, true)]
    [TestCase(0.151, ResistanceMethod.Keuning2008, false)]
    [TestCase(0.747, ResistanceMethod.Keuning2008, false)]
    [TestCase(0.753, ResistanceMethod.Keuning2008, true)]
    [TestCase(0.597, ResistanceMethod.Keuning1998, false)]
    [TestCase(0.603, ResistanceMethod.Keuning1998, true)]
    public void A_speed_is_remarked_on_only_outside_the_table(double froude, ResistanceMethod method, bool warns) =>
        Assert.That(Remarks(Hull, froude, method).Any(warning => Names(warning, "Fn")), Is.EqualTo(warns));

    [TestCase(30, false)]
    [TestCase(30.2, true)]
    [TestCase(-30.2, true)]
    public void Heel_is_remarked_on_past_30_degrees(double heel, bool warns) =>
        Assert.That(Remarks(Hull, 0.35, default, heel).Any(warning => Names(warning, "heel")), Is.EqualTo(warns));

    [TestCase(0.605, 0, 1)]
    [TestCase(0.70, 1, 0)]
    public void A_little_past_a_limit_is_a_note_and_far_past_it_a_warning(double cp, int warnings, int notes)
    {
        var curve = ResistanceCurve.Compute(Boat.From(With("cp", cp)), [7], new ModelOptions());

        Assert.That(
            (curve.Warnings.Count(text => Names(text, "cp")), curve.Notes.Count(note => Names(note.Text, "cp"))),
            Is.EqualTo((warnings, notes)));
    }

    private static bool Names(string warning, string parameter) =>
        warning.StartsWith(parameter + " is ", StringComparison.Ordinal);

    private static BoatSpec With(string ratio, double value) =>
        ratio switch
        {
            "lwl/bwl" => Hull.With("hull.bwl", 10 / value),
            "lwl/volume^(1/3)" => Hull.With("hull.canoe_volume", Math.Pow(10 / value, 3)),
            _ => Hull.With("hull." + ratio, value),
        };

    private static IReadOnlyList<string> Remarks(BoatSpec spec, double fn, ResistanceMethod method, double heel = 0)
    {
        double knots = fn * Math.Sqrt(98.1) * 3600 / 1852;
        var curve = ResistanceCurve.Compute(Boat.From(spec), [knots], new ModelOptions { Method = method }, heel);
        return [.. curve.Warnings, .. curve.Notes.Select(note => note.Text)];
    }
}
