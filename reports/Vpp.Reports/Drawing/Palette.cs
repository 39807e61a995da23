using System.Runtime.CompilerServices;

namespace Vpp.Reports.Drawing;

/// <summary>
/// At most 256 colours for a picture. Fills and lines keep theirs exactly, and the blends along their edges take the
/// nearest. Colours are packed as in memory, with red in the lowest byte.
/// </summary>
internal sealed class Palette
{
    private const int Most = 256;

    // Colours that agree in their top five bits of red and blue, and six of green, share a cell and count as one.
    private const int Cells = 1 << 16;

    // For each cell, first the number of its shade from 1, and in the end the place of its colour.
    private readonly int[] cells = new int[Cells];

    public Palette(ReadOnlySpan<uint> pixels) => Colours = Choose(Count(pixels));

    public List<uint> Colours { get; }

    /// <summary>Writes the place of each pixel's colour.</summary>
    public void Map(ReadOnlySpan<uint> pixels, Span<byte> into)
    {
        for (int at = 0, run; at < pixels.Length; at += run)
        {
            run = RunAt(pixels, at);
            into.Slice(at, run).Fill((byte)cells[CellOf(pixels[at])]);
        }
    }

    // Each cell stands for the colour of its longest run, which is a fill's wherever there is one.
    private List<Shade> Count(ReadOnlySpan<uint> pixels)
    {
        List<Shade> found = [];
        for (int at = 0, run; at < pixels.Length; at += run)
        {
            run = RunAt(pixels, at);
            ref int number = ref cells[CellOf(pixels[at])];
            if (number == 0)
            {
                found.Add(new Shade());
                number = found.Count;
            }

            Shade shade = found[number - 1];

            shade.Pixels += run;
            if (run > shade.LongestRun)
            {
                (shade.Colour, shade.LongestRun) = (pixels[at], run);
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RunAt(ReadOnlySpan<uint> pixels, int at) =>
        at + 1 == pixels.Length || pixels[at + 1] != pixels[at] ? 1
        : pixels[at..].IndexOfAnyExcept(pixels[at]) is > 0 and int run ? run
        : pixels.Length - at;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(uint colour) =>
        (int)(((colour >> 3) & 0x1F) | ((colour >> 5) & 0x7E0) | ((colour >> 8) & 0xF800));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SquaredDistance(uint first, uint second)
    {
        int red = (byte)first - (byte)second,
            green = (byte)(first >> 8) - (byte)(second >> 8),
            blue = (byte)(first >> 16) - (byte)(second >> 16);
        return (red * red) + (green * green) + (blue * blue);
    }

    // The next colour is always the one whose pixels are furthest off so far, all told.
    private List<uint> Choose(List<Shade> shades)
    {
        List<uint> chosen = [];
        for (Shade? next = shades[0]; next is not null && chosen.Count < Most;)
        {
            (uint colour, long worst, next) = (next.Colour, 0, null);
            foreach (Shade shade in shades)
            {
                int distance = SquaredDistance(shade.Colour, colour);
                if (distance < shade.Distance)
                {
                    (shade.Distance, cells[CellOf(shade.Colour)]) = (distance, chosen.Count);
                }

                if ((long)shade.Distance * shade.Pixels > worst)
                {
                    (worst, next) = ((long)shade.Distance * shade.Pixels, shade);
                }
            }

            chosen.Add(colour);
        }

        return chosen;
    }

    private sealed class Shade
    {
        public uint Colour { get; set; }

        public int LongestRun { get; set; }

        public int Pixels { get; set; }

        /// <summary>Squared, from the nearest colour that is chosen.</summary>
        public int Distance { get; set; } = int.MaxValue;
    }
}
