using static Vpp.Engine.Quantity;

namespace Vpp.Engine.Boats;

/// <summary>
/// The single-valued keys of the boat file. Readers, writers, studies and the schema all work from this list.
/// </summary>
internal static class Keys
{
    private static readonly List<InputKey> Listed = [];

    public static readonly InputKey Type = AddWord("type", "What kind of boat she is", MethodNames.All<BoatType>());
    public static readonly InputKey Year = Add("year", Number, 1800, 2100, "Year of the design");
    public static readonly InputKey Mass = Add(
        "mass", Quantity.Mass, 0.1, 5e8, "Mass as built or measured, without crew and gear");

    public static readonly InputKey Gear = Add(
        "gear", Quantity.Mass, 0, 1e6, "Sails and gear that come aboard with the crew, not included in mass");
    public static readonly InputKey SailArea = Add(
        "sail_area", Area, 0.01, 1e4, "The upwind area, where the sails' own are not given");
    public static readonly InputKey Loa = Add("hull.loa", Length, 0.2, 500, "Length of the hull overall");
    public static readonly InputKey Lwl = Add("hull.lwl", Length, 0.2, 500, "Waterline length");
    public static readonly InputKey SailingLength = Add(
        "hull.sailing_length", Length, 0.2, 500, "Effective length under way: IMSL on an ORC certificate");
    public static readonly InputKey Beam = Add("hull.beam", Length, 0.03, 100, "Largest beam");
    public static readonly InputKey Bwl = Add("hull.bwl", Length, 0.03, 100, "Waterline beam");
    public static readonly InputKey Draft = Add("hull.draft", Length, 0.01, 30, "Draft with the keel");
    public static readonly InputKey CanoeDraft = Add("hull.canoe_draft", Length, 0.005, 30, "Draft of the canoe body");
    public static readonly InputKey CanoeVolume = Add(
        "hull.canoe_volume", Volume, 1e-4, 5e5, "Displaced volume of the canoe body");
    public static readonly InputKey WaterplaneArea = Add("hull.waterplane_area", Area, 0.005, 5e4, "Waterplane area");
    public static readonly InputKey WettedArea = Add(
        "hull.wetted_area", Area, 0.005, 5e4, "Wetted area of the canoe body");
    public static readonly InputKey TotalWettedArea = Add(
        "hull.total_wetted_area", Area, 0.005, 5e4, "Wetted area with keel and rudder, in sailing trim");
    public static readonly InputKey Cp = Add("hull.cp", Number, 0.3, 1, "Prismatic coefficient");
    public static readonly InputKey Cm = Add("hull.cm", Number, 0.3, 1, "Largest section over bwl times canoe draft");
    public static readonly InputKey Lcb = Add(
        "hull.lcb", Percent, -25, 25, "Centre of buoyancy, percent of lwl from midship, forward positive");
    public static readonly InputKey Lcf = Add("hull.lcf", Percent, -25, 25, "Centre of flotation, measured like lcb");
    public static readonly InputKey Freeboard = Add(
        "hull.freeboard", Length, 0.01, 30, "Mean height of the sheer above the water");

    public static readonly InputKey Spacing = Add(
        "hull.spacing", Length, 0.03, 100, "Between the centrelines of a multihull's outer hulls");
    public static readonly InputKey CabinHeight = Add(
        "hull.cabin_height", Length, 0.01, 30, "Top of her bridge deck or cabin above the water");
    public static readonly InputKey YawFactor = Add(
        "hull.yaw_factor", Number, 0, 5, "Factor on the moment with which the heeled hull luffs; 1 by default");
    public static readonly InputKey FrictionFactor = Add(
        "hull.friction_factor",
        Number,
        0.5,
        3,
        "Factor on the friction of hull and foils, for their finish; 1 by default");
    public static readonly InputKey FloatLength = Add(
        "float.length", Length, 0.2, 500, "Waterline length of a trimaran's float");
    public static readonly InputKey FloatVolume = Add("float.volume", Volume, 1e-4, 5e5, "Whole buoyancy of one float");
    public static readonly InputKey FloatLoad = Add(
        "float.load", Number, 0, 0.4, "Share of her weight on each float at rest; 0 by default");
    public static readonly InputKey KeelType = AddWord(
        "keel.type",
        "What carries the side force; long gives a multihull mini-keels",
        "fin",
        "long",
        "twin",
        "centreboard",
        "centerboard",
        "daggerboard");
    public static readonly InputKey KeelOffset = Add("keel.offset", Length, 0.01, 50, "Twin keels from the centreline");
    public static readonly FoilKeys Keel = AddFoil("keel");
    public static readonly InputKey KeelMass = Add(
        "keel.mass", Quantity.Mass, 0, 5e6, "Ballast: the mass of fin and bulb, included in mass");
    public static readonly InputKey KeelCant = Add("keel.cant", Angle, 0, 60, "Largest cant angle; 0 for a fixed keel");
    public static readonly InputKey KeelArm = Add(
        "keel.ballast_depth", Length, 0.01, 30, "Centre of the ballast below the keel's root, where it hinges");
    public static readonly InputKey KeelPosition = Add(
        "keel.position", Length, -250, 250, "Centre of its side force, ahead of the middle of the waterline");
    public static readonly InputKey KeelTabChord = Add(
        "keel.tab_chord", Number, 0.05, 0.5, "A trim tab's share of the chord");
    public static readonly InputKey KeelTabAngle = Add("keel.tab_angle", Angle, 0, 10, "The tab's largest deflection");
    public static readonly InputKey BulbLength = Add("bulb.length", Length, 0.01, 30, "Length of the keel bulb");
    public static readonly InputKey BulbDiameter = Add(
        "bulb.diameter", Length, 0.005, 5, "Largest diameter of the keel bulb");
    public static readonly FoilKeys Rudder = AddFoil("rudder");

    public static readonly InputKey RudderPosition = Add(
        "rudder.position", Length, -300, 250, "Centre of its side force, measured like keel.position");
    public static readonly InputKey RudderCount = Add(
        "rudder.count", Number, 1, 2, "1, or 2 for twin rudders, each of the size given");
    public static readonly InputKey RudderCant = Add("rudder.cant", Angle, 0, 35, "How far twin rudders lean out");
    public static readonly InputKey RudderOffset = Add(
        "rudder.offset", Length, 0, 50, "Their roots from the centreline");
    public static readonly InputKey PropellerType = AddWord(
        "propeller.type",
        "How it trails; pipa takes area as an ORC certificate's PIPA",
        "none",
        "folding",
        "free",
        "locked",
        "pipa");
    public static readonly InputKey PropellerArea = Add(
        "propeller.area", Area, 0, 20, "Projected blade area, or the PIPA");
    public static readonly InputKey PropellerCd = Add("propeller.cd", Number, 0, 3, "Drag coefficient on that area");

    public static readonly InputKey P = Add("rig.p", Length, 0.1, 120, "Mainsail luff");
    public static readonly InputKey E = Add("rig.e", Length, 0.05, 50, "Mainsail foot");
    public static readonly InputKey I = Add("rig.i", Length, 0.1, 120, "Foretriangle height above the sheer");
    public static readonly InputKey J = Add("rig.j", Length, 0.05, 50, "Foretriangle base");
    public static readonly InputKey BoomHeight = Add("rig.boom_height", Length, 0, 10, "Boom above the sheer");
    public static readonly InputKey Isp = Add("rig.isp", Length, 0.1, 130, "Spinnaker hoist above the sheer");
    public static readonly InputKey MastHeight = Add("rig.mast_height", Length, 0.1, 130, "Masthead above the sheer");
    public static readonly InputKey MastDiameter = Add(
        "rig.mast_diameter", Length, 0.002, 3, "Mean diameter of the mast");
    public static readonly InputKey MizzenP = Add("rig.py", Length, 0.1, 100, "Mizzen luff");
    public static readonly InputKey MizzenE = Add("rig.ey", Length, 0.05, 40, "Mizzen foot");
    public static readonly InputKey Lead = Add(
        "rig.lead", Percent, -30, 40, "Centre of the sails ahead of the keel's, percent of lwl");
    public static readonly InputKey MastPosition = Add(
        "rig.mast_position", Length, -250, 250, "The mast ahead of the middle of the waterline");
    public static readonly InputKey FlyingLimit = Add(
        "rig.flying_max_tws", Speed, 1, 200, "True wind speed at which flying sails and a poled-out jib come down");
    public static readonly InputKey LiftFactor = Add(
        "rig.lift_factor", Number, 0.5, 1.5, "Factor on the lift of main and jib, for their cut and age; 1 by default");
    public static readonly InputKey DownwindFactor = Add(
        "rig.downwind_factor", Number, 0.5, 1.5, "Factor on the force of a spinnaker or poled-out jib; 1 by default");
    public static readonly InputKey WindageFactor = Add(
        "rig.windage_factor", Number, 0.2, 4, "Factor on the air drag of hull, rig and crew; 1 by default");
    public static readonly InputKey RigControls = AddWord(
        "rig.controls", "Control of mast bend and forestay sag under way", "none", "backstay", "full");

    public static readonly InputKey Gm = Add("stability.gm", Length, 0.001, 200, "Metacentric height");
    public static readonly InputKey Rm1 = Add(
        "stability.rm1", MomentPerDegree, 1e-4, 1e8, "Righting moment at one degree of heel");
    public static readonly InputKey Vcg = Add(
        "stability.vcg", Length, -20, 50, "Centre of gravity above the waterline");
    public static readonly InputKey StabilityIndex = Add(
        "stability.index", Number, 50, 250, "Stability index of an ORC certificate; refines the estimate of vcg");
    public static readonly InputKey Downflooding = Add(
        "stability.downflooding", Angle, 10, 180, "Heel at which water first enters, for STIX");
    public static readonly InputKey LoadLimit = Add(
        "stability.load_limit",
        Number,
        0.1,
        1,
        "Share of the moment that flies a hull or buries the bows at which she is depowered");
    public static readonly InputKey Payload = Add(
        "stability.payload", Quantity.Mass, 0, 1e6, "Stores, fuel and water at full load, for STIX");
    public static readonly InputKey FloatsFlooded = AddWord(
        "stability.floats_flooded",
        "Whether the flooded boat floats with positive GZ at 90 degrees, for STIX",
        "no",
        "yes",
        "false",
        "true");

    public static readonly InputKey CrewMass = Add("crew.mass", Quantity.Mass, 0, 5e4, "Mass of the whole crew");
    public static readonly InputKey CrewOffset = Add(
        "crew.offset", Length, 0, 50, "Furthest that the crew's centre moves to windward");
    public static readonly InputKey Trapeze = Add("crew.trapeze", Number, 0, 6, "How many of the crew use a trapeze");
    public static readonly InputKey TankMass = Add(
        "water_ballast.mass", Quantity.Mass, 0, 1e6, "Water in one side's full tanks, not included in mass");
    public static readonly InputKey TankOffset = Add(
        "water_ballast.offset", Length, 0, 50, "Its centre from the centreline");
    public static readonly InputKey TankHeight = Add(
        "water_ballast.height", Length, -10, 20, "Its centre above the waterline");

    public static readonly InputKey ChineBeam = Add("planing.chine_beam", Length, 0.03, 30, "Beam over the chines");
    public static readonly InputKey Deadrise = Add(
        "planing.deadrise", Angle, 0, 45, "Deadrise at the centre of gravity");
    public static readonly InputKey PlaningLcg = Add(
        "planing.lcg", Length, 0.02, 100, "Centre of gravity ahead of the transom");
    public static readonly InputKey PlaningVcg = Add("planing.vcg", Length, 0, 20, "Centre of gravity above the keel");
    public static readonly InputKey ShaftAngle = Add(
        "planing.shaft_angle", Angle, -20, 30, "Angle of the thrust line to the keel");
    public static readonly InputKey ShaftOffset = Add(
        "planing.shaft_offset", Length, -10, 10, "Distance of the thrust line below the centre of gravity");
    public static readonly InputKey FrictionLine = AddWord(
        "planing.friction", "Friction line", "ittc", "attc", "prandtl", "prandtl_schlichting");
    public static readonly InputKey Allowance = Add(
        "planing.allowance",
        Number,
        0,
        0.01,
        "Added to the friction coefficient",
        "ittc",
        "steel",
        "aluminium",
        "plastic");
    public static readonly InputKey Roughness = Add(
        "planing.roughness", Length, 0, 0.01, "Hull roughness, for the ittc allowance");
    public static readonly InputKey Spray = AddWord(
        "planing.spray", "Whether to add the drag of the whisker spray", "no", "yes", "false", "true");
    public static readonly InputKey FrontalArea = Add(
        "planing.frontal_area", Area, 0, 1000, "Frontal area above the water, for air drag");
    public static readonly InputKey AirCd = Add("planing.air_cd", Number, 0, 2, "Drag coefficient on that area");
    public static readonly InputKey TabChord = Add("trim_tabs.chord", Length, 0, 5, "Length of the tabs");
    public static readonly InputKey TabSpan = Add(
        "trim_tabs.span_ratio", Number, 0, 1, "Their total span over the chine beam");
    public static readonly InputKey TabAngle = Add("trim_tabs.angle", Angle, 0, 45, "Their deflection");
    public static readonly InputKey EnginePower = Add("engine.power", Power, 0.001, 1e6, "Installed power");
    public static readonly InputKey EngineEfficiency = Add(
        "engine.efficiency", Number, 0.05, 1, "Effective power over installed power");

    public static readonly InputKey WaterDensity = Add("water.density", Density, 900, 1300, "Density of the water");
    public static readonly InputKey WaterViscosity = Add(
        "water.viscosity", Viscosity, 3e-7, 3e-6, "Kinematic viscosity of the water");

    /// <summary>Those that scale one force, and are 1 unless they are given.</summary>
    public static IReadOnlyList<InputKey> Factors =>
        [YawFactor, FrictionFactor, LiftFactor, DownwindFactor, WindageFactor];

    public static IReadOnlyList<InputKey> All => Listed;

    public static InputKey? Find(string path) => Listed.Find(key => key.Path == path);

    /// <summary>The key that a user means, in any case and with hyphens for underscores.</summary>
    public static InputKey Named(string typed) =>
        Find(Spelling.Normalise(typed))
        ?? throw InputException.Of(
            DiagnosticCode.UnknownKey,
            $"{Spelling.Quote(typed)} is not a key of the boat file; "
                + $"{Spelling.Hint(typed, All.Select(key => key.Path))}");

    private static InputKey Add(
        string path, Quantity quantity, double min, double max, string meaning, params string[] choices)
    {
        var key = new InputKey(path, quantity, min, max, meaning) { Choices = choices };
        Listed.Add(key);
        return key;
    }

    private static InputKey AddWord(string path, string meaning, params string[] choices) =>
        Add(path, Word, 0, 0, meaning, choices);

    private static FoilKeys AddFoil(string name) =>
        new(
            Add($"{name}.span", Length, 0.005, 30, "Depth from root to tip"),
            Add($"{name}.root_chord", Length, 0.005, 100, "Chord at the hull"),
            Add($"{name}.tip_chord", Length, 0, 100, "Chord at the tip"),
            Add($"{name}.thickness_ratio", Number, 0.01, 0.4, "Thickness over chord"),
            Add($"{name}.sweep", Angle, -30, 75, "Sweep of the quarter-chord line"));
}

/// <summary>The keys that a keel and a rudder have in common.</summary>
internal sealed record FoilKeys(
    InputKey Span, InputKey RootChord, InputKey TipChord, InputKey ThicknessRatio, InputKey Sweep);
