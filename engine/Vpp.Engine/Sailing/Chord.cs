using System.Runtime.CompilerServices;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>
/// How the three errors of a balance change with ln(speed), load and leeway, as last seen by a climb. Newton's step on
/// these old slopes (the chord method) leaves about a thousandth of the error, and needs no new derivatives.
/// </summary>
/// <param name="Drive">The slopes of the drive over the resistance.</param>
/// <param name="Moment">Those of the heeling moment less the righting moment.</param>
/// <param name="Side">Those of the difference of the side forces, over the water's dynamic pressure.</param>
internal readonly record struct Chord(Vector3D Drive, Vector3D Moment, Vector3D Side)
{
    /// <summary>The same trim, one step nearer to its balance. The step is by Cramer's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Balance Corrected(Equilibrium boat)
    {
        Vector3D perDrive = Moment.Cross(Side),
            sum =
                (((boat.Drive / boat.Resistance) - 1) * perDrive)
                + ((boat.HeelingMoment - boat.RightingMoment) * Side.Cross(Drive))
                + ((boat.AeroSideForce - boat.HydroSideForce) / boat.WaterPressure * Drive.Cross(Moment)),
            step = -1 / Drive.Dot(perDrive) * sum;
        Balance balance = boat.Balance;
        balance.LogSpeed += step.X;
        balance.Load += step.Y;
        balance.Leeway += step.Z;
        return balance;
    }
}
