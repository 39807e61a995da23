using Vpp.Engine;
using Vpp.Engine.Boats;
using static Vpp.Jobs.Declare;

namespace Vpp.Jobs;

/// <summary>The options that several jobs have.</summary>
internal static class SharedOptions
{
    public static readonly JobOption NoPlots = SwitchOption("no_plots", "Write the data files but no pictures")
        .In<JobRequest>(
            request => request.Detail != Detail.Pictures,
            (request, on) => on ? request with { Detail = Detail.Files } : request);

    public static readonly OptionForm<string> Pick = TextOption(
        "boat", "NAME", "Which boat of an ORC file: its name, sail number or class, or #N for the Nth");

    public static readonly OptionForm<double> Crew = NumberOption(
        "crew", "KG", Keys.CrewMass, "Mass of the whole crew [default: the boat's own]") with
    {
        IsCondition = true,
    };

    public static readonly OptionForm<double[]> Tws = ListOption(
        "tws", Limits.WindSpeed, "True wind speeds in knots, as 6,8,10 or FROM:TO:STEP") with
    {
        IsCondition = true,
    };

    public static readonly OptionForm<double[]> Twa = ListOption(
        "twa", Limits.WindAngle, "True wind angles in degrees");

    public static readonly OptionForm<double[]> Speed = ListOption(
        "speed", Limits.BoatSpeed, "Boat speeds in knots, for resistance");

    public static readonly OptionForm<double[]> Fn = ListOption(
        "fn", Limits.Froude, "Or Froude numbers on the waterline length");

    public static readonly OptionForm<string> AnyMethod = WordOption(
        "method",
        "M",
        HullKind.Methods,
        $"{string.Join(", ", HullKind.Methods)} "
            + "[default: savitsky for a planing boat, southampton for a multihull, else delft-blend]");

    public static readonly OptionForm<ResistanceMethod> Method = ChoiceOption<ResistanceMethod>(
        "method", "Resistance method; on a multihull the default is southampton");

    public static readonly OptionForm<HeelMethod> HeelMethod = ChoiceOption<HeelMethod>(
        "heel_method", "Resistance due to heel") with
    {
        IsCondition = true,
    };

    public static readonly OptionForm<SideForceMethod> SideForce = ChoiceOption<SideForceMethod>(
        "side_force", "Side force and induced resistance") with
    {
        IsCondition = true,
    };

    private static readonly OptionForm<SailModel> SailModel = ChoiceOption<SailModel>("sail_model", "Sail forces") with
    {
        IsCondition = true,
    };

    private static readonly OptionForm<bool> NoFlyingSails = SwitchOption(
        "no_flying_sails", "Sail without spinnakers or a code 0") with
    {
        IsCondition = true,
    };

    private static readonly OptionForm<double> MaxHeel = NumberOption(
        "max_heel", "DEG", Limits.MaxHeel, "The most heel that the crew accepts [default: 30]") with
    {
        IsCondition = true,
    };

    private static readonly OptionForm<double> WaveHeight = NumberOption(
        "wave_height", "M", Limits.WaveHeight, "Significant wave height [default: flat water]") with
    {
        IsCondition = true,
    };

    private static readonly OptionForm<double> WavePeriod = NumberOption(
        "wave_period", "S", Limits.WavePeriod, "Mean wave period [default: that of a young wind sea]") with
    {
        IsCondition = true,
    };

    /// <summary>Which boat of her file, and what is changed on her.</summary>
    public static JobOption[] OfBoat<TResult>()
        where TResult : JobResult =>
        [
            Pick.In<BoatRequest<TResult>>(r => r.Boat.Pick, (r, pick) => r with { Boat = r.Boat with { Pick = pick } }),
            Crew.In<BoatRequest<TResult>>(r => r.CrewMass, (r, mass) => r with { CrewMass = mass }),
            Setting.Option.In<BoatRequest<TResult>>(r => r.Settings, (r, settings) => r with { Settings = settings }),
        ];

    /// <summary>What a prediction under sail depends on besides the boat and the wind.</summary>
    public static JobOption[] OfModel<T>(Func<T, ModelOptions> get, Func<T, ModelOptions, T> set)
        where T : JobRequest =>
        [
            Method.In<T>(r => MethodNames.Of(get(r).Method), (r, method) => set(r, get(r) with { Method = method })),
            .. OfConditions(get, set),
        ];

    /// <summary>The same without the resistance method.</summary>
    public static JobOption[] OfConditions<T>(Func<T, ModelOptions> get, Func<T, ModelOptions, T> set)
        where T : JobRequest =>
        [
            MaxHeel.In<T>(r => get(r).MaxHeelDegrees, (r, heel) => set(r, get(r) with { MaxHeelDegrees = heel })),
            NoFlyingSails.In<T>(r => get(r).NoFlyingSails, (r, on) => set(r, get(r) with { NoFlyingSails = on })),
            .. OfSea<T>(r => get(r).Sea, (r, sea) => set(r, get(r) with { Sea = sea })),
            SailModel.In<T>(r => MethodNames.Of(get(r).Sails), (r, sails) => set(r, get(r) with { Sails = sails })),
            HeelMethod.In<T>(r => MethodNames.Of(get(r).Heel), (r, method) => set(r, get(r) with { Heel = method })),
            SideForce.In<T>(
                r => MethodNames.Of(get(r).SideForce), (r, method) => set(r, get(r) with { SideForce = method })),
        ];

    public static JobOption[] OfSea<T>(Func<T, SeaState?> get, Func<T, SeaState, T> set)
        where T : JobRequest =>
        [
            WaveHeight.In<T>(r => get(r)?.HeightMetres, (r, height) => set(r, SeaState.Of(height, null))),
            WavePeriod.In<T>(r => get(r)?.PeriodSeconds, (r, period) => set(r, WithPeriod(get(r), period))),
        ];

    public static void CheckOneOf(IReadOnlyList<double>? speeds, IReadOnlyList<double>? froudeNumbers)
    {
        if (speeds is not null && froudeNumbers is not null)
        {
            throw InputException.OfKey(DiagnosticCode.Conflict, Fn.Name, "cannot be combined with `speed`");
        }
    }

    private static SeaState WithPeriod(SeaState? sea, double period) =>
        sea is null
            ? throw InputException.OfKey(DiagnosticCode.Missing, WavePeriod.Name, "needs `wave_height`")
            : sea with
            {
                PeriodSeconds = period,
            };
}
