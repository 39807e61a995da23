using ScottPlot;
using SkiaSharp;

namespace Vpp.Reports.Drawing;

/// <summary>DejaVu Sans from inside the assembly. Without system fonts ScottPlot would silently draw no text.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    public const string Name = "DejaVu Sans";

    private static readonly SKTypeface Regular = Load("DejaVuSans.ttf");
    private static readonly SKTypeface Bold = Load("DejaVuSans-Bold.ttf");

    private static readonly Lazy<bool> Installed = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        Fonts.Default = Name;
        return true;
    });

    public static void Install() => _ = Installed.Value;

    public static SKTypeface Face(bool bold) => bold ? Bold : Regular;

    public static SKFont Font(float size, bool bold = false) =>
        new(bold ? Bold : Regular, size) { Subpixel = true, Hinting = SKFontHinting.None };

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName == Name ? (bold ? Bold : Regular) : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, weight >= FontWeight.SemiBold, italic: false);

    private static SKTypeface Load(string file)
    {
        using Stream stream =
            typeof(EmbeddedFont).Assembly.GetManifestResourceStream(file)
            ?? throw new InvalidOperationException($"The font {file} is not embedded.");
        using SKData data = SKData.Create(stream);
        return SKTypeface.FromData(data);
    }
}
