using Vpp.Engine.Boats;

namespace Vpp.Engine.Methods.Sails;

/// <summary>
/// Where a sail's centre lies, ahead of the mainmast and to leeward. It is a third of the foot from the luff (Day
/// 2017), and swings out with the sheet; the sheeting angles are our own, and those of flying sails and mizzens
/// untested.
/// </summary>
/// <param name="Luff">Where the luff is, at the height of the centre.</param>
/// <param name="Arm">From there to the centre.</param>
/// <param name="Attack">How much less than the apparent wind angle the sail is eased.</param>
/// <param name="Widest">The furthest that it is eased.</param>
internal sealed record Sheeting(double Luff, double Arm, double Attack, double Widest)
{
    public static Sheeting Of(Rig rig, Sail sail)
    {
        Sheeting Boomed(double mast, double foot) => new(mast, foot / 3, 20 * Units.Degree, 80 * Units.Degree);
        Sheeting Headsail(double luff, double length) =>
            new(luff, 2 * sail.Area / length / 3, 15 * Units.Degree, 35 * Units.Degree);
        return sail.Type switch
        {
            SailType.Main => Boomed(0, rig.E),
            SailType.Mizzen => Boomed(MizzenMast(rig), rig.MizzenE),
            SailType.Staysail when rig.MizzenP > 0 => Headsail(MizzenMast(rig) / 3, rig.MizzenP),
            SailType.Jib or SailType.Staysail => Headsail(2 * rig.J / 3, double.Hypot(rig.I, rig.J)),
            _ => new(2 * rig.J / 3, 0, 0, 0),
        };
    }

    /// <summary>
    /// The centre from which lead is measured: that of main, foretriangle and half the mizzen, ahead of the mast.
    /// </summary>
    public static double GeometricCentre(Rig rig)
    {
        (double main, double fore) = rig.MainAndFore();
        double mizzen = rig.MizzenTriangle / 2;
        return ((fore * rig.J / 3) - (main * rig.E / 3) + (mizzen * (MizzenMast(rig) - (rig.MizzenE / 3))))
            / (main + fore + mizzen);
    }

    /// <summary>The centre of several sails at an apparent wind angle, each counted by its weight.</summary>
    public static (double X, double Y) Centre(ReadOnlySpan<Sheeting> sails, ReadOnlySpan<double> weights, double angle)
    {
        double x = 0,
            y = 0,
            total = 0;
        for (int i = 0; i < sails.Length; i++)
        {
            (double sin, double cos) = Math.SinCos(Math.Clamp(angle - sails[i].Attack, 0, sails[i].Widest));
            x += weights[i] * (sails[i].Luff - (sails[i].Arm * cos));
            y += weights[i] * sails[i].Arm * sin;
            total += weights[i];
        }

        return (x / total, y / total);
    }

    /// <summary>Just clear of the main boom.</summary>
    public static double MizzenMast(Rig rig) => -1.15 * rig.E;
}
