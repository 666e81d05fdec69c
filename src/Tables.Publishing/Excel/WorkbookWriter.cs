using ClosedXML.Excel;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;

namespace Tables.Publishing.Excel;

/// <summary>A workbook: contents and notes, a look-up sheet, a sheet for each table, and the records in long form.</summary>
internal static class WorkbookWriter
{
    public static void Write(Document document, PageSetup setup, Stream stream)
    {
        Block[] blocks = [.. document.Blocks];
        Datum[][] rows = [.. document.Records.Rows];
        if (blocks.Count(block => block is Table) > Format.Excel.MostTables)
        {
            throw new InputException($"a workbook holds at most {Format.Excel.MostTables:N0} tables; ask for fewer, or use --format csv.");
        }

        using XLWorkbook workbook = new();
        workbook.Properties.Title = Plain.OneLine(document.Title);
        Sheets sheets = new(workbook, setup, document.Provenance);
        Sheet contents = sheets.Add(Product.ContentsSheet);
        List<(string Sheet, string About)> links = [];
        if (document.Lookup is { } lookup)
        {
            links.Add((new LookupSheet(sheets.Add("Look-up"), document.Records.Columns, rows).Write(lookup),
                "Choose a statistic, α, n and p, and see the critical value"));
        }

        TableSheet? current = null;
        foreach (Table table in blocks.OfType<Table>())
        {
            if (current is null || !table.SharesSheet)
            {
                current = new TableSheet(sheets.Add(table.Sheet.Length > 0 ? table.Sheet : "Table"));
                links.Add((current.Name, table.Caption));
            }

            current.Append(table);
        }

        DataSheet.Write(sheets.Add(Product.DataSheet), document.Records.Columns, rows);
        links.Add((Product.DataSheet, "Every value in long form, with filters"));
        WriteContents(contents, document, blocks, links);
        sheets.Save(stream);
    }

    private static void WriteContents(Sheet sheet, Document document, Block[] blocks, List<(string Sheet, string About)> links)
    {
        const int LinkWidth = 26, TextWidth = 100;
        (sheet.Cells.Column(1).Width, sheet.Cells.Column(2).Width) = (LinkWidth, TextWidth);
        sheet.Prose(1, 2, document.Title, 0.7 * (LinkWidth + TextWidth), size: 15).Font.Bold = true;
        sheet.Prose(2, 2, document.Provenance, LinkWidth + TextWidth);
        int row = 4;
        foreach (Paragraph paragraph in blocks.OfType<Paragraph>())
        {
            sheet.Prose(row++, 2, (paragraph.IsBullet ? "• " : "") + paragraph.Text, LinkWidth + TextWidth);
        }

        sheet.Put(++row, 1, "Sheet");
        sheet.Put(row, 2, "What it holds");
        Sheet.StyleHeader(sheet.Cells.Range(row, 1, row, 2));
        foreach ((string name, string about) in links)
        {
            sheet.Put(++row, 1, name).SetHyperlink(new XLHyperlink($"'{name}'!A1"));
            sheet.Put(row, 2, about).Style.Alignment.WrapText = about.Length > TextWidth;
        }

        sheet.PrintTo(row, 2, pagesTall: row <= 70 ? 1 : 0);
    }
}
