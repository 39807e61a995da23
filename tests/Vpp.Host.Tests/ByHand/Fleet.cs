namespace Vpp.Host.Tests.ByHand;

/// <summary>One boat of each kind.</summary>
internal static class Fleet
{
    /// <summary>Delft model 44 at 10 m, with the series keel and rudder and the rig of the check values.</summary>
    public static Sailboat Sloop { get; } =
        new()
        {
            Type = "monohull",
            Hull = new(L: 10, B: 3.013, Tc: 0.681, Volume: 8.087, Aw: 20.13, Sc: 23.8),
            Beam = 3.6,
            Freeboard = 1.1,
            KeelType = "fin",
            Keel = new(Span: 1.36875, Root: 2.5875, Tip: 1.6375, Sweep: 45, Thickness: 0.15, X: 0.3),
            Rudder = new(Span: 1.6625, Root: 0.6875, Tip: 0.6875, Sweep: 5.4, Thickness: 0.15, X: -4.6),
            Rig = new(P: 13, E: 4.5, I: 13.5, J: 4, Boom: 1.5, Isp: 14, Mast: 15)
            {
                MastDiameter = 0.18,
                MainArea = 34,
                JibArea = 39,
                SpinnakerArea = 78,
                X = 1.2,
            },
            Crew = 480,
            CrewOffset = 1.4,
            PropellerArea = 0.05,
        };

    /// <summary>A catamaran with a daggerboard in each hull. The hulls are 0.44 of their length apart.</summary>
    public static Sailboat Catamaran { get; } =
        new()
        {
            Type = "catamaran",
            Hull = new(L: 12, B: 1.2, Tc: 0.48, Volume: 3.18, Aw: 10.4, Sc: 15.6) { Cp = 0.59, Cm = 0.78 },
            Platform = new(Spacing: 5.3, CabinHeight: 2.2, LargestGz: 2.35, FlyingHeel: 8),
            Beam = 6.7,
            Freeboard = 1.3,
            KeelType = "centreboard",
            Keel = new(Span: 1.3, Root: 0.8, Tip: 0.6, Sweep: 0, Thickness: 0.1, X: 0.35),
            Rudder = new(Span: 1, Root: 0.55, Tip: 0.35, Sweep: 5, Thickness: 0.12, X: -5.4),
            Rig = new(P: 16, E: 5.6, I: 15, J: 4.5, Boom: 1.6, Isp: 16.5, Mast: 18)
            {
                MastDiameter = 0.19,
                MainArea = 56,
                JibArea = 37,
                SpinnakerArea = 115,
                X = 0.7,
            },
            Crew = 320,
            CrewOffset = 2.2,
            PropellerArea = 0.08,
        };

    /// <summary>The same catamaran with mini-keels.</summary>
    public static Sailboat KeelCatamaran { get; } =
        Catamaran with
        {
            KeelType = "long",
            Keel = new(Span: 0.7, Root: 3, Tip: 2.2, Sweep: 25, Thickness: 0.08, X: 0.9),
        };

    /// <summary>A trimaran with one board, and floats that can carry more than its whole weight.</summary>
    public static Sailboat Trimaran { get; } =
        new()
        {
            Type = "trimaran",
            Hull = new(L: 9, B: 1.1, Tc: 0.42, Volume: 1.91, Aw: 7.1, Sc: 10.3) { Cp = 0.59, Cm = 0.78 },
            Platform = new(Spacing: 6, CabinHeight: 1.4, LargestGz: 2.6, FlyingHeel: 14) { Float = (8, 3.2) },
            Beam = 6.6,
            Freeboard = 1,
            KeelType = "centreboard",
            Keel = new(Span: 1.3, Root: 0.7, Tip: 0.5, Sweep: 0, Thickness: 0.1, X: 0.25),
            Rudder = new(Span: 0.9, Root: 0.5, Tip: 0.3, Sweep: 5, Thickness: 0.12, X: -4.1),
            Rig = new(P: 12.5, E: 4.6, I: 11.5, J: 3.3, Boom: 1.1, Isp: 12.8, Mast: 14)
            {
                MastDiameter = 0.12,
                MainArea = 36,
                JibArea = 20,
                SpinnakerArea = 70,
                X = 0.5,
            },
            Crew = 240,
            CrewOffset = 2.5,
            PropellerArea = 0.02,
        };

    /// <summary>The same trimaran with floats that sink before the main hull flies.</summary>
    public static Sailboat SmallFloats { get; } =
        Trimaran with
        {
            Platform = Trimaran.Platform! with { Float = (7, 1.5), LargestGz = 2 },
        };

    /// <summary>
    /// A dinghy for two sailors of 75 kg and 1.8 m, whose centres are at 0.55 of their height. One hikes, which puts
    /// that centre 0.95 of it from the centreline, and the other stands on the gunwale in a trapeze.
    /// </summary>
    public static Sailboat Dinghy { get; } =
        new()
        {
            Type = "dinghy",
            Hull = new(L: 4.4, B: 1.15, Tc: 0.15, Volume: 0.2994, Aw: 3.38, Sc: 3.65),
            Beam = 1.7,
            Freeboard = 0.35,
            KeelType = "centreboard",
            Keel = new(Span: 0.9, Root: 0.4, Tip: 0.28, Sweep: 5, Thickness: 0.09, X: 0.1),
            Rudder = new(Span: 0.6, Root: 0.28, Tip: 0.2, Sweep: 5, Thickness: 0.12, X: -2.2),
            Rig = new(P: 5.7, E: 2.6, I: 4.7, J: 1.5, Boom: 0.6, Isp: 5, Mast: 6.5)
            {
                MastDiameter = 0.06,
                MainArea = 9,
                JibArea = 3.7,
                SpinnakerArea = 13,
                X = 0.6,
            },
            Crew = 150,
            Trapeze = 1,
            CrewOffset = ((0.95 * 0.55 * 1.8) + (0.55 * 1.8) + (1.7 / 2)) / 2,
            FormStability = 0.15,
        };
}
