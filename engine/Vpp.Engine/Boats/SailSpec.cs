namespace Vpp.Engine.Boats;

/// <summary>The kinds of sail.</summary>
public enum SailType
{
    /// <summary>A mainsail.</summary>
    Main,

    /// <summary>A jib or genoa on the forestay.</summary>
    Jib,

    /// <summary>A headsail set flying.</summary>
    Code0,

    /// <summary>A symmetric spinnaker.</summary>
    Spinnaker,

    /// <summary>An asymmetric spinnaker.</summary>
    Asymmetric,

    /// <summary>The mizzen of a ketch or yawl.</summary>
    Mizzen,

    /// <summary>A mizzen staysail on a boat with a mizzen, and otherwise an inner jib.</summary>
    Staysail,
}

/// <summary>One sail as the user gave it.</summary>
/// <param name="Type">Its kind.</param>
/// <param name="Area">Its cloth area in m².</param>
public sealed record SailSpec(SailType Type, double Area)
{
    internal static readonly InputKey AreaKey = new("area", Quantity.Area, 0.01, 1e4, "Cloth area");
    internal static readonly InputKey MaxWindKey = new(
        "max_tws", Quantity.Speed, 1, 200, "True wind speed above which the sail stays in its bag");

    /// <summary>The name shown in results; by default that of its type.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Whether an asymmetric is tacked on a pole rather than on the centreline. By default it is where the boat also
    /// has a symmetric spinnaker.
    /// </summary>
    public bool? OnPole { get; init; }

    /// <summary>The true wind speed above which the sail is not used.</summary>
    public double? MaxWindKnots { get; init; }

    /// <summary>Whether its area was not given, and follows from the rig or from <c>sail_area</c>.</summary>
    public bool IsEstimate { get; internal init; }

    internal static string Word(SailType type) => type.ToString().ToLowerInvariant();
}
