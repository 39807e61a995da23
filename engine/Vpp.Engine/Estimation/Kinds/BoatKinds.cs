using Vpp.Engine.Estimation;

namespace Vpp.Engine.Boats;

/// <summary>The table of the kinds of boat.</summary>
internal static class BoatKinds
{
    // In the order of BoatType, which is also that of the type key's choices.
    private static readonly BoatKind[] All = [new Keelboat(), new Catamaran(), new Trimaran(), new Dinghy()];

    public static BoatKind Of(BoatType type) => All[(int)type];

    extension(BoatSpec spec)
    {
        /// <summary>The kind that the type key names; a keelboat where the key is not given.</summary>
        public BoatKind Kind => All[Math.Max(0, Array.IndexOf(Keys.Type.Choices, spec.Word(Keys.Type)))];

        /// <inheritdoc cref="BoatKind.HullCount"/>
        public int HullCount => spec.Kind.HullCount;
    }
}
