namespace Vpp.Testing;

internal static class RandomRange
{
    public static double Between(this Random random, double low, double high) =>
        low + ((high - low) * random.NextDouble());
}
