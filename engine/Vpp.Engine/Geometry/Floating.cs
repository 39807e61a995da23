using Vpp.Solvers;

namespace Vpp.Engine.Geometry;

/// <summary>Floats a closed mesh at a displaced volume.</summary>
internal static class Floating
{
    private const int MaxIterations = 100;
    private const double Tolerance = 1e-9;
    private const double LongestTrimStep = 10 * Units.Degree;

    /// <summary>
    /// At a fixed attitude. Newton's method on the level, whose slope is the waterplane area, inside a bracket.
    /// </summary>
    public static Immersion AtAttitude(Mesh mesh, Attitude attitude, double volume, double? guess = null)
    {
        Vector3D up = attitude.Up,
            size = mesh.Bounds.Size;
        double middle = up.Dot(mesh.Bounds.Centre),
            reach = (Math.Abs(up.X * size.X) + Math.Abs(up.Y * size.Y) + Math.Abs(up.Z * size.Z)) / 2;
        double low = middle - reach,
            high = middle + reach,
            level = guess ?? middle;
        for (int i = 0; ; i++)
        {
            var immersion = new Immersion(mesh, attitude, level);
            double excess = immersion.Volume - volume;
            if (Math.Abs(excess) <= Tolerance * volume || high - low < 1e-12 * reach || i == MaxIterations)
            {
                return immersion;
            }

            (low, high) = excess > 0 ? (low, Math.Min(high, level)) : (Math.Max(low, level), high);
            level -= excess / immersion.WaterplaneArea;
            level = level > low && level < high ? level : (low + high) / 2;
        }
    }

    /// <summary>
    /// At a fixed heel, trimmed until B lies under G fore and aft; null where the hull stands on end instead. Newton's
    /// method on the trim, whose slope is GML, inside a bracket once there is one.
    /// </summary>
    public static Immersion? FreeToTrim(Mesh mesh, double heel, double volume, Vector3D gravity, Immersion? near = null)
    {
        double trim = near?.Attitude.Trim ?? 0,
            low = double.NegativeInfinity,
            high = double.PositiveInfinity;
        for (int i = 0; i < MaxIterations && Math.Abs(trim) < 89 * Units.Degree; i++)
        {
            // Turning about the centre of flotation keeps the volume, to first order.
            var attitude = new Attitude(heel, trim);
            near = AtAttitude(mesh, attitude, volume, near is null ? null : attitude.Up.Dot(near.Flotation));
            double lever = attitude.Forward.Dot(gravity - near.Buoyancy);
            if (Math.Abs(lever) <= 10 * Tolerance * mesh.Bounds.Size.X || high - low < Tolerance)
            {
                return near;
            }

            (low, high) = lever > 0 ? (trim, high) : (low, trim);
            double stiffness = near.LongitudinalRadius + attitude.Up.Dot(near.Buoyancy - gravity);
            trim +=
                Math.Sign(lever)
                * (stiffness > 0 ? Math.Min(Math.Abs(lever) / stiffness, LongestTrimStep) : LongestTrimStep);
            trim = trim > low && trim < high ? trim : (low + high) / 2;
        }

        return null;
    }
}
