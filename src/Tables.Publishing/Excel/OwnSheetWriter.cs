using ClosedXML.Excel;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>Writes a user's own cells back, in their own formats.</summary>
internal static class OwnSheetWriter
{
    private const int FirstCustomFormat = 164;

    public static void Write(this OwnSheet own, PageSetup setup, string footer, Stream stream)
    {
        (string[] columns, (OwnCell[] Own, Datum[] Added)[] rows, bool countsFrom1904) = own;
        using XLWorkbook workbook = new() { Use1904DateSystem = countsFrom1904 };
        Sheets sheets = new(workbook, setup, footer);
        Sheet sheet = sheets.Add(Product.DataSheet);
        DataSheet.Frame(sheet, columns, [.. rows.Select(row => (Datum[])[.. row.Own.Select(Shown), .. row.Added])]);

        // ClosedXML numbers the styles as it saves. One cell in each format shows which number that format got.
        (string? Format, int Id)[] formats =
            [.. rows.SelectMany(row => row.Own).Select(cell => (cell.Format, cell.FormatId)).Distinct()];
        foreach ((int index, (string? format, int id)) in formats.Index())
        {
            IXLNumberFormat sample = sheet.Cells.Cell(2, index + 1).SetValue(0).Style.NumberFormat;
            if (id is > 0 and < FirstCustomFormat)
            {
                sample.NumberFormatId = id;
            }
            else if (format is not (null or "General"))
            {
                sample.Format = format;
            }
        }

        sheet.MoreRows = styles =>
        {
            Dictionary<(string?, int), string> styleOf = formats.Zip(styles).ToDictionary();
            IEnumerable<string?> Contents((OwnCell[] Own, Datum[] Added) row) =>
                row.Own.Select(cell => Content(cell, styleOf[(cell.Format, cell.FormatId)]))
                    .Concat(row.Added.Select(SheetXml.Content));
            return SheetXml.Rows(columns.Length, rows.Select(Contents));
        };
        sheets.Save(stream);
    }

    /// <summary>About as wide as the cell will be shown, since a date that does not fit turns into #####.</summary>
    private static Datum Shown(OwnCell cell) => cell switch
    {
        { Value: double number, Format: null or "General" } => number,
        { Value: double and (> 1e6 or < -1e6) } => new string('0', 20),
        { Value: double, Format: { } format } => new string('0', Math.Clamp(format.Split(';')[0].Length + 2, 11, 28)),
        _ => cell.Value as string ?? "#VALUE!",
    };

    private static string? Content(OwnCell cell, string style) => cell.Value switch
    {
        double number => $" s=\"{style}\"><x:v>{Numbers.Plain(number)}</x:v>",
        bool truth => $" s=\"{style}\" t=\"b\"><x:v>{(truth ? 1 : 0)}</x:v>",
        SheetError error => $" s=\"{style}\" t=\"e\"><x:v>{error.Text}</x:v>",
        string { Length: > 0 } text => $" s=\"{style}\"{SheetXml.Verbatim(text)}",
        _ => cell.FormatId > 0 ? $" s=\"{style}\">" : null,
    };
}
