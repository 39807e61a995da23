using Vpp.Engine;
using Vpp.Engine.Boats;
using Vpp.Engine.Stability;

namespace Vpp.Jobs.Studies;

/// <summary>The stability that an optimised design must keep. Whatever is null is free.</summary>
internal sealed record DesignLimits
{
    public double? LeastGm { get; init; }

    public double? MostDellenbaugh { get; init; }

    public double? LeastVanishingAngle { get; init; }

    public double? LeastStix { get; init; }

    /// <summary>How far a value is outside a range, as a share of the limit that it passes.</summary>
    public static double Excess(RangeCheck check) =>
        check.Value < check.Min ? (check.Min - check.Value) / Math.Max(Math.Abs(check.Min), 0.1)
        : check.Value > check.Max ? (check.Value - check.Max) / Math.Max(Math.Abs(check.Max), 0.1)
        : 0;

    public IEnumerable<RangeCheck> Checks(BoatSpec spec)
    {
        if (this == new DesignLimits())
        {
            return [];
        }

        const double none = double.PositiveInfinity;
        var boat = Boat.From(spec);
        if ((MostDellenbaugh ?? LeastStix) is not null && boat.Rig is null)
        {
            throw InputException.Of(
                DiagnosticCode.Conflict, "a limit on STIX or on the Dellenbaugh angle needs a boat with sails");
        }

        if (LeastStix is not null && !boat.Kind.IsBallasted)
        {
            throw InputException.OfKey(DiagnosticCode.Conflict, "min_stix", $"a {boat.Kind.Name} has no STIX");
        }

        StabilityCurve? curve = (LeastVanishingAngle ?? LeastStix) is null
            ? null
            : StabilityCurve.Compute(boat, [], threads: 1);
        RangeCheck?[] checks =
        [
            LeastGm is double gm ? new("the limit", "GM (m)", boat.Stability.Gm, gm, none) : null,
            MostDellenbaugh is double angle
                ? new(
                    "the limit",
                    "Dellenbaugh angle (deg)",
                    SailCarrying.Of(boat, boat.Rig!).DellenbaughAngle(boat.Stability.Gm),
                    -none,
                    angle)
                : null,
            LeastVanishingAngle is double vanishing
                ? new("the limit", "Vanishing angle (deg)", curve?.VanishingAngleDegrees ?? 0, vanishing, none)
                : null,
            LeastStix is double stix ? new("the limit", "STIX", curve?.Stix ?? 0, stix, none) : null,
        ];
        return checks.OfType<RangeCheck>();
    }
}
