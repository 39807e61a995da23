using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Vpp.Reports.Drawing;

/// <summary>
/// Sets text that the embedded font cannot simply draw letter by letter: scripts that it lacks come from the machine's
/// fonts, joined scripts are shaped, and right-to-left words are put in their order.
/// </summary>
internal static class Typesetter
{
    private static readonly ConcurrentDictionary<int, SKTypeface?> Fallbacks = new();
    private static readonly Lock Shaping = new();

    // Without fontconfig Skia cannot look a letter up, but can still list the fonts.
    private static readonly Lazy<SKTypeface[]> Installed = new(() =>
        [
            .. SKFontManager
                .Default.FontFamilies.Order(StringComparer.Ordinal)
                .Select(family => SKFontManager.Default.MatchFamily(family))
                .OfType<SKTypeface>(),
        ]);

    /// <summary>Whether the embedded font draws it as it stands.</summary>
    public static bool IsPlain(string text) =>
        Ascii.IsValid(text)
        || text.EnumerateRunes()
            .All(rune =>
                !IsRightToLeft(rune)
                && Rune.GetUnicodeCategory(rune) != UnicodeCategory.NonSpacingMark
                && EmbeddedFont.Face(bold: false).ContainsGlyph(rune.Value));

    public static bool CanDraw(string text) =>
        IsPlain(text)
        || text.EnumerateRunes()
            .All(rune =>
                Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format || FaceOf(rune, bold: false) is not null);

    /// <summary>The outlines of a left-to-right line from the origin on its baseline, and its width.</summary>
    public static (SKPath Outline, float Width) Set(string text, float size, bool bold)
    {
        var outline = new SKPath();
        float x = 0;
        lock (Shaping)
        {
            foreach ((string run, SKTypeface face, bool isBackwards) in Runs(text, bold))
            {
                using var font = new SKFont(face, size);
                using var shaper = new SKShaper(face);
                using var buffer = new HarfBuzzSharp.Buffer();
                buffer.AddUtf16(run);
                buffer.GuessSegmentProperties();
                buffer.Direction = isBackwards
                    ? HarfBuzzSharp.Direction.RightToLeft
                    : HarfBuzzSharp.Direction.LeftToRight;
                SKShaper.Result shaped = shaper.Shape(buffer, x, 0, font);
                foreach ((uint glyph, SKPoint at) in shaped.Codepoints.Zip(shaped.Points))
                {
                    using SKPath? letter = font.GetGlyphPath((ushort)glyph);
                    if (letter is not null)
                    {
                        outline.AddPath(letter, at.X, at.Y);
                    }
                }

                x += shaped.Width;
            }
        }

        return (outline, x);
    }

    /// <summary>
    /// The stretches of one font and direction, from left to right. This is Unicode's bidirectional algorithm without
    /// its embeddings: what stands between right-to-left letters goes with them, and digits that follow them keep their
    /// own order.
    /// </summary>
    internal static IEnumerable<(string Text, SKTypeface Face, bool IsBackwards)> Runs(string text, bool bold)
    {
        Rune[] runes = [.. text.EnumerateRunes()];
        int[] levels = new int[runes.Length];
        for (int i = 0, last = -1; i < runes.Length; i++)
        {
            if (
                IsRightToLeft(runes[i])
                || (last >= 0 && Rune.IsDigit(runes[i]) && runes[(last + 1)..i].All(Rune.IsWhiteSpace)))
            {
                Array.Fill(levels, 1, last < 0 ? i : last + 1, last < 0 ? 1 : i - last);
                (levels[i], last) = (Rune.IsDigit(runes[i]) ? 2 : 1, i);
            }
            else if (Rune.IsLetter(runes[i]) || runes[i].Value is ':' or '+' or ',' or ';')
            {
                // These part a name from the words of the picture.
                last = -1;
            }
        }

        SKTypeface Face(Rune rune) => FaceOf(rune, bold) ?? EmbeddedFont.Face(bold);
        var runs = Pen.Runs(runes.Zip(levels), one => (Face(one.First), one.Second))
            .Select(run =>
                (
                    Text: string.Concat(run.Select(one => one.First.ToString())),
                    Face: Face(run[0].First),
                    Level: run[0].Second));
        return Pen.Runs(runs, run => run.Level > 0)
            .SelectMany(phrase => phrase[0].Level > 0 ? phrase.Reverse() : phrase)
            .Select(run => (run.Text, run.Face, run.Level == 1));
    }

    private static bool IsRightToLeft(Rune rune) =>
        rune.Value is (>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC);

    private static SKTypeface? FaceOf(Rune rune, bool bold) =>
        EmbeddedFont.Face(bold).ContainsGlyph(rune.Value)
            ? EmbeddedFont.Face(bold)
            : Fallbacks.GetOrAdd(
                rune.Value,
                letter =>
                    Fallbacks.Values.FirstOrDefault(face => face?.ContainsGlyph(letter) == true)
                    ?? SKFontManager.Default.MatchCharacter(letter)
                    ?? Array.Find(Installed.Value, face => face.ContainsGlyph(letter)));
}
