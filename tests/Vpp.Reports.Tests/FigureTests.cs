using System.Text;
using System.Xml.Linq;
using SkiaSharp;
using Vpp.Engine.Sailing;
using Vpp.Formats;
using Vpp.Jobs;
using Vpp.Reports.Drawing;
using Vpp.Reports.Figures;

namespace Vpp.Reports.Tests;

public class FigureTests
{
    private const string Name = "<script>Αίολος & \"Co\"";

    private static readonly Polar Fine = new JobRunner()
        .Run(new PolarRequest(BoatFile.Read(Files.Boat("yd41")) with { Name = Name }) { WindSpeeds = [6, 12] })
        .Smooth!;

    [Test]
    public void The_svg_is_well_formed_and_keeps_names_as_text()
    {
        XDocument svg = XDocument.Parse(Encoding.UTF8.GetString(PolarFigure.Draw(Fine).ToSheet().ToSvg()));
        string[] texts =
        [
            .. svg.Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(element => element.Value.Trim()),
        ];

        Assert.That(
            texts,
            Has.Some.StartsWith(Name).And.Some.EqualTo("8 kn").And.Some.EqualTo("90°").And.Some.EqualTo("Main + A2"));
        Assert.That(svg.Descendants().Select(element => element.Name.LocalName), Does.Not.Contain("script"));
    }

    [Test]
    public void Text_is_drawn_with_the_embedded_font()
    {
        static int DarkPixels(string title, string axis)
        {
            var figure = new Figure(title, string.Empty, 300, 200);
            figure.AddChart(axis, string.Empty);
            using SKBitmap bitmap = SKBitmap.Decode(figure.ToSheet().ToPng());
            return bitmap.Pixels.Count(pixel => pixel.Red < 100);
        }

        Assert.That(DarkPixels("Title", string.Empty), Is.GreaterThan(DarkPixels(string.Empty, string.Empty) + 200));
        Assert.That(
            DarkPixels(string.Empty, "Boat speed"), Is.GreaterThan(DarkPixels(string.Empty, string.Empty) + 100));
    }

    [Test]
    public void The_same_input_gives_the_same_bytes()
    {
        byte[] png = PolarFigure.Draw(Fine).ToSheet().ToPng(),
            svg = PolarFigure.Draw(Fine).ToSheet().ToSvg();

        Assert.That(PolarFigure.Draw(Fine).ToSheet().ToPng().SequenceEqual(png), Is.True);
        Assert.That(PolarFigure.Draw(Fine).ToSheet().ToSvg().SequenceEqual(svg), Is.True);
    }
}
