using CsCheck;

namespace Vpp.Testing;

/// <summary>Property tests that draw the same cases on every run.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        // CsCheck's own seed fixes only the first case of a run.
        var random = new PCG(1, 20_080_529);
        for (int i = 0; i < count; i++)
        {
            property(cases.Generate(random, null, out _));
        }
    }
}
