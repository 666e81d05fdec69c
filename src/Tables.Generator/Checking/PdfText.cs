using System.Text;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace Tables.Generator.Checking;

/// <summary>The text of a PDF, with a line for each line of its pages.</summary>
internal sealed class PdfText
{
    private const int MostPages = 2000, LargestFile = 200 << 20;

    // In widths of a letter: the least gap that parts two words, and two columns.
    private const double WordGap = 0.17, ColumnGap = 0.6;

    private readonly List<string> lines = [];
    private readonly List<(int Page, int Line)> places = [];

    public byte[] Bytes => Encoding.UTF8.GetBytes(string.Join('\n', lines));

    public static PdfText Read(ByteSource source)
    {
        PdfText text = new();
        try
        {
            using Stream stream = source.Open();
            using PdfDocument pdf = stream.Length <= LargestFile
                ? PdfDocument.Open(stream, new ParsingOptions { SkipMissingFonts = true })
                : throw new InputException($"the PDF is larger than the limit of {LargestFile >> 20} MB.");
            foreach (Page page in pdf.NumberOfPages <= MostPages ? pdf.GetPages() : throw new InputException($"the PDF has more than the limit of {MostPages:N0} pages."))
            {
                text.Add(page);
            }
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // A damaged file can fail anywhere in the reader, with any kind of exception.
            throw new InputException($"the PDF is corrupt, or protected by a password: {Plain.Shorten(Plain.OneLine(failure.Message), 150)}");
        }

        return text.lines.Any(line => line.Length > 0)
            ? text
            : throw new ForeignFormatException("the PDF holds no text, as a scanned page does not. Type its table into a text file.");
    }

    public string LineName(int line) => places[Math.Clamp(line, 1, places.Count) - 1] is var (page, onPage) ? $"page {page}, line {onPage}" : "";

    /// <summary>A letter's place as the page is read, which may be turned.</summary>
    private static Glyph Upright(Letter letter)
    {
        (double x, double y) = (letter.StartBaseLine.X, letter.StartBaseLine.Y);
        (double along, double down) = letter.TextOrientation switch
        {
            TextOrientation.Rotate90 => (-y, -x),
            TextOrientation.Rotate180 => (-x, y),
            TextOrientation.Rotate270 => (y, x),
            _ => (x, -y),
        };
        double width = double.Hypot(letter.EndBaseLine.X - x, letter.EndBaseLine.Y - y);
        return new Glyph(Plain.OneLine(letter.Value), along, along + width, down, Math.Max(letter.PointSize, width));
    }

    private static string Joined(IEnumerable<Glyph> line)
    {
        StringBuilder text = new();
        Glyph? last = null;
        foreach (Glyph glyph in line.OrderBy(each => each.Left))
        {
            // Some programs make bold type by drawing each letter twice.
            if (last is null || glyph.Text != last.Text || glyph.Left - last.Left > 0.3 * (last.Right - last.Left))
            {
                double gap = (glyph.Left - last?.Right) / glyph.Size ?? 0;
                text.Append(gap > ColumnGap ? "   " : gap > WordGap ? " " : "").Append(glyph.Text);
                last = glyph;
            }
        }

        return text.ToString();
    }

    private void Add(Page page)
    {
        List<List<Glyph>> rows = [];
        IEnumerable<Letter> visible = page.Letters.Where(letter => !string.IsNullOrWhiteSpace(letter.Value));
        foreach (IGrouping<TextOrientation, Letter> turned in visible.GroupBy(letter => letter.TextOrientation))
        {
            double baseline = double.NegativeInfinity;
            foreach (Glyph glyph in turned.Select(Upright).OrderBy(each => each.Baseline))
            {
                if (glyph.Baseline - baseline > 0.55 * glyph.Size)
                {
                    rows.Add([]);
                    baseline = glyph.Baseline;
                }

                rows[^1].Add(glyph);
            }
        }

        lines.AddRange(rows.Select(Joined));
        places.AddRange(rows.Select((_, line) => (page.Number, line + 1)));
    }

    private sealed record Glyph(string Text, double Left, double Right, double Baseline, double Size);
}
