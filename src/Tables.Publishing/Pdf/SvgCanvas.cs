using OxyPlot;
using Tables.Documents;
using Tables.Documents.Charts;

namespace Tables.Publishing.Pdf;

/// <summary>A figure as an SVG file, laid out with the PDF's font, whose widths are those of Times.</summary>
internal sealed class SvgCanvas(Stream stream, Figure figure, IRenderContext ruler)
    : SvgRenderContext(stream, Figure.Width, figure.Height, isDocument: true, ruler, OxyColors.White, useVerticalTextAlignmentWorkaround: true)
{
    public static void Write(Figure figure, Stream stream)
    {
        using Typesetter type = new(null);
        using MemoryStream buffer = new();
        using SvgCanvas canvas = new(buffer, figure, PdfCanvas.Ruler(type));
        Chart.Render(figure, canvas);
        canvas.Complete();
        canvas.Flush();
        buffer.WriteTo(stream);
    }

    public override void DrawText(ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize,
        double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize) =>
        base.DrawText(p, Chart.Unguard(text), c, fontFamily, fontSize, fontWeight, rotate, halign, valign, maxSize);
}
