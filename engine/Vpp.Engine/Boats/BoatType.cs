namespace Vpp.Engine.Boats;

/// <summary>What kind of boat she is.</summary>
public enum BoatType
{
    /// <summary>One hull, which stands up on her ballast.</summary>
    Monohull,

    /// <summary>Two equal hulls.</summary>
    Catamaran,

    /// <summary>A main hull between two floats.</summary>
    Trimaran,

    /// <summary>One hull without ballast, which her crew holds up.</summary>
    Dinghy,
}

/// <summary>What carries her side force.</summary>
public enum KeelType
{
    /// <summary>A fixed fin, under each hull of a catamaran.</summary>
    Fin,

    /// <summary>A keel that makes one wing with the hull's profile; on a multihull, mini-keels.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the keel's name.")]
    Long,

    /// <summary>Two bilge keels.</summary>
    Twin,

    /// <summary>A board that is raised where that is faster.</summary>
    Centreboard,
}
