using System.Text.RegularExpressions;
using Vpp.Engine;
using Vpp.Engine.Geometry;
using Vpp.Formats.Text;
using Vpp.Solvers;

namespace Vpp.Formats.Meshes;

/// <summary>Tells stations that are numbered 0, 1, 2 from stations that are given by their distance.</summary>
internal static partial class StationNumbers
{
    /// <summary>The points at the spacing that a title states. Numbered stations without one get a note.</summary>
    public static Vector3D[] Spaced(TextFile file, MeshSource source, Vector3D[] points, List<string> notes)
    {
        double[] places = [.. points.Select(point => Math.Round(point.X / source.Metres, 6)).Distinct().Order()];
        string top = file.Content[..Math.Min(file.Content.Length, 2000)];
        var words = new Heading(top);
        if (
            places is not [0 or 1, _, _, ..]
            || places.Zip(places.Skip(1)).Any(pair => pair.Second - pair.First != 1)
            || !words.Has("station", "stations", "stn", "frame", "frames", "spant"))
        {
            return points;
        }

        if (
            Spacing().Match(top) is { Success: true } stated
            && Measures.TryRead(
                stated.Groups["gap"].Value,
                new InputKey("spacing", Quantity.Length, 1e-3, 1e5, string.Empty),
                out double gap)
                is null)
        {
            double metres =
                gap * (Measures.Split(stated.Groups["gap"].Value).Unit.Length > 0 ? source.Scale : source.Metres);
            return Array.ConvertAll(points, point => point with { X = point.X / source.Metres * metres });
        }

        if (!words.Has("x", "position", "distance"))
        {
            notes.Add(
                Invariant($"the stations count {places[0]}, {places[1]}, ")
                    + Invariant($"{places[2]}, and were taken as 1 {source.Units} apart; ")
                    + "if they are only numbers, every result is wrong: add a title such as '# station spacing 1.2 m'");
        }

        return points;
    }

    [GeneratedRegex(
        @"(?i)(spacing|spaced|interval)[ :=(]*(of |at |is )?(?<gap>\d+([.,]\d+)? ?(mm|cm|m|ft|feet|in|inches)?)\b"
            + @"|(?<gap>\d+([.,]\d+)? ?\p{L}*) apart")]
    private static partial Regex Spacing();
}
