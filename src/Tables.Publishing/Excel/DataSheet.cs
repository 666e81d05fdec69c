using ClosedXML.Excel;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>The records in long form, with filters.</summary>
internal static class DataSheet
{
    public static void Write(Sheet sheet, string[] columns, Datum[][] rows)
    {
        Frame(sheet, columns, rows);
        sheet.MoreRows = _ => SheetXml.Rows(columns.Length, rows.Select(row => row.Select(SheetXml.Content)));
    }

    /// <summary>All but the rows themselves: the header, the widths, the filters and the page.</summary>
    public static void Frame(Sheet sheet, string[] columns, Datum[][] rows)
    {
        // The general format rounds to the width, so a column of fractions is given room for ten digits.
        static int Width(Datum datum) =>
            datum.Number is { } number
                ? (double.IsInteger(number) && Math.Abs(number) < 1e4 ? 6 : 13)
                : Math.Min(datum.Text?.Length ?? 0, 60);
        foreach ((int index, string name) in columns.Index())
        {
            sheet.Put(1, index + 1, name).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Center;
            sheet.Cells.Column(index + 1).Width = 2 + rows.Select(row => Width(row[index])).Append(Math.Min(name.Length, 60) + 5).Max();
        }

        Sheet.StyleHeader(sheet.Cells.Range(1, 1, 1, columns.Length));
        sheet.Cells.ShowGridLines = true;
        sheet.Cells.Range(1, 1, rows.Length + 1, columns.Length).SetAutoFilter();
        sheet.Cells.SheetView.FreezeRows(1);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PrintTo(rows.Length + 1, columns.Length);
        sheet.Corner = $"{XLHelper.GetColumnLetterFromNumber(columns.Length)}{rows.Length + 1}";
    }
}
