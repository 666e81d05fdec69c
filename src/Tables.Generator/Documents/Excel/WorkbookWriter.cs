using ClosedXML.Excel;
using Tables.Generator.Hosting;

namespace Tables.Generator.Documents.Excel;

/// <summary>A workbook: contents and notes, a look-up sheet, a sheet for each table, and the records in long form.</summary>
internal static class WorkbookWriter
{
    public const string ContentsSheet = "Contents", DataSheet = "Data";
    public const int MostTables = 1000;

    public static void Write(Document document, PageSetup setup, Stream stream)
    {
        Block[] blocks = [.. document.Blocks];
        Datum[][] rows = [.. document.Records.Rows];
        if (blocks.Count(block => block is Table) > MostTables)
        {
            throw new InputException($"a workbook holds at most {MostTables:N0} tables; ask for fewer, or use --format csv.");
        }

        using XLWorkbook workbook = new();
        workbook.Properties.Title = Plain.OneLine(document.Title);
        Sheets sheets = new(workbook, setup, document.Provenance);
        Sheet contents = sheets.Add(ContentsSheet);
        List<(string Sheet, string About)> links = [];
        if (document.Lookup is { } lookup)
        {
            links.Add((LookupSheet.Write(sheets.Add("Look-up"), lookup, document.Records.Columns, rows), "Choose a statistic, α, n and p, and see the critical value"));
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

        WriteData(sheets.Add(DataSheet), document.Records.Columns, rows);
        links.Add((DataSheet, "Every value in long form, with filters"));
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

        sheet.PrintTo(row, 2);
    }

    private static void WriteData(Sheet sheet, string[] columns, Datum[][] rows)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            // The general format rounds to the width, so a column of long fractions is given room for ten digits.
            int width = columns[column].Length + 3;
            sheet.Put(1, column + 1, columns[column]);
            for (int row = 0; row < rows.Length; row++)
            {
                Datum datum = rows[row][column];
                if (datum.Number is { } number)
                {
                    sheet.Put(row + 2, column + 1, number);
                    width = Math.Max(width, double.IsInteger(number) && Math.Abs(number) < 1e4 ? 6 : 13);
                }
                else if (datum.Text is { Length: > 0 } text)
                {
                    sheet.Put(row + 2, column + 1, text);
                    width = Math.Max(width, Math.Min(text.Length, 60));
                }
            }

            sheet.Cells.Column(column + 1).Width = width + 2;
        }

        Sheet.StyleHeader(sheet.Cells.Range(1, 1, 1, columns.Length));
        sheet.Cells.ShowGridLines = true;
        sheet.Cells.Range(1, 1, rows.Length + 1, columns.Length).SetAutoFilter();
        sheet.Cells.SheetView.FreezeRows(1);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PrintTo(rows.Length + 1, columns.Length);
    }
}
