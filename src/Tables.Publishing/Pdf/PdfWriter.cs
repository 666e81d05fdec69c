using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Pdf;

/// <summary>A PDF with numbered tables and figures, contents, bookmarks and page numbers.</summary>
internal sealed class PdfWriter
{
    private static readonly TextStyle Body = new(10.5), Small = new(8.5), Entry = new(9);

    private readonly PageFlow flow;
    private readonly List<Section> sections = [];

    private PdfWriter(PageFlow flow) => this.flow = flow;

    public static void Write(Document document, PageSetup setup, Stream stream)
    {
        Block[] blocks = [.. document.Blocks];
        using MemoryStream saved = new();
        using (Typesetter type = new(setup.Font))
        {
            PdfWriter writer = new(new PageFlow(type, setup.Letter));
            writer.Lay(document, blocks);
            writer.Save(document, saved);
            if (type.Missing.Count > 0)
            {
                setup.Warn($"the PDF's font lacks {Plain.List(type.Missing)}, so their code points stand in; --font embeds a font that has them.");
            }

            if (type.HasUnshapedText)
            {
                setup.Warn("the PDF draws Arabic, Indic and similar scripts letter by letter, without joining them; the other formats keep such text whole.");
            }
        }

        stream.Write(RepeatablePdf.Of(saved.ToArray()));
    }

    private void Lay(Document document, Block[] blocks)
    {
        (int tables, int figures) = (0, 0);
        Section?[] places = Array.ConvertAll(blocks, block => block switch
        {
            Heading heading => new Section("", heading.Text, heading.Level),
            Table table => new Section($"Table {++tables}", table.Caption, 3),
            Figure figure => new Section($"Figure {++figures}", figure.Caption.Split(". ")[0].TrimEnd('.'), 3),
            _ => null,
        });
        sections.AddRange(places.OfType<Section>());

        flow.Prose(document.Title, new TextStyle(20, Face.Bold));
        flow.Skip(2);
        flow.Prose(document.Provenance, Body with { Face = Face.Italic });
        flow.Skip(6);
        for (int i = 0; i < blocks.Length; i++)
        {
            Section? place = places[i];
            void Placed() => place?.Page = flow.Pages.Count;
            switch (blocks[i])
            {
                case Heading heading:
                    flow.Skip(heading.Level == 1 ? 16 : 11);
                    flow.Need(heading.StartsPage ? double.PositiveInfinity : RoomToStart(blocks.ElementAtOrDefault(i + 1)));
                    Placed();
                    flow.Prose(heading.Text, new TextStyle(heading.Level == 1 ? 14 : 11.5, Face.Bold));
                    break;
                case Paragraph paragraph:
                    LayParagraph(paragraph);
                    break;
                case Table table:
                    PdfTable.Set(flow, table, place?.Label ?? "", Placed);
                    break;
                case Figure figure:
                    LayFigure(figure, $"{place?.Label}. {figure.Caption}", Placed);
                    break;
                case Contents:
                    LayContents();
                    break;
            }
        }
    }

    /// <summary>A heading stays with what follows it.</summary>
    private double RoomToStart(Block? next) => next switch
    {
        Figure figure => figure.Height + 90,
        Table table => PdfTable.RoomToStart(flow, table) + 50,
        _ => 80,
    };

    private void LayParagraph(Paragraph paragraph)
    {
        flow.Skip(paragraph.IsBullet ? 3 : 6);
        flow.Need(Math.Min(flow.Measure(paragraph.Text, Body), 45));
        if (paragraph.IsBullet)
        {
            flow.Text("•", Body, PageFlow.Margin + 3, flow.Y + Body.Size);
        }

        flow.Prose(paragraph.Text, Body, paragraph.IsBullet ? 14 : 0);
    }

    private void LayFigure(Figure figure, string caption, Action placed)
    {
        flow.Skip(12);
        flow.Need(figure.Height + flow.Measure(caption, Entry) + 4);
        placed();
        XPoint corner = new(PageFlow.Margin + ((flow.Width - Figure.Width) / 2), flow.Y);
        flow.Draw(graphics => PdfCanvas.Draw(figure, graphics, flow.Type, corner));
        flow.Y += figure.Height + 2;
        flow.Prose(caption, Entry);
    }

    private void LayContents()
    {
        const double LabelWidth = 46, NumberWidth = 24, Leading = 10.4;
        flow.Skip(16);
        flow.Need(Math.Min(flow.Height, 40 + (sections.Count * Leading)));
        flow.Prose("Contents", new TextStyle(14, Face.Bold));
        foreach (Section section in sections.Where(section => section.Level != 2))
        {
            TextStyle style = section.Level == 1 ? Entry with { Face = Face.Bold } : Entry;
            double indent = section.Level == 1 ? 0 : 10 + LabelWidth, right = PageFlow.Margin + flow.Width;
            List<string> lines = flow.Type.Wrap(section.Text, style, flow.Width - indent - NumberWidth);
            flow.Skip(section.Level == 1 ? 5 : 0);
            flow.Need((lines.Count * Leading) + (section.Level == 1 ? 2 * Leading : 0));
            double top = flow.Y, bottom = flow.Y += lines.Count * Leading;
            flow.Text(section.Label, style, PageFlow.Margin + 10, top + style.Size);
            foreach ((int index, string line) in lines.Index())
            {
                flow.Text(line, style, PageFlow.Margin + indent, top + style.Size + (index * Leading));
            }

            flow.Draw(graphics =>
            {
                string number = $"{section.Page}";
                flow.Type.Draw(graphics, number, style, right - flow.Type.Width(number, style), bottom - Leading + style.Size);
                graphics.PdfPage?.AddDocumentLink(new PdfRectangle(new XPoint(PageFlow.Margin, flow.Size.Height - bottom),
                    new XPoint(right, flow.Size.Height - top)), section.Page);
            });
        }
    }

    private void Save(Document document, Stream stream)
    {
        using PdfDocument pdf = new();
        pdf.Info.Elements["/Title"] = Sealed(document.Title);
        pdf.Info.Creator = Release.NameAndVersion;
        pdf.Info.Subject = document.Provenance;
        pdf.Info.Elements.Remove("/CreationDate");
        (pdf.Options.NoCompression, pdf.Options.CompressContentStreams) = (true, false);
        foreach ((int index, List<Action<XGraphics>> drawings) in flow.Pages.Index())
        {
            PdfPage page = pdf.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(flow.Size.Width), XUnit.FromPoint(flow.Size.Height));
            using XGraphics graphics = XGraphics.FromPdfPage(page);
            drawings.ForEach(draw => draw(graphics));
            DrawRunningHead(graphics, index + 1);
            string number = $"Page {index + 1} of {flow.Pages.Count}";
            flow.Type.Draw(graphics, document.Provenance, Small, PageFlow.Margin, flow.Size.Height - 36);
            flow.Type.Draw(graphics, number, Small, PageFlow.Margin + flow.Width - flow.Type.Width(number, Small), flow.Size.Height - 36);
        }

        foreach (PdfContent content in pdf.Pages.Cast<PdfPage>().SelectMany(page => page.Contents.Elements.OfType<PdfReference>())
            .Select(reference => reference.Value).OfType<PdfContent>())
        {
            Compress(content);
        }

        PdfOutlineCollection chapter = pdf.Outlines;
        foreach (Section section in sections)
        {
            string title = Plain.OneLine(section.Label.Length > 0 ? $"{section.Label}. {section.Text}" : section.Text);
            PdfOutline bookmark = (section.Level == 1 ? pdf.Outlines : chapter).Add(title, pdf.Pages[section.Page - 1]);
            bookmark.Elements["/Title"] = Sealed(title);
            chapter = section.Level == 1 ? bookmark.Outlines : chapter;
        }

        pdf.Save(stream);
    }

    /// <summary>A page of cut-offs names its statistics, for a reader who is leafing through.</summary>
    private void DrawRunningHead(XGraphics graphics, int page)
    {
        TextStyle style = Entry with { Face = Face.Italic };
        string head = string.Join("; ", flow.Topics.Where(each => each.Page == page).Select(each => each.Topic).Distinct());
        if (page > 1 && head.Length > 0)
        {
            string line = flow.Type.Wrap(Plain.Capitalise(head), style, flow.Width)[0];
            flow.Type.Draw(graphics, line, style, PageFlow.Margin + flow.Width - flow.Type.Width(line, style), PageFlow.Margin - 4);
        }
    }

    /// <summary>A string that is saved in hexadecimal, so that a user's text is never taken for a part of the file.</summary>
    private static PdfString Sealed(string text) => new(Plain.OneLine(text), PdfStringEncoding.Unicode);

    // PDFsharp's own compression leaves out zlib's checksum, which strict readers complain of.
    private static void Compress(PdfContent content)
    {
        using MemoryStream packed = new();
        using (ZLibStream zlib = new(packed, CompressionLevel.Optimal))
        {
            zlib.Write(content.Stream.Value);
        }

        content.Stream.Value = packed.ToArray();
        content.Elements.SetName("/Filter", "/FlateDecode");
    }

    /// <summary>Something that the contents and the bookmarks point to.</summary>
    private sealed record Section(string Label, string Text, int Level)
    {
        public int Page { get; set; }
    }
}
