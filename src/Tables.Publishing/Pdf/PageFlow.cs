using PdfSharp.Drawing;

namespace Tables.Publishing.Pdf;

/// <summary>Pages being filled from the top down. Drawing is put off until all are laid out, when page numbers are known.</summary>
internal sealed class PageFlow(Typesetter type, bool letter)
{
    public const double Margin = 56;

    // The running head stands between the margin and this.
    private const double Top = Margin + 8;

    public Typesetter Type { get; } = type;

    public XSize Size { get; } = letter ? new XSize(612, 792) : new XSize(595.28, 841.89);

    public List<List<Action<XGraphics>>> Pages { get; } = [[]];

    /// <summary>The statistics whose tables are on each page, by the page's number.</summary>
    public List<(int Page, string Topic)> Topics { get; } = [];

    /// <summary>How far down the page the next thing goes.</summary>
    public double Y { get; set; } = Top;

    public double Width => Size.Width - (2 * Margin);

    public double Height => Size.Height - (2 * Margin) - 6;

    public double Room => Top + Height - Y;

    public void Draw(Action<XGraphics> action) => Pages[^1].Add(action);

    public void Text(string text, TextStyle style, double x, double y) =>
        Draw(graphics => Type.Draw(graphics, text, style, x, y));

    public void Rule(double left, double right, double y, double weight) =>
        Draw(graphics => graphics.DrawLine(new XPen(XColors.Black, weight), left, y, right, y));

    public void NewPage()
    {
        if (Y > Top)
        {
            Pages.Add([]);
            Y = Top;
        }
    }

    public void Need(double height)
    {
        if (height > Room)
        {
            NewPage();
        }
    }

    /// <summary>Leaves a gap, except at the top of a page.</summary>
    public void Skip(double height) => Y += Y > Top ? height : 0;

    public double Measure(string text, TextStyle style) =>
        text.Length == 0 ? 0 : Type.Wrap(text, style, Width).Count * Leading(style);

    public void Prose(string text, TextStyle style, double indent = 0)
    {
        foreach (string line in text.Length == 0 ? [] : Type.Wrap(text, style, Width - indent))
        {
            Need(Leading(style));
            Text(line, style, Margin + indent, Y + style.Size);
            Y += Leading(style);
        }
    }

    private static double Leading(TextStyle style) => 1.28 * style.Size;
}
