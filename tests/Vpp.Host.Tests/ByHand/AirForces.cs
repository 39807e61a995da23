using MathNet.Numerics.Interpolation;
using Vpp.Engine;
using static System.Math;
using static Vpp.Host.Tests.ByHand.Yacht;

namespace Vpp.Host.Tests.ByHand;

/// <summary>A force along the track and normal to the mast, and its height above the water.</summary>
internal readonly record struct AirLoad(double Drive, double Heeling, double Height, double WindAngle = 0);

/// <summary>Sails and windage by the formulas of the ORC (2023) and of Hazen (1980).</summary>
internal sealed class AirForces(Yacht yacht, State state)
{
    private const double Fraction = I / (P + Boom),
        Foretriangle = I * J / 2,
        MainTriangle = P * Yacht.E / 2;

    private readonly double flat = state.Flat,
        reef = state.Reef;

    public AirLoad Sails => yacht.Hazen ? HazenSails() : OrcSails();

    /// <summary>Hazen's sail drag has all the windage in it.</summary>
    public AirLoad[] Windage => yacht.Hazen ? [] : OrcWindage();

    private double HeadArea => yacht.HeadsailArea * (state.JibSetDownwind ? Fitted(Constant.DownwindJibArea) : 1);

    /// <summary>The sails' centre ahead of the mast and to leeward, which the product tabulates every 10°.</summary>
    public (double X, double Y) Centre()
    {
        double[] Row(double degrees)
        {
            (double main, double head) = Weights(degrees);
            double boom = Clamp(degrees - 20, 0, 80) * Degree,
                sheet = Clamp(degrees - 15, 0, 35) * Degree;
            double third = yacht.Headsail == "jib" ? 2 * yacht.HeadsailArea / double.Hypot(I, J) / 3 : 0;
            return
            [
                degrees,
                ((head * ((2 * J / 3) - (third * Cos(sheet)))) - (main * Yacht.E / 3 * Cos(boom))) / (main + head),
                ((head * third * Sin(sheet)) + (main * Yacht.E / 3 * Sin(boom))) / (main + head),
            ];
        }

        double[][] rows = [.. Enumerable.Range(0, 19).Select(i => Row(10 * i))];
        return (
            rows.At(Sails.WindAngle / Degree, row => row[1]), reef * rows.At(Sails.WindAngle / Degree, row => row[2]));
    }

    private (double Main, double Head) Weights(double degrees)
    {
        if (!yacht.Hazen)
        {
            return (
                MainArea * double.Hypot(MainAt(degrees).Cl, MainAt(degrees).Cd),
                HeadArea * double.Hypot(HeadsailAt(degrees).Cl, HeadsailAt(degrees).Cd));
        }

        double Force(string sail) => double.Hypot(HazenAt(sail, degrees, 1), HazenAt(sail, degrees, 2));
        return (
            MainTriangle * Force("main"),
            yacht.HeadsailArea * Force(yacht.Headsail) * (yacht.Headsail == "jib" ? 1 : 1.15 / 1.5));
    }

    private static double HazenAt(string sail, double degrees, int column)
    {
        double[][] rows = Published.Rows("hazen-1980-sails", sail);
        double[][] fromAhead =
        [
            [0, 0, rows[0][2]],
            .. rows,
        ];
        return fromAhead.At(degrees, row => row[column]);
    }

    private static double Fitted(Constant constant) => Calibration.Fitted[constant];

    // A logarithmic wind over a roughness of 5 mm, seen in the heeled plane.
    private (double Pressure, double Angle) WindAt(double height)
    {
        double wind = state.Tws * Log(height / 0.005) / Log(10 / 0.005);
        double u = (wind * Cos(state.Twa)) + state.Speed,
            w = wind * Sin(state.Twa) * Cos(state.Heel);
        return (0.5 * 1.225 * ((u * u) + (w * w)), Atan2(w, u));
    }

    private static AirLoad Resolve(double lift, double drag, double angle, double height) =>
        new((lift * Sin(angle)) - (drag * Cos(angle)), (lift * Cos(angle)) + (drag * Sin(angle)), height);

    private AirLoad HazenSails()
    {
        // Hazen's spinnaker is 1.15·SL·J where the cloth is 1.5·SL·J.
        (string Name, double Area, double Centre)[] sails =
        [
            ("main", MainTriangle, (0.39 * P) + Boom),
            yacht.Headsail == "jib"
                ? ("jib", yacht.HeadsailArea, 0.39 * I)
                : ("spinnaker", yacht.HeadsailArea * 1.15 / 1.5, 0.59 * I),
        ];
        const double area = MainTriangle + Foretriangle;
        double height = Freeboard + (reef * sails.Sum(sail => sail.Area * sail.Centre) / sails.Sum(sail => sail.Area));
        (double q, double angle) = WindAt(height);
        double Coefficient(int column) =>
            sails.Sum(sail => HazenAt(sail.Name, angle / Degree, column) * sail.Area / area);

        Assert.That(angle / Degree, Is.Not.InRange(30, 60), "Hazen gives no aspect ratio between his two");
        double aspect = Pow(1.1 * (angle < 30 * Degree ? Mast + Freeboard : Mast), 2) / area;
        double cl = flat * reef * reef * Coefficient(1);
        double cd =
            (reef * reef * (Coefficient(2) + (Pow(flat * Coefficient(1), 2) * ((1 / (PI * aspect)) + 0.005))))
            + (1.13 * ((Beam * Freeboard) + (Mast * MastDiameter)) / area);
        return Resolve(q * area * cl, q * area * cd, angle, height) with { WindAngle = angle };
    }

    private AirLoad OrcSails()
    {
        bool jib = yacht.Headsail == "jib" && !state.JibSetDownwind,
            spinnaker = yacht.Headsail is not ("jib" or "code0");
        double mainCentre = Boom + (0.4 * P),
            headCentre = yacht.Headsail == "jib" ? I / 3 : (spinnaker ? 0.565 : 0.4) * Isp;

        // The sails meet the wind at their centre of area.
        double centre = ((MainArea * mainCentre) + (HeadArea * headCentre)) / (MainArea + HeadArea);
        (double q, double angle) = WindAt(Freeboard + (reef * centre));
        double degrees = angle / Degree;
        (double Cl, double Cd, double Kp) main = MainAt(degrees),
            head = HeadsailAt(degrees);
        double hidden = jib ? (1 - (Foretriangle / yacht.HeadsailArea)) * Max(0, degrees - 135) / 45 : 0;
        double headArea = HeadArea * (1 - hidden);

        // Coefficients times areas, under full sail.
        double lift = (main.Cl * MainArea) + (head.Cl * headArea),
            drag = (main.Cd * MainArea) + (head.Cd * headArea);
        double separation = (main.Kp * main.Cl * main.Cl * MainArea) + (head.Kp * head.Cl * head.Cl * headArea);
        double jibShare = jib ? head.Cd * headArea / drag : 0;
        double span = spinnaker ? (P * (0.94 + (0.16 * 0.376))) + Boom + Freeboard : UpwindSpan(degrees);
        double[][] flats = Published.Rows("orc-fcdmult");
        double k = CubicSpline
            .InterpolatePchip(flats.Select(row => row[0]), flats.Select(row => row[1]))
            .Interpolate(flat);
        drag =
            (drag * ((flat * k * jibShare) + 1 - jibShare))
            + ((separation + (lift * lift / (PI * span * span))) * flat * flat * k);

        double onMain = MainArea * double.Hypot(main.Cl, main.Cd),
            onHead = headArea * double.Hypot(head.Cl, head.Cd);
        double effort = ((onMain * mainCentre) + (onHead * headCentre)) / (onMain + onHead);
        double twist = 1 - ((1 - flat) * (0.406 + (0.902 * (1 - Fraction))));
        double height = Freeboard + (reef * effort * twist);
        return Resolve(q * reef * reef * flat * lift, q * reef * reef * drag, angle, height) with { WindAngle = angle };
    }

    private double UpwindSpan(double degrees)
    {
        double roach = (MainArea / MainTriangle) - 1,
            overlap = 2 * yacht.HeadsailArea / double.Hypot(I, J) / J;
        double esc = 1.1 + (0.08 * (roach - 0.2)) + (0.5 * (0.68 + (0.31 * Fraction) + (0.075 * overlap) - 1.1));
        double kheff = Published.Rows("orc-kheff").At(degrees, row => row[2]);
        return Fitted(Constant.EffectiveHeight) * esc * kheff * (P + Boom + Freeboard);
    }

    // How far main and jib are from their low rows towards their high ones.
    private (double Main, double Jib) Adjustment()
    {
        double fc = Sqrt(Sin(PI / 0.6 * ((1 / Fraction) - 1)));
        return yacht.Controls switch
        {
            "none" => (0, 0),
            "full" => (1, 1),
            _ => (fc / 2, 1 - fc),
        };
    }

    private (double Cl, double Cd, double Kp) MainAt(double degrees) =>
        Working(Between("main", Adjustment().Main), degrees, 0.01379);

    private (double Cl, double Cd, double Kp) HeadsailAt(double degrees)
    {
        double Share(double angle) =>
            double.Lerp(1.064 / Fitted(Constant.DownwindJibArea), 1, Clamp((angle - 67) / 48, 0, 1));
        double Centreline(int column) =>
            Published.Rows("orc-sails", "asymmetric_centreline")
                .At(degrees, row => row[column] * (column == 1 ? Share(row[0]) : 1));
        return yacht.Headsail switch
        {
            "jib" when state.JibSetDownwind => (Centreline(1), Centreline(2), 0.02648),
            "jib" => Working(Between("jib", Adjustment().Jib), degrees, 0.016),
            "code0" => Working(Published.Rows("orc-sails", "flying_headsail"), degrees, 0.016),
            "spinnaker" => Flying("spinnaker_symmetric", degrees, 0.02639),
            "asymmetric, tack: pole" => Flying("asymmetric_pole", degrees, 0.02648),
            _ => Flying("asymmetric_centreline", degrees, 0.02648),
        };
    }

    private static double[][] Between(string sail, double share) =>
        [
            .. Published.Rows("orc-sails", sail + "_low")
                .Zip(
                    Published.Rows("orc-sails", sail + "_high"),
                    (low, high) => low.Zip(high, (from, to) => double.Lerp(from, to, share)).ToArray()),
        ];

    private static (double, double, double) Working(double[][] rows, double degrees, double kp)
    {
        static double Calibrated(double angle) =>
            double.Lerp(Fitted(Constant.UpwindLift), Fitted(Constant.ReachingLift), Clamp((angle - 30) / 30, 0, 1));
        return (rows.At(degrees, row => row[1] * Calibrated(row[0])), rows.At(degrees, row => row[2]), kp);
    }

    private static (double, double, double) Flying(string sail, double degrees, double kp)
    {
        double[][] rows = Published.Rows("orc-sails", sail);
        return (
            Fitted(Constant.SpinnakerLift) * rows.At(degrees, row => row[1]),
            Fitted(Constant.SpinnakerDrag) * rows.At(degrees, row => row[2]),
            kp);
    }

    // The boat file gives a mast's mean diameter alone: its section is 0.8 by 1.2 of that, and the wire 0.2.
    private AirLoad[] OrcWindage()
    {
        const double width = 0.8 * MastDiameter,
            length = 1.2 * MastDiameter,
            wire = 1.2 * I * 0.2 * MastDiameter;
        double lifted = Beam * Sin(state.Heel),
            covered = reef * Mast,
            bare = Mast - covered;
        return
        [
            Drag(0.816 * Freeboard * Beam, 0.816 * Loa * (Freeboard + (0.375 * lifted)), 0.66 * (Freeboard + lifted)),
            Drag(0.4 * covered * width, 0.6 * covered * length, Freeboard + (covered / 2)),
            Drag(0.8 * bare * width, 0.8 * bare * length, Freeboard + ((1 + reef) * Mast / 2)),
            Drag(wire, wire, Freeboard + (I / 2)),
            Drag(1.08 * 0.25, 1.08 * 0.5 * ((Crew / 89) - 2), Freeboard + 0.5 + (lifted / 2)),
        ];
    }

    private AirLoad Drag(double front, double side, double height)
    {
        (double q, double angle) = WindAt(height);
        double drag = Fitted(Constant.Windage) * q * ((front * Abs(Cos(angle))) + (side * Sin(angle)));
        return Resolve(0, drag, angle, height);
    }
}
