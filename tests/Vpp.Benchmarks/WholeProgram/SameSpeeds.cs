using Vpp.Engine.Boats;
using Vpp.Engine.Sailing;
using Vpp.Engine.Tests.Sailing;

namespace Vpp.Benchmarks;

/// <summary>
/// For a change of the solver alone: whether two builds find the same best speeds on the same forces.
/// </summary>
internal static class SameSpeeds
{
    private const int RandomCount = 2000;
    private const double Tolerance = 0.001;

    private static readonly string[] Examples =
    [
        "yd41", "cruiser", "brochure", "long-keeler", "bilge-keeler", "centreboarder",
        "catamaran", "trimaran", "dinghy",
    ];

    /// <summary>Lists what is slower, and counts what is faster. Returns whether nothing is slower.</summary>
    public static bool Compare(string earlier, string current)
    {
        (Build before, Build now) = (new Build(earlier), new Build(current));
        (string Group, string Case, double Gain)[] all =
        [
            .. from boat in Enumerable.Range(-Examples.Length, Examples.Length + RandomCount)
            from pair in before.Call<(string, string, double)[]>(Results, boat)
                .Zip(now.Call<(string Group, string Case, double Knots)[]>(Results, boat))
            let was = pair.First.Item3
            select (pair.Second.Group, pair.Second.Case, was == pair.Second.Knots ? 0 : (pair.Second.Knots / was) - 1),
        ];
        Console.WriteLine(Invariant($"{all.Length} speeds and targets; the worst is {all.Min(one => one.Gain):P3}."));
        foreach ((string group, string which, double gain) in all.Where(one => one.Gain < -Tolerance))
        {
            Console.WriteLine(Invariant($"  Slower by {-gain:P2}: {group}, {which}"));
        }

        foreach (var faster in all.Where(one => one.Gain > Tolerance).GroupBy(one => one.Group).OrderBy(one => one.Key))
        {
            (_, string which, double most) = faster.MaxBy(one => one.Gain);
            double median = faster.Select(one => one.Gain).Order().ElementAt(faster.Count() / 2);
            Console.WriteLine(
                Invariant($"  {faster.Count()} faster, {faster.Key}: median {median:P2}, most {most:P2} at {which}"));
        }

        return all.All(one => one.Gain >= -Tolerance);
    }

    // A negative number is an example boat, and any other the seed of a random one.
    private static (string Group, string Case, double Knots)[] Results(int boat)
    {
        Polar polar = boat >= 0
            ? RandomBoats.PolarOf(RandomBoats.KindOf(boat), boat)
            : new Predictor(Boat.From(Inputs.Boat(Examples[~boat]))).Polar(
                [.. Enumerable.Range(1, 20).Select(i => 2.0 * i)], [.. Enumerable.Range(0, 37).Select(i => 5.0 * i)]);
        string name = boat >= 0 ? Invariant($"{RandomBoats.KindOf(boat)} {boat}") : Examples[~boat];
        (string, string, double) Row(PolarPoint? point, double knots, string what) =>
            (
                (boat >= 0 ? "random boats " : "example boats ")
                    + point?.Equilibrium switch
                    {
                        { BoardDown: > 0.2501 and < 0.9999 } => "with a board partly down",
                        { FlyingShare: not null } => "of the other multihulls",
                        _ => "of the other monohulls",
                    },
                Invariant($"{name}, {point?.TwsKnots:F1} kn, {what} {point?.TwaDegrees:F1} deg"),
                knots);
        return
        [
            .. polar.Points.Select(point => Row(point, point.SpeedKnots ?? 0, "speed at")),
            .. polar.Targets.Select(targets => Row(targets.Beat, targets.BeatVmgKnots, "beat at")),
            .. polar.Targets.Select(targets => Row(targets.Run, targets.RunVmgKnots, "run at")),
        ];
    }
}
