using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>Sails that fly together, and their load.</summary>
internal sealed class SailSet
{
    /// <summary>The smallest reef factor: a sixth of the area, which is a trysail and a storm jib.</summary>
    public const double DeepestReef = 0.4;

    // A flying sail cannot be reefed, only changed for a smaller one. The ORC allows about this.
    private const double DeepestFlyingReef = 0.8;

    private static readonly double[] CentreAngles = [.. Enumerable.Range(0, 19).Select(i => 10 * i * Units.Degree)];

    private readonly Curve centreAhead;
    private readonly Curve centreToLeeward;

    private readonly OrcSails? orc;
    private readonly HazenSails? hazen;

    private readonly double freeboard;
    private readonly double centre;

    private SailSet(Boat boat, Rig rig, IReadOnlyList<Sail> sails, SailModel model)
    {
        Name = string.Join(" + ", sails.Select(sail => sail.Name));
        MaxWind = sails.Min(sail => sail.MaxWind);
        HasSpinnaker = sails.Any(sail => sail.IsSpinnaker);
        LeastReef = sails.Any(sail => sail.IsFlying) ? DeepestFlyingReef : DeepestReef;
        freeboard = boat.Hull.Freeboard;
        if (model == SailModel.Hazen)
        {
            hazen = new HazenSails(rig, boat.Hull, sails, Interpolations.Smooth);
            (centre, LeastFlat) = (hazen.Centre, HazenSails.LeastFlat);
            (centreAhead, centreToLeeward) = Centres(rig, sails, hazen.Flying);
            return;
        }

        orc = new OrcSails(rig, boat.Hull, sails, boat.Calibration, Interpolations.Smooth);
        Windage = new Windage(
            boat.Hull, rig, boat.Ballast.CrewMass, boat.Calibration[Constant.Windage], boat.Multihull);
        centre = orc.Centre;
        (centreAhead, centreToLeeward) = Centres(rig, sails, orc.Flying);
        LeastFlat = HasSpinnaker ? OrcSails.LeastFlatUnderSpinnaker : OrcSails.LeastFlat;
        HeelLimit = sails.Any(sail => sail.IsSpinnaker || sail.IsSetDownwind)
            ? boat.Calibration[Constant.SpinnakerHeelLimit] * Units.Degree
            : HeelLimit;
    }

    public string Name { get; }

    public bool HasSpinnaker { get; }

    public double MaxWind { get; }

    public double LeastFlat { get; }

    public double LeastReef { get; }

    /// <summary>Null for Hazen's model, whose sail drag includes it.</summary>
    public Windage? Windage { get; }

    /// <summary>The heel beyond which these sails cannot be held.</summary>
    public double HeelLimit { get; } = double.PositiveInfinity;

    /// <summary>Every main with every headsail and every mizzen, each with and without a staysail.</summary>
    public static SailSet[] AllOf(Boat boat, Rig rig, ModelOptions options)
    {
        List<Sail> wardrobe = [.. rig.Tried().Where(sail => !(sail.IsFlying && options.NoFlyingSails))];
        if (
            options.Sails == SailModel.Orc
            && wardrobe.Where(sail => sail.Type == SailType.Jib).MaxBy(sail => sail.Area) is Sail jib)
        {
            wardrobe.Add(
                jib with
                {
                    Name = jib.Name + " set downwind",
                    IsSetDownwind = true,
                    MaxWind = Math.Min(jib.MaxWind, rig.FlyingLimit),
                });
        }

        Sail?[] Choices(bool optional, params SailType[] types)
        {
            Sail[] sails = [.. wardrobe.Where(sail => types.Contains(sail.Type))];
            return optional || sails.Length == 0 ? [.. sails, null] : [.. sails];
        }

        bool Limited(SailType type) =>
            wardrobe.Where(sail => sail.Type == type).All(sail => double.IsFinite(sail.MaxWind));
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
            select new SailSet(boat, rig, sails, options.Sails),
        ];
    }

    /// <summary>
    /// On a run the sails are stalled and there is no lift to flatten away, so the bound closes from 150° to 165°.
    /// </summary>
    public double LeastFlatAt(double trueWindAngle) =>
        double.Lerp(LeastFlat, 1, Math.Clamp(((trueWindAngle / Units.Degree) - 150) / 15, 0, 1));

    /// <summary>Of the sails alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AirLoad<T> Load<T>(in Wind<T> wind, in T flat, in T reef, out SailCentre<T> effort)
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
        effort.X = centreAhead.At(angle);
        effort.Y = reef * centreToLeeward.At(angle);
        effort.Height = load.Height;
        effort.WindAngle = angle.Value;
        return new AirLoad<T>
        {
            Drive = perSpeed * ((load.LiftArea * abeam) - (load.DragArea * ahead)),
            Heeling = heeling,
            Moment = heeling * load.Height,
        };
    }

    // By the apparent wind angle, with each sail counted by its force.
    private static (Curve Ahead, Curve ToLeeward) Centres(Rig rig, IReadOnlyList<Sail> sails, FlyingSail[] flying)
    {
        Sheeting[] sheeting = [.. sails.Select(sail => Sheeting.Of(rig, sail))];
        double[] ahead = new double[CentreAngles.Length],
            toLeeward = new double[CentreAngles.Length];
        Span<double> weights = stackalloc double[flying.Length];
        for (int node = 0; node < CentreAngles.Length; node++)
        {
            for (int i = 0; i < flying.Length; i++)
            {
                weights[i] =
                    flying[i].Area
                    * double.Hypot(flying[i].Lift.At(CentreAngles[node]), flying[i].Drag.At(CentreAngles[node]) + 1e-9);
            }

            (ahead[node], toLeeward[node]) = Sheeting.Centre(sheeting, weights, CentreAngles[node]);
        }

        return (Curve.Monotone(CentreAngles, ahead), Curve.Monotone(CentreAngles, toLeeward));
    }
}
