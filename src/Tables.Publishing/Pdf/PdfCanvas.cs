using OxyPlot;
using PdfSharp.Drawing;
using Tables.Documents;
using Tables.Documents.Charts;

namespace Tables.Publishing.Pdf;

/// <summary>Lets OxyPlot draw on a PDF page, as vectors and selectable text.</summary>
internal sealed class PdfCanvas(XGraphics graphics, Typesetter type) : ClippingRenderContext
{
    private XGraphicsState? unclipped;

    public static void Draw(Figure figure, XGraphics graphics, Typesetter type, XPoint corner)
    {
        XGraphicsState state = graphics.Save();
        graphics.TranslateTransform(corner.X, corner.Y);
        Chart.Render(figure, new PdfCanvas(graphics, type));
        graphics.Restore(state);
    }

    /// <summary>A canvas that serves only to measure text.</summary>
    public static PdfCanvas Ruler(Typesetter type) => new(type.Ruler, type);

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count > 1 && Pen(stroke, thickness, dashArray) is { } pen)
        {
            graphics.DrawLines(pen, Convert(points));
        }
    }

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke,
        double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count > 1 && (fill.IsVisible() || Pen(stroke, thickness, dashArray) is not null))
        {
            graphics.DrawPolygon(Pen(stroke, thickness, dashArray), Brush(fill), Convert(points), XFillMode.Winding);
        }
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        if (fill.IsVisible() || stroke.IsVisible())
        {
            graphics.DrawEllipse(Pen(stroke, thickness, null), Brush(fill), rect.Left, rect.Top, rect.Width, rect.Height);
        }
    }

    public override void DrawText(ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight,
        double rotation, HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        OxySize size = MeasureText(text, fontFamily, fontSize, fontWeight);
        double x = -size.Width * (1 + (int)horizontalAlignment) / 2;
        double y = (0.88 * fontSize) - (size.Height * (1 + (int)verticalAlignment) / 2);
        if (rotation == 0)
        {
            type.Draw(graphics, Chart.Unguard(text), new TextStyle(fontSize), p.X + x, p.Y + y, Brush(fill));
            return;
        }

        XGraphicsState state = graphics.Save();
        graphics.TranslateTransform(p.X, p.Y);
        graphics.RotateTransform(rotation);
        type.Draw(graphics, Chart.Unguard(text), new TextStyle(fontSize), x, y, Brush(fill));
        graphics.Restore(state);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(type.Width(Chart.Unguard(text), new TextStyle(fontSize)), string.IsNullOrEmpty(text) ? 0 : 1.12 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        unclipped = graphics.Save();
        graphics.IntersectClip(new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height));
    }

    protected override void ResetClip()
    {
        if (unclipped is not null)
        {
            graphics.Restore(unclipped);
            unclipped = null;
        }
    }

    private static XPoint[] Convert(IList<ScreenPoint> points) =>
        [.. points.Select(point => new XPoint(Math.Round(point.X, 2), Math.Round(point.Y, 2)))];

    private static XSolidBrush? Brush(OxyColor colour) =>
        colour.IsVisible() ? new XSolidBrush(XColor.FromArgb(colour.R, colour.G, colour.B)) : null;

    private static XPen? Pen(OxyColor colour, double thickness, double[]? dashes)
    {
        if (!colour.IsVisible() || thickness <= 0)
        {
            return null;
        }

        XPen pen = new(XColor.FromArgb(colour.R, colour.G, colour.B), thickness) { LineJoin = XLineJoin.Round };
        if (dashes is { Length: > 0 })
        {
            pen.DashPattern = dashes;
        }

        return pen;
    }
}
