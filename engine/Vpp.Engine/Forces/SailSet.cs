using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>Sails that fly together, and their load.</summary>
internal sealed class SailSet
{
    /// <summary>The smallest reef factor: 4 % of the area, which is close to bare poles.</summary>
    public const double LeastReef = 0.2;

    private readonly OrcSails? orc;
    private readonly HazenSails? hazen;

    private readonly double freeboard;
    private readonly double centre;

    private SailSet(Boat boat, Rig rig, IReadOnlyList<Sail> sails, SailModel model)
    {
        Name = string.Join(" + ", sails.Select(sail => sail.Name));
        MaxWind = sails.Min(sail => sail.MaxWind);
        HasSpinnaker = sails.Any(sail => sail.IsSpinnaker);
        freeboard = boat.Hull.Freeboard;
        if (model == SailModel.Hazen)
        {
            hazen = new HazenSails(rig, boat.Hull, sails, Interpolations.Smooth);
            (centre, LeastFlat) = (hazen.Centre, HazenSails.LeastFlat);
            return;
        }

        orc = new OrcSails(rig, boat.Hull, sails, boat.Calibration, Interpolations.Smooth);
        Windage = new Windage(boat.Hull, rig, boat.Ballast.CrewMass, boat.Calibration[Constant.Windage]);
        centre = orc.Centre;
        LeastFlat = HasSpinnaker ? OrcSails.LeastFlatUnderSpinnaker : OrcSails.LeastFlat;
        HeelLimit = HasSpinnaker ? boat.Calibration[Constant.SpinnakerHeelLimit] * Units.Degree : HeelLimit;
    }

    public string Name { get; }

    public bool HasSpinnaker { get; }

    public double MaxWind { get; }

    public double LeastFlat { get; }

    /// <summary>Null for Hazen's model, whose sail drag includes it.</summary>
    public Windage? Windage { get; }

    /// <summary>The heel beyond which these sails cannot be held.</summary>
    public double HeelLimit { get; } = double.PositiveInfinity;

    /// <summary>Every main with every headsail and every mizzen, each with and without a staysail.</summary>
    public static SailSet[] AllOf(Boat boat, Rig rig, SailModel model)
    {
        Sail?[] Choices(bool optional, params SailType[] types)
        {
            Sail[] sails = [.. rig.Sails.Where(sail => types.Contains(sail.Type))];
            return optional || sails.Length == 0 ? [.. sails, null] : [.. sails];
        }

        bool Limited(SailType type) =>
            rig.Sails.Where(sail => sail.Type == type).All(sail => double.IsFinite(sail.MaxWind));
        return
        [
            .. from main in Choices(Limited(SailType.Main), SailType.Main)
            from headsail in Choices(
                Limited(SailType.Jib), SailType.Jib, SailType.Code0, SailType.Spinnaker, SailType.Asymmetric)
            from mizzen in Choices(true, SailType.Mizzen)
            from staysail in Choices(true, SailType.Staysail)
            let sails = new[] { main, headsail, mizzen, staysail }.OfType<Sail>().ToArray()
            where
                sails.Length > 0 && (staysail is null || rig.MizzenP > 0 || headsail is null or { Type: SailType.Jib })
            select new SailSet(boat, rig, sails, model),
        ];
    }

    /// <summary>
    /// On a run the sails are stalled and there is no lift to flatten away, so the bound closes from 150° to 165°.
    /// </summary>
    public double LeastFlatAt(double trueWindAngle) =>
        double.Lerp(LeastFlat, 1, Math.Clamp(((trueWindAngle / Units.Degree) - 150) / 15, 0, 1));

    /// <summary>
    /// Of the sails alone. The effective angle is the apparent wind's at the centre of effort, in the heeled plane.
    /// </summary>
    public AirLoad<T> Load<T>(in Wind<T> wind, in T flat, in T reef, out double effectiveAngle)
        where T : struct, IScalar<T>
    {
        wind.At(freeboard + (centre * reef), out T ahead, out T abeam);
        T angle = Atan2(abeam, ahead);
        SailAreas<T> load;
        if (orc is null)
        {
            hazen!.Load(angle, flat, reef, out load);
        }
        else
        {
            orc.Load(angle, flat, reef, out load);
        }

        // qa·sin γ = ½ρ·VA·w and qa·cos γ = ½ρ·VA·u.
        T perSpeed = 0.5 * Units.AirDensity * Hypot(ahead, abeam);
        T heeling = perSpeed * ((load.LiftArea * ahead) + (load.DragArea * abeam));
        effectiveAngle = angle.Value;
        return new AirLoad<T>
        {
            Drive = perSpeed * ((load.LiftArea * abeam) - (load.DragArea * ahead)),
            Heeling = heeling,
            Moment = heeling * load.Height,
        };
    }
}
