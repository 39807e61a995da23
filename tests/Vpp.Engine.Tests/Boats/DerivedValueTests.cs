using Vpp.Engine.Boats;
using Vpp.Formats;

namespace Vpp.Engine.Tests.Boats;

/// <summary>The estimates that follow from geometry or a published formula, and from no fitted constant.</summary>
public class DerivedValueTests
{
    // Delft model 1 at 10 m, with the waterplane of its tabulated Cw.
    private static readonly BoatSpec Hull = BoatFile.Parse("""
        hull: { loa: 12, lwl: 10, beam: 3.6, bwl: 3.16957, canoe_draft: 0.79398, canoe_volume: 9.18502, cp: 0.564,
          waterplane_area: 21.80664 }
        """);

    private static readonly BoatSpec Sloop = Hull with { Sails = [new SailSpec(SailType.Main, 34)] };

    [Test]
    public void The_midship_coefficient_is_the_block_over_the_prismatic() =>
        Agrees(Hull, "hull.cm", 9.18502 / (10 * 3.16957 * 0.79398) / 0.564);

    [Test]
    public void The_centre_of_flotation_follows_that_of_buoyancy_from_model_44() =>
        Agrees(Hull.With("hull.lcb", -5.29), "hull.lcf", -6.25 - (2 * 0.61));

    [Test]
    public void A_bare_hull_weighs_the_water_that_it_displaces() =>
        Agrees(Hull.With("water.density", 1000), "mass", 9185.02);

    [Test]
    public void The_draft_is_the_canoe_body_and_the_keel() =>
        Agrees(Hull.With("keel.span", 1.5), "hull.draft", 2.29398);

    [Test]
    public void Gm_is_the_metacentre_less_the_centre_of_gravity_from_the_same_base() =>
        Agrees(Hull.With("stability.vcg", 0.1), "stability.gm", 1.92871 - 0.79398 - 0.1);

    [Test]
    public void The_default_crew_is_a_share_of_the_orcs_for_the_waterline() =>
        Agrees(Sloop, "crew.mass", 0.93 * 25.8 * Math.Pow(10, 1.4262));

    [TestCase("free", 0.3)]
    [TestCase("pipa", 0.81)]
    public void A_propeller_has_the_drag_coefficient_of_its_type(string type, double cd) =>
        Agrees(
            BoatFile.Parse($"mass: 8000\nhull: {{ lwl: 10 }}\npropeller: {{ type: {type}, area: 0.05 }}"),
            "propeller.cd",
            cd);

    [Test]
    public void A_mainsails_luff_and_foot_span_the_same_triangle_whichever_is_given() =>
        Agrees(Sloop.With("rig.e", Boat.From(Sloop.With("rig.p", 13)).Estimated["rig.e"]), "rig.p", 13);

    [Test]
    public void The_sailing_length_and_the_waterline_give_each_other_back()
    {
        BoatSpec brochure = BoatFile.Parse("mass: 8000\nhull: { loa: 12 }");
        double length = Boat.From(brochure.With("hull.lwl", 10)).Estimated["hull.sailing_length"];

        Assert.That(length, Is.GreaterThan(10).And.LessThan(12));
        Agrees(brochure.With("hull.sailing_length", length), "hull.lwl", 10);
    }

    private static void Agrees(BoatSpec spec, string key, double value) =>
        Assert.That(Boat.From(spec).Estimated[key], Is.EqualTo(value).Within(0.02).Percent);
}
