using CsCheck;
using SkiaSharp;
using Vpp.Reports.Drawing;

namespace Vpp.Reports.Tests;

public class IndexedPngTests
{
    private const uint Opaque = 0xFF000000;

    [Test]
    public void A_picture_of_few_colours_comes_back_exactly() =>
        Seeded.Check(
            Gen.Select(Gen.Int[0, 215].Array[60], Gen.Int[1, 6]),
            50,
            picture =>
            {
                uint[] pixels = [.. picture.Item1.Select(i => Colour(51 * (i % 6), 51 * (i / 6 % 6), 51 * (i / 36)))];

                Assert.That(RoundTrip(pixels, picture.Item2), Is.EqualTo(pixels));
            });

    [Test]
    public void Among_many_blends_a_fill_is_exact_and_each_blend_is_near()
    {
        uint fill = Colour(250, 249, 245);
        uint[] pixels =
        [
            .. Enumerable.Range(0, 4096).Select(i => Colour(4 * (i % 64), 4 * (i / 64), 244)),
            .. Enumerable.Repeat(fill, 4096),
        ];

        uint[] back = RoundTrip(pixels, 64);

        // 256 colours spread over a square of 256 by 256 are about 16 apart.
        Assert.That(back[4096..], Is.All.EqualTo(fill));
        Assert.That(
            pixels.Zip(back, (a, b) => Math.Abs((byte)a - (byte)b) + Math.Abs((byte)(a >> 8) - (byte)(b >> 8))).Max(),
            Is.LessThanOrEqualTo(24));
    }

    private static uint Colour(int red, int green, int blue) => Opaque | (uint)(red | (green << 8) | (blue << 16));

    private static uint[] RoundTrip(uint[] pixels, int width)
    {
        using SKBitmap bitmap = SKBitmap.Decode(IndexedPng.Encode(pixels, width));
        Assert.That(bitmap.Width, Is.EqualTo(width));
        return [.. bitmap.Pixels.Select(pixel => Colour(pixel.Red, pixel.Green, pixel.Blue))];
    }
}
