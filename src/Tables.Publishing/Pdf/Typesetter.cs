using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Pdf;

internal enum Face
{
    Regular,
    Bold,
    Italic,
}

internal readonly record struct TextStyle(double Size, Face Face = Face.Regular);

/// <summary>Measures and draws text in fonts that the program carries or the user gives, so that none need be installed.</summary>
internal sealed class Typesetter : IDisposable
{
    private static readonly FontFiles Files = new();

    // PDFsharp's font caches are shared by the whole process and are not thread-safe, so one typesetter lives at a time.
    private static readonly Lock Gate = new();

    private readonly Dictionary<(string Family, double Size), XFont> fonts = [];
    private readonly Dictionary<(Rune Letter, Face Face), Glyph> glyphs = [];
    private readonly string? userFamily;

    static Typesetter() => GlobalFontSettings.FontResolver = Files;

    public Typesetter(GivenFont? fontFile)
    {
        Gate.Enter();
        try
        {
            userFamily = fontFile is null ? null : Files.Add(fontFile);
            _ = Width("0", new TextStyle(10));
        }
        catch (Exception failure) when (fontFile is not null)
        {
            // PDFsharp throws many kinds of exception for a file that it cannot parse.
            Dispose();
            throw failure as InputException
                ?? new InputException($"--font: {fontFile.Name} is not a TrueType font that can be embedded.");
        }
    }

    public XGraphics Ruler { get; } =
        XGraphics.CreateMeasureContext(new XSize(1000, 1000), XGraphicsUnit.Point, XPageDirection.Downwards);

    /// <summary>The characters that no font had. Each was printed as its code point.</summary>
    public SortedSet<string> Missing { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether letters were drawn whose shape should depend on their neighbours.</summary>
    public bool HasUnshapedText { get; private set; }

    public double Width(ReadOnlySpan<char> text, TextStyle style)
    {
        double width = 0;
        foreach (Rune letter in text.EnumerateRunes())
        {
            width += Find(letter, style.Face).Width;
        }

        return width * style.Size;
    }

    public List<string> Wrap(string text, TextStyle style, double width) =>
        Plain.Wrap(text, width, line => Width(line, style));

    /// <summary>Draws text from the left end of its baseline, changing font where a character needs it.</summary>
    public void Draw(XGraphics graphics, string text, TextStyle style, double x, double y, XBrush? brush = null)
    {
        StringBuilder run = new();
        (string family, double width) = ("", 0);
        void Flush()
        {
            if (run.Length > 0)
            {
                graphics.DrawString(run.ToString(), Font(family, style.Size), brush ?? XBrushes.Black, x, y);
            }

            (x, width) = (x + width, 0);
            run.Clear();
        }

        foreach (Rune letter in Direction.InVisualOrder(text).EnumerateRunes())
        {
            Glyph glyph = Find(letter, style.Face);
            if (glyph.Family != family)
            {
                Flush();
                family = glyph.Family;
            }

            run.Append(glyph.Text);
            width += glyph.Width * style.Size;
        }

        Flush();
    }

    public void Dispose()
    {
        Ruler.Dispose();
        Gate.Exit();
    }

    private Glyph Find(Rune letter, Face face)
    {
        if (!glyphs.TryGetValue((letter, face), out Glyph? glyph))
        {
            string own = $"LiberationSerif-{face}", text = Rune.IsControl(letter) ? " " : letter.ToString();
            bool Has(string? family) => family is not null
                && GlyphHelper.GlyphIndexFromCodePoint(Rune.GetRuneAt(text, 0).Value, Font(family, 1)) != 0;
            string family = userFamily is not null && Has(userFamily) ? userFamily : own;
            HasUnshapedText |= Has(family) && Direction.NeedsShaping(letter);
            if (!Has(family))
            {
                Missing.Add(text);
                text = $"[U+{letter.Value:X4}]";
            }

            glyphs[(letter, face)] = glyph = new Glyph(family, text, Ruler.MeasureString(text, Font(family, 1)).Width);
        }

        return glyph;
    }

    private XFont Font(string family, double size) => fonts.TryGetValue((family, size), out XFont? font)
        ? font
        : fonts[(family, size)] = new XFont(family, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));

    private sealed record Glyph(string Family, string Text, double Width);
}
