using Vpp.Engine.Boats;
using Vpp.Engine.Geometry;
using Vpp.Engine.Methods;

namespace Vpp.Engine.Stability;

/// <summary>A boat's STIX, the lower of its two loading conditions, with everything that was assumed for it.</summary>
public sealed class StixAssessment
{
    private const double TwoCrew = 150;
    private const double TypicalDownflooding = 110;

    private readonly Stix index;

    private StixAssessment(Stix index, IReadOnlyList<string> assumptions) =>
        (this.index, Assumptions) = (index, assumptions);

    /// <summary>The index: a design estimate, not a certification.</summary>
    public double Value => index.Value;

    /// <summary>The design category whose least index it reaches: A to D, or <c>none</c>.</summary>
    public string Category => index.Category.Letter;

    /// <summary>The waters of that category, in words.</summary>
    public string Waters => index.Category.Waters;

    /// <summary>The seven factors.</summary>
    public IReadOnlyList<StixFactor> Factors => index.Factors;

    /// <summary>What was assumed, in sentences.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    internal static StixAssessment Of(Boat boat, SailCarrying sails, GzCurve curve, double vanishingAngle)
    {
        double flooding = boat.Spec[Keys.Downflooding] ?? TypicalDownflooding;
        var light = new StixInput
        {
            HullLength = boat.Hull.Loa,
            Lwl = boat.Hull.Lwl,
            HullBeam = boat.Hull.Beam,
            Bwl = boat.Hull.Bwl,
            Mass = boat.Mass + TwoCrew,
            SailArea = sails.Area,
            SailHeight = sails.Height,
            LateralDepth = sails.LateralDepth,
            GzArea = curve.Area(0, Math.Min(flooding, vanishingAngle)),
            VanishingAngle = vanishingAngle,
            DownfloodingAngle = flooding,
            GzAt90 = curve.At(Math.Min(90, curve.LastAngle)),
            GzAtDownflooding = curve.At(Math.Min(flooding, curve.LastAngle)),
            FloatsFlooded = boat.Spec.IsOn(Keys.FloatsFlooded),
        };
        StixInput loaded = light with
        {
            Mass = boat.Mass + Math.Max(TwoCrew, boat.Ballast.CrewMass) + (boat.Spec[Keys.Payload] ?? 0),
        };
        Stix[] conditions = loaded.Mass > 1.15 * light.Mass ? [new(light), new(loaded)] : [new(light)];
        return new StixAssessment(
            conditions.MinBy(index => index.Value)!,
            [
                "A design estimate, not an ISO 12217-2 certification; a category has other requirements too.",
                Invariant($"The mass is {light.Mass:F0} kg: the boat with two crew of 75 kg."),
                conditions.Length > 1
                    ? Invariant($"At full load ({loaded.Mass:F0} kg) the index is {conditions[1].Value:F1} ")
                        + Invariant($"against {conditions[0].Value:F1}; the lower one counts.")
                    : Invariant($"Full load ({loaded.Mass:F0} kg, ")
                        + "with crew and stability.payload) is within 15 % of that, and is not assessed.",
                "The GZ curve is that of the boat without crew, with tanks empty and the keel centred.",
                Invariant($"Downflooding starts at {flooding:0.#} deg")
                    + (boat.Spec.Has(Keys.Downflooding) ? "." : ", which is a guess: give stability.downflooding."),
                light.FloatsFlooded
                    ? "The flooded boat floats with positive GZ at 90 deg, which adds 5."
                    : "The flooded boat is not taken to float.",
                Invariant($"The sail area is {sails.Area:F1} m2 of triangles, centred {sails.Height:F2} m above ")
                    + Invariant($"the water; the underwater profile is centred {sails.LateralDepth:F2} m below it."),
            ]);
    }
}
