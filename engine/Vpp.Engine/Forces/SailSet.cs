using System.Runtime.CompilerServices;
using Vpp.Engine.Boats;
using Vpp.Engine.Methods;
using Vpp.Engine.Methods.Sails;
using Vpp.Solvers;
using static Vpp.Solvers.Scalar;

namespace Vpp.Engine.Forces;

/// <summary>Sails that fly together, and the windage of the boat that carries them.</summary>
internal sealed class SailSet : Part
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
    private readonly double mast;

    // Null for Hazen's model, whose sail drag includes it.
    private readonly Windage? windage;

    private SailSet(Boat boat, Rig rig, IReadOnlyList<Sail> sails, SailModel model)
    {
        Name = string.Join(" + ", sails.Select(sail => sail.Name));
        MaxWind = sails.Min(sail => sail.MaxWind);
        HasSpinnaker = sails.Any(sail => sail.IsSpinnaker);
        LeastReef = sails.Any(sail => sail.IsFlying) ? DeepestFlyingReef : DeepestReef;
        (freeboard, mast) = (boat.Hull.Freeboard, boat.Layout!.Mast);
        if (model == SailModel.Hazen)
        {
            hazen = new HazenSails(rig, boat.Hull, sails, Interpolations.Smooth);
            (centre, LeastFlat) = (hazen.Centre, HazenSails.LeastFlat);
            (centreAhead, centreToLeeward) = Centres(rig, sails, hazen.Flying);
            return;
        }

        orc = new OrcSails(rig, boat.Hull, sails, boat.Calibration, Interpolations.Smooth);
        windage = new Windage(
            boat.Hull, rig, boat.Ballast.CrewMass, boat.Calibration[Constant.Windage], boat.Kind.Superstructure(boat));
        centre = orc.Centre;
        (centreAhead, centreToLeeward) = Centres(rig, sails, orc.Flying);
        LeastFlat = HasSpinnaker ? OrcSails.LeastFlatUnderSpinnaker : OrcSails.LeastFlat;
        Limits = sails.Any(sail => sail.IsSpinnaker || sail.IsSetDownwind)
            ? [Limit.OnHeel(boat.Calibration[Constant.SpinnakerHeelLimit] * Units.Degree)]
            : [];
    }

    public string Name { get; }

    public bool HasSpinnaker { get; }

    public double MaxWind { get; }

    public double LeastFlat { get; }

    public double LeastReef { get; }

    public override IEnumerable<ControlRange> Controls => [new(Control.Flat, LeastFlat), new(Control.Reef, LeastReef)];

    /// <summary>Sails that are set off the wind cannot be held at much heel.</summary>
    public override IEnumerable<Limit> Limits { get; } = [];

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo<T>(ref ForceSum<T> sum, in SailingState<T> state, ForceBreakdown? breakdown)
    {
        ref readonly T reef = ref state.Trim[Control.Reef];
        (double across, double along) = state.WindDirection;
        T sin = T.Chain(across, along, state.WindAngle), cos = T.Chain(along, -across, state.WindAngle);
        var wind = new Wind<T>(
            state.WindSpeed, state.WindSpeed * cos, state.WindSpeed * (sin * state.CosHeel), state.Flow.Speed);
        AirLoad<T> air = Load(wind, state.Trim[Control.Flat], reef, out T angle, out T height);
        breakdown?.RecordSails(air.Drive.Value, air.Heeling.Value, angle.Value);
        windage?.AddAll(ref air, wind, state.SinHeel, reef);
        breakdown?.RecordWithWindage(air.Drive.Value);

        // For yaw and pitch, the windage is taken to act at the sails' centre of effort too.
        T side = air.Heeling * state.CosHeel,
            toLeeward = (height * state.SinHeel) + (reef * centreToLeeward.At(angle) * state.CosHeel);
        sum.Drive += air.Drive;
        sum.AeroSide += side;
        sum.HeelingMoment += air.Moment;
        sum.PitchingMoment += air.Drive * height;
        sum.YawMoment +=
            Yaw.OfAir(air.Drive, side, Yaw.SmallLeeway(state.Leeway), mast + centreAhead.At(angle), toLeeward);
    }

    /// <summary>The sums of the unreefed sails alone on an upright boat, for a guess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Upright(double windSpeed, double windAngle, double speed, double flat, out ForceSum<Real> sum)
    {
        (double sin, double cos) = Math.SinCos(windAngle);
        var wind = new Wind<Real>(windSpeed, windSpeed * cos, windSpeed * sin, speed);
        AirLoad<Real> air = Load<Real>(wind, flat, reef: 1, out _, out Real height);
        sum = new() { AeroSide = air.Heeling, HeelingMoment = air.Moment, PitchingMoment = air.Drive * height };
    }

    /// <summary>
    /// False where no trim gives this much drive. The drive is at its largest upright and under full sail.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MayGive(double wanted, double windSpeed, double windAngle, double speed)
    {
        // Close to the wind, flatter sails drive harder.
        const double closeHauled = 45 * Units.Degree, flatter = 0.7;

        // Windage never takes two thirds of the drive of a boat that makes way.
        const double ample = 3;

        // Hazen's jib loses most of its lift between 27° and 50°, so there heel can add drive.
        if (windage is null)
        {
            return true;
        }

        (double sin, double cos) = Math.SinCos(windAngle);
        var wind = new Wind<Real>(windSpeed, windSpeed * cos, windSpeed * sin, speed);
        double drive = Load<Real>(wind, flat: 1, reef: 1, out Real angle, out _).Drive.Value;
        if (drive < ample * wanted && angle.Value < closeHauled)
        {
            drive = Math.Max(drive, Load<Real>(wind, flatter, reef: 1, out _, out _).Drive.Value);
        }

        // Windage is worked out only where it can decide: forward of the beam it is a drag.
        if (drive >= ample * wanted || (drive < wanted && cos >= 0))
        {
            return drive >= wanted;
        }

        AirLoad<Real> air = default;
        windage.AddAll<Real>(ref air, wind, sinHeel: 0, reef: 1);
        return drive + air.Drive.Value >= wanted;
    }

    // Of the sails alone, with the apparent wind angle at their centre of effort, and its height along the mast.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private AirLoad<T> Load<T>(in Wind<T> wind, in T flat, in T reef, out T angle, out T height)
        where T : struct, IScalar<T>
    {
        wind.At(freeboard + (centre * reef), out T ahead, out T abeam);
        angle = Atan2(abeam, ahead);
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
        height = load.Height;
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
