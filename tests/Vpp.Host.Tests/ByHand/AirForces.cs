using MathNet.Numerics.Interpolation;
using static System.Math;
using static Vpp.Host.Tests.ByHand.Constants;
using static Vpp.Host.Tests.ByHand.Published;

namespace Vpp.Host.Tests.ByHand;

/// <summary>A force along the track and normal to the mast, and its height above the water.</summary>
internal readonly record struct AirLoad(double Drive, double Heeling, double Height, double WindAngle = 0);

/// <summary>Sails and windage by the formulas of the ORC (2023) and of Hazen (1980).</summary>
internal sealed class AirForces(Sailboat boat, State state)
{
    private readonly Rig rig = boat.Rig;
    private readonly double flat = state.Flat,
        reef = state.Reef,
        freeboard = boat.Freeboard;

    public AirLoad Sails => boat.Hazen ? HazenSails() : OrcSails();

    /// <summary>Hazen's sail drag has all the windage in it.</summary>
    public AirLoad[] Windage => boat.Hazen ? [] : OrcWindage();

    private double HeadArea => boat.HeadsailArea * (state.JibSetDownwind ? Fitted("DownwindJibArea") : 1);

    /// <summary>The sails' centre ahead of the mast and to leeward, which the product tabulates every 10°.</summary>
    public (double X, double Y) Centre()
    {
        double[] Row(double degrees)
        {
            (double main, double head) = Weights(degrees);
            double boom = Clamp(degrees - 20, 0, 80) * Degree,
                sheet = Clamp(degrees - 15, 0, 35) * Degree;
            double third = boat.Headsail == "jib" ? 2 * boat.HeadsailArea / double.Hypot(rig.I, rig.J) / 3 : 0;
            double luff = 2 * rig.J / 3;
            return
            [
                degrees,
                ((head * (luff - (third * Cos(sheet)))) - (main * rig.E / 3 * Cos(boom))) / (main + head),
                ((head * third * Sin(sheet)) + (main * rig.E / 3 * Sin(boom))) / (main + head),
            ];
        }

        double[][] rows = [.. Enumerable.Range(0, 19).Select(i => Row(10 * i))];
        return (
            rows.At(Sails.WindAngle / Degree, row => row[1]), reef * rows.At(Sails.WindAngle / Degree, row => row[2]));
    }

    private (double Main, double Head) Weights(double degrees)
    {
        if (!boat.Hazen)
        {
            return (
                rig.MainArea * double.Hypot(MainAt(degrees).Cl, MainAt(degrees).Cd),
                HeadArea * double.Hypot(HeadsailAt(degrees).Cl, HeadsailAt(degrees).Cd));
        }

        double Force(string sail) => double.Hypot(HazenAt(sail, degrees, 1), HazenAt(sail, degrees, 2));
        return (
            rig.MainTriangle * Force("main"),
            boat.HeadsailArea * Force(boat.Headsail) * (boat.Headsail == "jib" ? 1 : 1.15 / 1.5));
    }

    private static double HazenAt(string sail, double degrees, int column)
    {
        double[][] rows = Rows("hazen-1980-sails", sail);
        double[][] fromAhead =
        [
            [0, 0, rows[0][2]],
            .. rows,
        ];
        return fromAhead.At(degrees, row => row[column]);
    }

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
            ("main", rig.MainTriangle, (0.39 * rig.P) + rig.Boom),
            boat.Headsail == "jib"
                ? ("jib", boat.HeadsailArea, 0.39 * rig.I)
                : ("spinnaker", boat.HeadsailArea * 1.15 / 1.5, 0.59 * rig.I),
        ];
        double area = rig.MainTriangle + rig.Foretriangle;
        double height = freeboard + (reef * sails.Sum(sail => sail.Area * sail.Centre) / sails.Sum(sail => sail.Area));
        (double q, double angle) = WindAt(height);
        double Coefficient(int column) =>
            sails.Sum(sail => HazenAt(sail.Name, angle / Degree, column) * sail.Area / area);

        Assert.That(angle / Degree, Is.Not.InRange(30, 60), "Hazen gives no aspect ratio between his two");
        double aspect = Pow(1.1 * (angle < 30 * Degree ? rig.Mast + freeboard : rig.Mast), 2) / area;
        double cl = flat * reef * reef * Coefficient(1);
        double cd =
            (reef * reef * (Coefficient(2) + (Pow(flat * Coefficient(1), 2) * ((1 / (PI * aspect)) + 0.005))))
            + (1.13 * ((boat.Beam * freeboard) + (rig.Mast * rig.MastDiameter)) / area);
        return Resolve(q * area * cl, q * area * cd, angle, height) with { WindAngle = angle };
    }

    private AirLoad OrcSails()
    {
        bool jib = boat.Headsail == "jib" && !state.JibSetDownwind,
            spinnaker = boat.Headsail is not ("jib" or "code0");
        double mainCentre = rig.Boom + (0.4 * rig.P),
            headCentre = boat.Headsail == "jib" ? rig.I / 3 : (spinnaker ? 0.565 : 0.4) * rig.Isp;

        // The sails meet the wind at their centre of area.
        double centre = ((rig.MainArea * mainCentre) + (HeadArea * headCentre)) / (rig.MainArea + HeadArea);
        (double q, double angle) = WindAt(freeboard + (reef * centre));
        double degrees = angle / Degree;
        (double Cl, double Cd, double Kp) main = MainAt(degrees),
            head = HeadsailAt(degrees);
        double hidden = jib ? (1 - (rig.Foretriangle / boat.HeadsailArea)) * Rounded.Ramp(degrees - 135, 10) / 45 : 0;
        double headArea = HeadArea * (1 - hidden);

        // Coefficients times areas, under full sail.
        double lift = (main.Cl * rig.MainArea) + (head.Cl * headArea),
            drag = (main.Cd * rig.MainArea) + (head.Cd * headArea);
        double separation = (main.Kp * main.Cl * main.Cl * rig.MainArea) + (head.Kp * head.Cl * head.Cl * headArea);
        double jibShare = jib ? head.Cd * headArea / drag : 0;
        double span = spinnaker ? (rig.P * (0.94 + (0.16 * 0.376))) + rig.Boom + freeboard : UpwindSpan(degrees);
        double[][] flats = Rows("orc-fcdmult");
        double k = CubicSpline
            .InterpolatePchip(flats.Select(row => row[0]), flats.Select(row => row[1]))
            .Interpolate(flat);
        drag =
            (drag * ((flat * k * jibShare) + 1 - jibShare))
            + ((separation + (lift * lift / (PI * span * span))) * flat * flat * k);

        double onMain = rig.MainArea * double.Hypot(main.Cl, main.Cd),
            onHead = headArea * double.Hypot(head.Cl, head.Cd);
        double effort = ((onMain * mainCentre) + (onHead * headCentre)) / (onMain + onHead);
        double twist = 1 - ((1 - flat) * (0.406 + (0.902 * (1 - rig.Fraction))));
        double height = freeboard + (reef * effort * twist);
        return Resolve(q * reef * reef * flat * lift, q * reef * reef * drag, angle, height) with { WindAngle = angle };
    }

    private double UpwindSpan(double degrees)
    {
        double roach = (rig.MainArea / rig.MainTriangle) - 1,
            overlap = 2 * boat.HeadsailArea / double.Hypot(rig.I, rig.J) / rig.J;
        double esc = 1.1 + (0.08 * (roach - 0.2)) + (0.5 * (0.68 + (0.31 * rig.Fraction) + (0.075 * overlap) - 1.1));
        double kheff = Rows("orc-kheff").At(degrees, row => row[2]);
        return Fitted("EffectiveHeight") * esc * kheff * (rig.P + rig.Boom + freeboard);
    }

    // How far main and jib are from their low rows towards their high ones.
    private (double Main, double Jib) Adjustment()
    {
        double fc = Sqrt(Sin(PI / 0.6 * ((1 / rig.Fraction) - 1)));
        return boat.Controls switch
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
            double.Lerp(1.064 / Fitted("DownwindJibArea"), 1, Clamp((angle - 67) / 48, 0, 1));
        double Centreline(int column) =>
            Rows("orc-sails", "asymmetric_centreline")
                .At(degrees, row => row[column] * (column == 1 ? Share(row[0]) : 1));
        return boat.Headsail switch
        {
            "jib" when state.JibSetDownwind => (Centreline(1), Centreline(2), 0.02648),
            "jib" => Working(Between("jib", Adjustment().Jib), degrees, 0.016),
            "code0" => Working(Rows("orc-sails", "flying_headsail"), degrees, 0.016),
            "spinnaker" => Flying("spinnaker_symmetric", degrees, 0.02639),
            "asymmetric, tack: pole" => Flying("asymmetric_pole", degrees, 0.02648),
            _ => Flying("asymmetric_centreline", degrees, 0.02648),
        };
    }

    private static double[][] Between(string sail, double share) =>
        [
            .. Rows("orc-sails", sail + "_low")
                .Zip(
                    Rows("orc-sails", sail + "_high"),
                    (low, high) => low.Zip(high, (from, to) => double.Lerp(from, to, share)).ToArray()),
        ];

    private static (double, double, double) Working(double[][] rows, double degrees, double kp)
    {
        static double Calibrated(double angle) =>
            double.Lerp(Fitted("UpwindLift"), Fitted("ReachingLift"), Clamp((angle - 30) / 30, 0, 1));
        return (rows.At(degrees, row => row[1] * Calibrated(row[0])), rows.At(degrees, row => row[2]), kp);
    }

    private static (double, double, double) Flying(string sail, double degrees, double kp)
    {
        double[][] rows = Rows("orc-sails", sail);
        return (
            Fitted("SpinnakerLift") * rows.At(degrees, row => row[1]),
            Fitted("SpinnakerDrag") * rows.At(degrees, row => row[2]),
            kp);
    }

    // The boat file gives a mast's mean diameter alone: its section is 0.8 by 1.2 of that, and the wire 0.2.
    private AirLoad[] OrcWindage()
    {
        double width = 0.8 * rig.MastDiameter,
            length = 1.2 * rig.MastDiameter,
            wire = 1.2 * rig.I * 0.2 * rig.MastDiameter;
        double lifted = boat.Beam * Rounded.Abs(Sin(state.Heel), 0.03),
            covered = reef * rig.Mast,
            bare = rig.Mast - covered;
        return
        [
            HullWindage(lifted),
            Drag(0.4 * covered * width, 0.6 * covered * length, freeboard + (covered / 2)),
            Drag(0.8 * bare * width, 0.8 * bare * length, freeboard + ((1 + reef) * rig.Mast / 2)),
            Drag(wire, wire, freeboard + (rig.I / 2)),
            Drag(1.08 * 0.25, 1.08 * 0.5 * Max(0, (boat.Crew / 89) - 2), freeboard + 0.5 + (lifted / 2)),
        ];
    }

    // A multihull's cabin has a drag coefficient of 0.5 on 70 % of its box, or on 30 % of a trimaran's front.
    private AirLoad HullWindage(double lifted) =>
        boat.Platform is { CabinHeight: double top }
            ? Drag(0.5 * (boat.Count == 2 ? 0.7 : 0.3) * boat.Beam * top, 0.5 * 0.7 * boat.Hull.L * top, 0.66 * top)
            : Drag(
                0.816 * freeboard * boat.Beam,
                0.816 * boat.Hull.L * (freeboard + (0.375 * lifted)),
                0.66 * (freeboard + lifted));

    private AirLoad Drag(double front, double side, double height)
    {
        (double q, double angle) = WindAt(height);
        double ahead = Rounded.Abs(Cos(angle), 0.1 * state.Tws / Sqrt(2 * q / 1.225));
        double drag = Fitted("Windage") * q * ((front * ahead) + (side * Sin(angle)));
        return Resolve(0, drag, angle, height);
    }
}
